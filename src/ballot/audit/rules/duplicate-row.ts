import { errorAt } from "../../../document/findings.ts";
import { addTo } from "../../../support/collections.ts";
import type { CommentRow } from "../../comments/read/row.ts";
import { rowFinding, rowText } from "../../comments/row-place.ts";
import { sameText } from "../../comments/same-text.ts";
import type { AuditRule } from "../audited.ts";

/** A second table may hold the resolutions alone, or sum them up. */
function complements(first: CommentRow, second: CommentRow): boolean {
  const entries = [first.entry, second.entry];
  const decisions = new Set(entries.map(({ status }) => status).filter((status) => status !== "open"));
  return first.at.label !== second.at.label && entries.some(({ comment }) => comment === "") && decisions.size < 2;
}

function difference({ entry: first }: CommentRow, { entry: second }: CommentRow): string {
  if (first.comment && second.comment && !sameText(first.comment, second.comment)) return ", with another comment";
  return first.status === second.status ? "" : ", with another status";
}

export const duplicateRow: AuditRule = ({ rows }) => {
  const earlier = new Map<string, CommentRow[]>();
  return rows.flatMap((row) => {
    const { cid } = row.entry;
    if (cid === undefined) return [];
    const first = earlier.get(cid)?.find((other) => !complements(other, row));
    addTo(earlier, cid, row);
    if (!first) return [];
    const message = `this CID is also in ${rowText(first.at)}${difference(first, row)}.`;
    return rowFinding(errorAt, "duplicate-row", row.at, cid, message);
  });
};
