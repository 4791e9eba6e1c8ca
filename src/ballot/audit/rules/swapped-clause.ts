import { warningAt } from "../../../document/findings.ts";
import { rowFinding } from "../../comments/row-place.ts";
import type { AuditRule } from "../audited.ts";

/** In shorter numbers, such as 9.3.4 and 9.4.3, a swap is mostly just another clause. */
const LEAST_LEVELS = 4;

function ancestors(clause: string): string[] {
  const levels = clause.split(".");
  return levels.map((_, index) => levels.slice(0, index + 1).join("."));
}

/** Finds 26.3.8.9.1 in a document about 26.3.9.8: its text knows the clause only with two levels swapped. */
export const swappedClause: AuditRule = ({ rows, passages }) => {
  const known = new Set(passages.flatMap(({ text }) => text.match(/\d+(?:\.\d+){2,8}/g) ?? []).flatMap(ancestors));
  return rows.flatMap(({ entry: { cid, clause = "" }, at }) => {
    const levels = clause.split(".");
    const firstUnknown = ancestors(clause).findIndex((ancestor) => !known.has(ancestor));
    const [a, b] = levels.slice(firstUnknown);
    if (firstUnknown < 0 || levels.length < LEAST_LEVELS || a === undefined || b === undefined) return [];
    const swapped = levels.toSpliced(firstUnknown, 2, b, a);
    if (!known.has(swapped.slice(0, Math.max(LEAST_LEVELS, firstUnknown + 2)).join("."))) return [];
    return rowFinding(warningAt, "swapped-clause", at, cid, `clause ${clause} may be meant as ${swapped.join(".")}.`);
  });
};
