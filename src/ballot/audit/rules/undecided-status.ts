import { errorAt, warningAt } from "../../../document/findings.ts";
import { rowFinding } from "../../comments/row-place.ts";
import type { AuditRule } from "../audited.ts";

/** Some bodies close a comment with these words, though they are none of the three statuses. */
const CLOSING = /^(?:noted|withdrawn)\W*$/i;

export const undecidedStatus: AuditRule = ({ rows }) =>
  rows.flatMap(({ entry: { cid, statusAsWritten = "" }, at, doubt }) => {
    if (doubt?.rule !== "undecided-status") return [];
    const report = CLOSING.test(statusAsWritten) ? warningAt : errorAt;
    return rowFinding(report, doubt.rule, at, cid, `the comment is undecided: ${doubt.message}.`);
  });
