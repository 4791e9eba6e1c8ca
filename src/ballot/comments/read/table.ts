import { errorAt, type Finding } from "../../../document/findings.ts";
import type { Row } from "../../../office/sheets/sheet.ts";
import { looksLikeCid, resolutionPart, writtenCids } from "../cid-cell.ts";
import { type Columns, citedColumn, columnTitle } from "../find/columns.ts";
import { headingKey, isPrivateHeading } from "../find/headings.ts";
import type { CommentTable } from "../find/tables.ts";
import { type RowPlace, rowFinding } from "../row-place.ts";
import { type CommentRow, readRow } from "./row.ts";
import { RowCells, type RowOptions, type TableContext } from "./row-cells.ts";

export interface ReadTable extends CommentTable {
  readonly comments: readonly CommentRow[];
  /** Subheadings, totals, repeated headers and rows of a form that nobody filled in. */
  readonly skipped: readonly RowPlace[];
}

export function extraColumns(columns: Columns): TableContext["isExtra"] {
  const taken = new Set([...columns.keys.values(), ...columns.fallbacks.values(), citedColumn(columns)]);
  for (const [column, heading] of columns.headings.entries()) if (isPrivateHeading(heading)) taken.add(column);
  return (column) => !taken.has(column);
}

/** The quoted titles of the columns that go to `extra` and hold something. */
export function keptColumns({ columns, rows }: ReadTable): string[] {
  const isExtra = extraColumns(columns);
  const isFilled = (column: number): boolean => rows.some(({ cells }) => cells[column]?.text);
  return [...columns.headings.keys()]
    .filter((column) => isExtra(column) && isFilled(column))
    .map((column) => `"${columnTitle(columns, column)}"`);
}

function repeatsHeader({ cells }: Row, { keys, headings }: Columns): boolean {
  const repeats = (column: number): boolean => {
    const [text = "", heading = ""] = [cells[column]?.text, headings[column]];
    return heading !== "" && text.length < 100 && headingKey(text) === headingKey(heading);
  };
  return [...keys.values()].every(repeats);
}

function holdsComment(row: Row, columns: Columns, cidAbove: string | undefined): boolean {
  const { keys } = columns;
  const own = row.cells.filter((cell) => cell?.text.trim() && !cell.covered);
  const isBanner =
    own.length === 1 && row.cells.some((cell) => cell?.covered === "beside" && cell.text === own[0]?.text);
  if (own.length === 0 || isBanner || repeatsHeader(row, columns)) return false;
  const text = (column: number | undefined): string => row.cells[column ?? -1]?.text.trim() ?? "";
  const cid = text(keys.get("cid"));
  if (columns.own && cid !== "" && !/\s/.test(cid)) return true;
  if (looksLikeCid(cid)) return own.length > 1;
  // A further resolution counts even if it is empty: it keeps its comment open.
  const part = resolutionPart(writtenCids(cid)?.cids[0]);
  if (part && part.whole === cidAbove) return true;
  return (["comment", "proposed", "status", "resolution"] as const).some((key) => text(keys.get(key)) !== "");
}

/** In CSV, a row longer than the header has a delimiter that was not quoted, and so cells in the wrong columns. */
function surplusFinding({ cells, fields = 0 }: Row, width: number, padded: boolean, at: RowPlace): Finding | undefined {
  if (fields <= width || (padded && cells.length <= width)) return undefined;
  const message = `there are ${fields} cells, but the header has ${width}. Quote the cell that holds a delimiter.`;
  return rowFinding(errorAt, "surplus-cell", at, undefined, message);
}

export function readTable(table: CommentTable, file: string, options: RowOptions, findings: Finding[]): ReadTable {
  const { columns, rows, label } = table;
  const pages = columns.keys.get("page") ?? -1;
  const padsLines = rows.some(({ cells }) => /^\d+[.,]0[1-9]$/.test(cells[pages]?.text.trim() ?? ""));
  const context = { ...options, columns, isExtra: extraColumns(columns), padsLines, findings };
  const { width = Number.POSITIVE_INFINITY } = columns;
  // Some programs end every row but the header with a delimiter.
  const padded = rows.length > 1 && rows.every(({ fields = 0 }) => fields > width);
  const comments: CommentRow[] = [];
  const skipped: RowPlace[] = [];
  for (const row of rows) {
    const at = { file, label, row: row.number };
    const surplus = surplusFinding(row, width, padded, at);
    if (!holdsComment(row, columns, comments.at(-1)?.entry.cid?.split(".")[0])) skipped.push(at);
    else if (surplus) findings.push(surplus);
    else for (const comment of readRow(new RowCells(context, row, at))) comments.push(comment);
  }
  return { ...table, comments, skipped };
}
