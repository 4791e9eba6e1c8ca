import { warningAt } from "../../document/findings.ts";
import { numberLabel } from "../../document/labels.ts";
import type { Rule, Subject } from "../rule.ts";
import { passages, placeOf } from "../texts.ts";

const DOTTED = String.raw`(?:\d+|[A-Z])(?:\.\d+[a-z]?)+`;
const escaped = (label: string): string => label.replace(/[^\p{L}\d]/gu, "\\$&");

/** How each target would be typed, with its id. */
function idsByLabel({ draft, project }: Subject): Map<string, string> {
  const baseline = Object.entries(project.config.baseline ?? {}).map(([id, target]) => ({
    kind: "clause" as const,
    ...target,
    id,
  }));
  return new Map(
    [...baseline, ...draft.targets.values()].map(({ kind, number, id }) => [
      numberLabel(kind, number, project.style),
      id,
    ]),
  );
}

export const typedNumber: Rule = {
  id: "typed-number",
  check(subject) {
    const { table, figure, equation, annex } = subject.project.style.labels;
    const captioned = String.raw`(?:${[table, figure].map(escaped).join("|")})\s(?:[A-Z]{1,2}[-‑–.])?\d+[a-z]?(?:[-‑–.]\d+[a-z]?)*`;
    const bracketed = String.raw`${escaped(equation)}\s\([A-Z\d][\w.‑–-]*\)|${escaped(annex)}\s[A-Z]{1,2}\b`;
    const clause = String.raw`(?<=\b(?:[Ss]ubclause|[Cc]lause|[Ss]ection)\s)(?:${DOTTED}|\d+)|(?<=\b[Ss]ee\s)${DOTTED}(?![\d.]*\s?(?:[kMG]?Hz|dB|[mµμn]?s)\b)`;
    const pattern = new RegExp(String.raw`\b(?:(${captioned}|${bracketed}|${clause})|(?<![\d.])${DOTTED})`, "g");
    const ids = idsByLabel(subject);
    return passages(subject).flatMap((passage) =>
      [...passage.text.matchAll(pattern)].flatMap(([typed, certain]) => {
        const id = ids.get(typed.replace(/[‑–]/g, "-").replace(/\s/g, " "));
        // A bare `2.4` is more likely a quantity, even where a clause has that number.
        if (!certain && (id === undefined || /^\d+\.\d+$/.test(typed))) return [];
        const target = id?.endsWith(".figure") ? `:ref[${id.split(".")[0]}]{figure}` : `:ref[${id}]`;
        const advice =
          id === undefined || id.startsWith("title.")
            ? 'Give its target an id, or list it in "baseline", and use :ref'
            : `Write ${target}`;
        return warningAt(
          this.id,
          `"${typed}" is typed, so it will not follow a renumbering. ${advice}.`,
          placeOf(subject, passage, typed),
        );
      }),
    );
  },
};
