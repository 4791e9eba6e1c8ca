import { analysisOf } from "../../changes/analysis.ts";
import { holds } from "../../changes/sites.ts";
import { changeKey, cidsText } from "../../document/changes.ts";
import { errorAt, type Finding, warningAt } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { releasedEdition } from "../../edition/digest/seal.ts";
import type { Edition, Selection } from "../../edition/model.ts";
import type { Mention } from "../../project/model.ts";
import { addTo, uniqueBy } from "../../support/collections.ts";
import { memoize } from "../../support/memoize.ts";
import type { Nesting } from "../nestings.ts";
import { pendingChanges, releasedIn } from "../proposals.ts";
import type { Rule, Subject } from "../rule.ts";

const ID = "lost-change";

const CAUSES = {
  "in-deletion": "out the text that it stands in. Move its markers to the text that stays",
  overwritten: "out all that it puts in. Drop one of the two",
  unprinted: "out every place that prints this definition. Print it elsewhere",
};

type Loss = Omit<Nesting, "how"> & { readonly how: keyof typeof CAUSES };

/** Changes in a definition that the text printed, and no longer does. */
function unprinted(edition: Edition): Loss[] {
  const { project, selection, definitions } = edition;
  const mentions = new Map<string, Mention[]>();
  for (const clause of project.clauses) for (const mention of clause.mentions) addTo(mentions, mention.id, mention);
  const stands = ({ within }: Mention): boolean => within.every(({ cids, on }) => selection.isOn(cids) === on);
  const prints = (id: string): boolean => mentions.get(id)?.some(stands) ?? false;
  return [...mentions].flatMap(([id, all]) => {
    const by = all.flatMap(({ within }) => within.find(({ cids, on }) => !on && selection.isOn(cids)) ?? []);
    if (by.length === 0 || prints(id)) return [];
    const at = definitions.get(id)?.at;
    // Another definition may print it: a layout that nests it, or an example.
    const printsElsewhere = (cids: Cids): boolean =>
      analysisOf(edition)
        .effects.of(cids)
        .ids.some(
          (other) =>
            prints(other) &&
            !project.sites.some(
              (site) => changeKey(site.cids) === changeKey(cids) && holds(definitions.get(other)?.at, site),
            ),
        );
    return project.sites
      .filter((site) => holds(at, site) && selection.isOn(site.cids) && releasedIn(project, site.cids) === undefined)
      .filter(
        ({ cids }) =>
          !by.some((deletion) => cids.every((cid) => deletion.cids.includes(cid))) && !printsElsewhere(cids),
      )
      .map((site): Loss => ({ cids: site.cids, at: site, by: by.map(({ cids }) => cids), how: "unprinted" }));
  });
}

/** An approved change that never prints, as a change of the same draft or of an earlier one removes its text. */
export const lostChange = {
  id: ID,
  check({ project, edition, nestings }: Pick<Subject, "project" | "edition" | "nestings">): Finding[] {
    const pending = new Set(pendingChanges(edition).map(changeKey));
    const selections = new Map<string, Selection>();
    const findings = [...nestings(), ...unprinted(edition)].flatMap(({ cids, at, by, how }) => {
      if (how === "in-insertion") return [];
      const draft = releasedIn(project, cids);
      const { isOn } =
        draft === undefined
          ? edition.selection
          : memoize(selections, draft, () => releasedEdition(project, draft).selection);
      const off = by.filter((change) => !isOn(change));
      const mayCome = draft === undefined && off.every((change) => pending.has(changeKey(change)));
      if (!isOn(cids) || (off.length > 0 && !mayCome)) return [];
      const others = [...new Set(by.flat())];
      const [finding, verb] =
        off.length > 0 ? [warningAt, "will not print if the other passes"] : [errorAt, "does not print"];
      const message = `This approved change of ${cidsText(cids)} ${verb}: ${cidsText(others)} ${others.length > 1 ? "take" : "takes"} ${CAUSES[how]}, or waive "${ID}" with the reason.`;
      return finding(ID, message, at, [...cids, ...others]);
    });
    return uniqueBy(findings, ({ severity, file, line, cids: [cid] }) => `${severity} ${file}:${line} ${cid}`);
  },
} satisfies Rule;
