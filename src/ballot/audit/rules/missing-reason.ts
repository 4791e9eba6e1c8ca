import { warningAt } from "../../../document/findings.ts";
import { rowFinding } from "../../comments/row-place.ts";
import type { AuditRule } from "../audited.ts";

export const missingReason: AuditRule = ({ rows }) =>
  rows.flatMap(({ entry: { cid, status, resolution, submission }, at }) => {
    if (resolution !== undefined || !(status === "rejected" || (status === "revised" && !submission))) return [];
    const message = `it is ${status}, but the resolution does not say ${status === "rejected" ? "why" : "how"}.`;
    return rowFinding(warningAt, "missing-reason", at, cid, message);
  });
