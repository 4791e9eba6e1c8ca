import { errorAt, warningAt } from "../../../document/findings.ts";
import { doubtFindings } from "../../comments/read/doubts.ts";
import type { CommentRow } from "../../comments/read/row.ts";
import { rowFinding } from "../../comments/row-place.ts";
import { leadingStatus } from "../../comments/status-words.ts";
import type { Audited, AuditRule, Passage } from "../audited.ts";

const decides = ({ text }: Passage): boolean => (leadingStatus(text)?.status ?? "open") !== "open";

/** Many authors resolve a comment in the text below its table, or in a table of resolutions. */
function decidedElsewhere({ rows, passages }: Audited): (row: CommentRow) => boolean {
  const tables = new Set(passages.filter(decides).map(({ table }) => table));
  const decided = rows.filter(({ entry }) => entry.status !== "open");
  const cids = new Set(decided.map(({ entry }) => entry.cid));
  const inCells = new Set(decided.map(({ at }) => at.label));
  return ({ entry: { cid }, at: { label } }) =>
    (cid !== undefined && cids.has(cid)) || (tables.has(label) && !inCells.has(label));
}

/** A submission must resolve each of its comments. A sheet may be work in progress, or a ballot that nobody has begun. */
export const missingStatus: AuditRule = (audited) => {
  const { rows, isDocument } = audited;
  const isBegun = rows.some(({ entry }) => entry.status !== "open" || entry.resolution !== undefined);
  const isDecided = decidedElsewhere(audited);
  const report = isDocument ? errorAt : warningAt;
  const unknown = rows.filter(({ doubt }) => doubt?.rule === "missing-status");
  const missing = rows.flatMap((row) => {
    const { entry, at, doubt } = row;
    const isDue = isBegun || (isDocument && entry.cid !== undefined);
    if (doubt || entry.status !== "open" || !isDue || isDecided(row)) return [];
    return rowFinding(report, "missing-status", at, entry.cid, "it is not accepted, revised or rejected.");
  });
  return [...doubtFindings(unknown, errorAt), ...missing].sort((a, b) => a.line - b.line);
};
