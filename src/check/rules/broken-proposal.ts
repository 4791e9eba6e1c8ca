import { compareCids } from "../../changes/comparison.ts";
import { passagesOf } from "../../changes/passages/passages.ts";
import { type Finding, isError } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { refusedExamples } from "../../edition/compose.ts";
import type { Project } from "../../project/model.ts";
import { chosenCid, proposedComments } from "../../project/rivals.ts";
import { faultKey, freshErrors } from "../other-edition.ts";
import { pendingChanges } from "../proposals.ts";
import type { Rule, Subject } from "../rule.ts";

// A comparison goes on in spite of a broken reference, and only warns.
const asError = (found: Finding): Finding => ({ ...found, severity: "error" });

function faultsAlone({ edition, draft }: Subject, change: Cids): Finding[] {
  const comparison = compareCids(edition, change);
  const { after } = comparison;
  const findings = [
    ...passagesOf(comparison).findings,
    ...refusedExamples(after, after.definitions.changedFrom(edition.definitions)),
  ];
  return freshErrors({ edition: after, findings: findings.map(asError) }, [draft], change);
}

/** A submission may mend what is wrong without it, and a CID with no change at all has a rule of its own. */
function counts(found: Finding, { sitesByCid }: Project): boolean {
  return isError(found) || (found.rule === "no-instruction" && found.cids.some((cid) => sitesByCid.has(cid)));
}

/** Each proposal alone, as it would be voted on. One that a submission lists is tried with that submission. */
export const brokenProposal: Rule = {
  id: "broken-proposal",
  check(subject) {
    const { edition, project, draft, submitted } = subject;
    const listed = new Set(project.submissions.flatMap((one) => proposedComments(project, one).map(chosenCid)));
    const loose = pendingChanges(edition).filter((change) => !change.some((cid) => listed.has(cid)));
    const known = new Set(draft.findings.filter(isError).map(faultKey));
    const ofSubmissions = project.submissions
      .flatMap(submitted)
      .filter((found) => counts(found, project) && !known.has(faultKey(found)));
    return [...loose.flatMap((change) => faultsAlone(subject, change)), ...ofSubmissions];
  },
};
