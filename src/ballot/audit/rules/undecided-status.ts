import { errorAt } from "../../../document/findings.ts";
import { rowFinding } from "../../comments/row-place.ts";
import type { AuditRule } from "../audited.ts";

export const undecidedStatus: AuditRule = ({ rows }) =>
  rows.flatMap(({ entry, at, doubt }) =>
    doubt?.rule === "undecided-status"
      ? rowFinding(errorAt, doubt.rule, at, entry.cid, `the comment is undecided: ${doubt.message}.`)
      : [],
  );
