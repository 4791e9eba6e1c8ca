import { errorAt, warningAt } from "../../../document/findings.ts";
import { rowFinding } from "../../comments/row-place.ts";
import type { AuditRule } from "../audited.ts";

/** A submission must resolve each of its comments. A sheet may be work in progress, or a ballot that nobody has begun. */
export const missingStatus: AuditRule = ({ rows, isDocument }) => {
  const isBegun = rows.some(({ entry }) => entry.status !== "open" || entry.resolution !== undefined);
  return rows.flatMap(({ entry, at, doubt }) => {
    if (doubt?.rule === "missing-status") return rowFinding(errorAt, doubt.rule, at, entry.cid, `${doubt.message}.`);
    if (doubt || entry.status !== "open" || (!isBegun && (!isDocument || entry.cid === undefined))) return [];
    return rowFinding(
      isDocument ? errorAt : warningAt,
      "missing-status",
      at,
      entry.cid,
      "it is not accepted, revised or rejected.",
    );
  });
};
