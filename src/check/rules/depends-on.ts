import { changeKey, cidsText } from "../../document/changes.ts";
import { errorAt, type Finding, warningAt } from "../../document/findings.ts";
import { areRivals } from "../../project/rivals.ts";
import { uniqueBy } from "../../support/collections.ts";
import { pendingChanges, votedTogether } from "../proposals.ts";
import type { Rule, Subject } from "../rule.ts";

/** Changes inside an insertion that is off: an error if they are on, and a warning while they are proposals. */
export const dependsOn = {
  id: "depends-on",
  check({ project, edition, nestings }: Pick<Subject, "project" | "edition" | "nestings">): Finding[] {
    const pending = new Set(pendingChanges(edition).map(changeKey));
    const findings = nestings().flatMap(({ cids: inner, at, how, by: [outer, move] }) => {
      if (how !== "in-insertion" || !outer || edition.selection.isOn(outer)) return [];
      if (move && !edition.selection.isOn(move)) return [];
      const where = `inside the text of ${cidsText(outer)}, which is off`;
      if (edition.selection.isOn(inner)) {
        const message = `The change of ${cidsText(inner)} is on, but does not print: it stands ${where}.`;
        return errorAt(this.id, message, at, [...inner, ...outer]);
      }
      const comesAlong = pending.has(changeKey(outer)) && votedTogether(project, inner, outer);
      if (comesAlong || areRivals(inner, outer) || !pending.has(changeKey(inner))) return [];
      const message = `The proposal of ${cidsText(inner)} stands ${where}. It does nothing unless that is approved too.`;
      return warningAt(this.id, message, at, [...inner, ...outer]);
    });
    return uniqueBy(findings, ({ cids }) => cids.join());
  },
} satisfies Rule;
