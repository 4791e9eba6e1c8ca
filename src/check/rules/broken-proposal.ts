import { compareCids } from "../../compare/comparison.ts";
import { pendingChanges } from "../../compare/conflicts.ts";
import { passagesOf } from "../../compare/passages.ts";
import type { Finding } from "../../document/findings.ts";
import { refusedExamples } from "../../edition/compose.ts";
import { freshErrors } from "../other-edition.ts";
import type { Rule } from "../rule.ts";

// A comparison goes on in spite of a broken reference, and only warns.
const asError = (found: Finding): Finding => ({ ...found, severity: "error" });

/** Each proposal alone, as it would be voted on. One that a submission lists is tried with that submission. */
export const brokenProposal: Rule = {
  id: "broken-proposal",
  check({ edition, draft, project, submitted }) {
    const listed = new Set(project.submissions.flatMap(({ cids }) => cids));
    const loose = pendingChanges(edition).filter((change) => !change.some((cid) => listed.has(cid)));
    const ofProposals = loose.flatMap((change) => {
      const comparison = compareCids(edition, change);
      const { after } = comparison;
      const findings = [
        ...passagesOf(comparison).findings,
        ...refusedExamples(after, after.definitions.changedFrom(edition.definitions)),
      ];
      return freshErrors({ edition: after, findings: findings.map(asError) }, [draft], change);
    });
    return [...ofProposals, ...project.submissions.flatMap(submitted).map(asError)];
  },
};
