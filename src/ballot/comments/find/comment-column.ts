import type { Row } from "../../../office/sheets/sheet.ts";
import type { Columns } from "./columns.ts";

/** Distinct texts with words in them, which a column of numbers or categories has few of. */
function textCount(rows: readonly Row[], column: number): number {
  const texts = rows.flatMap(({ cells }) => cells[column]?.text ?? []);
  return new Set(texts.filter((text) => /\p{L}{2}/u.test(text))).size;
}

/** Headings mislead: a nearly empty "Comments" column may hold the editor's notes, beside a full "Problem" column. */
export function withFullestComment(columns: Columns, rows: readonly Row[]): Columns {
  const { keys, commentColumns } = columns;
  const headed = keys.get("comment");
  if (headed === undefined || commentColumns.length < 2) return columns;
  const counts = commentColumns.map((column) => ({ column, count: textCount(rows, column) }));
  const [fullest, next] = counts.sort((a, b) => b.count - a.count);
  if (!fullest || !next) return columns;
  const filled = (column: number): number => rows.filter(({ cells }) => cells[column]?.text.trim()).length;
  const dwarfs = (column: number): boolean => fullest.count >= Math.max(1, 2 * filled(column));
  if (!dwarfs(headed === fullest.column ? next.column : headed)) return columns;
  // Two full columns are left for the user to choose between.
  const ties = new Map([...columns.ties].filter(([key]) => key !== "comment"));
  if (next.column !== headed && !dwarfs(next.column)) ties.set("comment", [fullest.column, next.column]);
  const passedOver = headed === fullest.column ? undefined : headed;
  return { ...columns, keys: new Map(keys).set("comment", fullest.column), ties, passedOver };
}
