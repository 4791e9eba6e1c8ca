import { remembered } from "../../../document/collections.ts";
import { errorAt } from "../../../document/findings.ts";
import type { CommentRow } from "../../comments/read-row.ts";
import { rowFinding, rowText } from "../../comments/row-place.ts";
import { sameText } from "../../comments/same-text.ts";
import type { AuditRule } from "../audited.ts";

export const duplicateRow: AuditRule = ({ rows }) => {
  const firsts = new Map<string, CommentRow>();
  return rows.flatMap((row) => {
    const { cid, comment, status } = row.entry;
    const first = cid === undefined ? row : remembered(firsts, cid, () => row);
    if (first === row) return [];
    const otherStatus = status === first.entry.status ? "" : ", with another status";
    const how = sameText(comment, first.entry.comment) ? otherStatus : ", with another comment";
    return rowFinding(errorAt, "duplicate-row", row.at, cid, `this CID is also in ${rowText(first.at)}${how}.`);
  });
};
