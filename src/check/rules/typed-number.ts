import { plainId } from "../../document/figure-ids.ts";
import { warningAt } from "../../document/findings.ts";
import { numberLabel } from "../../document/labels.ts";
import { isImplicitId } from "../../document/title-ids.ts";
import type { Rule, Subject } from "../rule.ts";
import { placesIn } from "../text/places.ts";
import { typedNumberFinder } from "../text/typed-numbers.ts";

/** The id of each target, by the label that a reference to it prints. */
function idsByLabel({ draft, project: { config, style } }: Subject): Map<string, string> {
  const ids = new Map<string, string>();
  for (const [id, { kind = "clause", number }] of Object.entries(config.baseline ?? {}))
    ids.set(numberLabel(kind, number, style), id);
  for (const { id, kind, number } of draft.targets.values()) ids.set(numberLabel(kind, number, style), id);
  return ids;
}

function advice(id: string | undefined): string {
  if (id === undefined || isImplicitId(id)) return 'Give its target an id, or list it in "baseline", and use :ref.';
  const layout = plainId(id);
  return layout === id ? `Write :ref[${id}].` : `Write :ref[${layout}]{figure}.`;
}

export const typedNumber: Rule = {
  id: "typed-number",
  check(subject) {
    const numbersIn = typedNumberFinder(subject.project.style);
    const ids = idsByLabel(subject);
    return subject.lines().flatMap((line) => {
      const placeOf = placesIn(subject, line);
      return numbersIn(line.text)
        .filter(({ label, certain }) => certain || ids.has(label))
        .map(({ typed, label }) => {
          const message = `"${typed}" is typed, so it will not follow a renumbering. ${advice(ids.get(label))}`;
          return warningAt(this.id, message, placeOf(typed) ?? line.at);
        });
    });
  },
};
