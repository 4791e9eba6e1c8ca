import { changeKey, cidsText } from "../../document/changes.ts";
import { errorAt, type Finding, warningAt } from "../../document/findings.ts";
import { releasedEdition } from "../../edition/digest/seal.ts";
import type { Selection } from "../../edition/model.ts";
import { uniqueBy } from "../../support/collections.ts";
import { memoize } from "../../support/memoize.ts";
import { pendingChanges, releasedIn } from "../proposals.ts";
import type { Rule, Subject } from "../rule.ts";
import { type UnmadeMove, unmadeMoves } from "../unmade-moves.ts";
import { unprintedChanges } from "../unprinted.ts";

const ID = "lost-change";

const LOSSES = {
  "in-deletion": { what: "the text that it stands in", remedy: "Move its markers to the text that stays" },
  overwritten: { what: "all that it puts in or moves", remedy: "Drop one of the changes" },
  unused: { what: "every use of the constant or function that holds it", remedy: "Make it in the code that stays" },
  unprinted: { what: "every place that prints this definition", remedy: "Print it elsewhere" },
};

function moveFinding({ cids, at, lack, by, isProposed }: UnmadeMove): Finding {
  if (by.length === 0) return errorAt(ID, `This move is never made: ${lack}, with or without any change.`, at, cids);
  const others = [...new Set(by.flat())];
  const message =
    `This move ${isProposed ? "would not be made with the proposals" : "is not made"}: because of ${cidsText(others)}, ${lack}. ` +
    `Switch that name in the move too, with cid() and the other change's CID, or waive "${ID}" with the reason.`;
  return (isProposed ? warningAt : errorAt)(ID, message, at, [...cids, ...others]);
}

/** An approved change that never prints, as a change of the same draft or of an earlier one removes its text. */
export const lostChange = {
  id: ID,
  check({ project, edition, nestings }: Pick<Subject, "project" | "edition" | "nestings">): Finding[] {
    const pending = new Set(pendingChanges(edition).map(changeKey));
    const selections = new Map<string, Selection>();
    const selectionOf = (draft: string | undefined): Selection =>
      draft === undefined
        ? edition.selection
        : memoize(selections, draft, () => releasedEdition(project, draft).selection);
    const findings = [...nestings(), ...unprintedChanges(edition)].flatMap(({ cids, at, by, how }) => {
      if (how === "in-insertion") return [];
      const draft = releasedIn(project, cids);
      const { isOn } = selectionOf(draft);
      const off = by.filter((change) => !isOn(change));
      const mayCome = draft === undefined && off.every((change) => pending.has(changeKey(change)));
      if (!isOn(cids) || (off.length > 0 && !mayCome)) return [];
      const [others, { what, remedy }] = [[...new Set(by.flat())], LOSSES[how]];
      const [finding, verb] =
        off.length > 0 ? [warningAt, "will not print if the other passes"] : [errorAt, "does not print"];
      const cause = `${cidsText(others)} ${others.length > 1 ? "take" : "takes"} out ${what}`;
      const message = `This approved change of ${cidsText(cids)} ${verb}: ${cause}. ${remedy}, or waive "${ID}" with the reason.`;
      return finding(ID, message, at, [...cids, ...others]);
    });
    return [
      ...uniqueBy(findings, ({ severity, file, line, cids: [cid] }) => `${severity} ${file}:${line} ${cid}`),
      ...unmadeMoves(edition).map(moveFinding),
    ];
  },
} satisfies Rule;
