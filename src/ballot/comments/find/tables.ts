import { refuse } from "../../../document/findings.ts";
import type { WordDocument } from "../../../office/docx/model.ts";
import type { TableFile } from "../../../office/sheets/open.ts";
import type { Row, Sheet, Workbook } from "../../../office/sheets/sheet.ts";
import { tableSheet, tablesOf } from "../../../office/sheets/word-table.ts";
import { didYouMean } from "../../../support/suggest.ts";
import { looksLikeCid } from "../cid-cell.ts";
import { type ColumnMap, type Columns, columnsOf, NO_COLUMNS } from "./columns.ts";
import { withFullestComment } from "./comment-column.ts";
import { headingKey } from "./headings.ts";
import { inferColumns } from "./infer-columns.ts";

export interface CommentTable {
  readonly label: string;
  readonly columns: Columns;
  /** The header's row, or where else the columns come from. */
  readonly header: number | "content" | "page header" | "table before" | "--map";
  /** The rows below the header. */
  readonly rows: readonly Row[];
}

/** How to read a comment file, where its headings and words do not tell. */
export interface TableChoice {
  /** The sheet that holds the comments. */
  readonly sheet?: string;
  /** Ledger keys, each with the heading or letter of its column. */
  readonly map?: ColumnMap;
  /** The file's own words for statuses, such as `{ Done: "accepted" }`. */
  readonly mapStatus?: Readonly<Record<string, string>>;
}

const HEADER_ROWS = 50;

function holdsComments({ keys, hinted }: Columns, map: ColumnMap): boolean {
  if (keys.has("comment")) return keys.size > 1 || "comment" in map;
  const hasCid = keys.has("cid") && !hinted.has("cid");
  return hasCid && (["status", "resolution", "assignee"] as const).some((key) => keys.has(key));
}

/** A document has many other tables, and some have a column "Comment" or "Description". */
function surelyHoldsComments({ keys, hinted }: Columns, map: ColumnMap): boolean {
  const sure = (["cid", "comment", "proposed", "resolution"] as const).filter(
    (key) => keys.has(key) && !hinted.has(key),
  );
  return sure.length > 1 || "comment" in map || (sure.includes("cid") && keys.has("status"));
}

function headedTable({ label, rows }: Sheet, map: ColumnMap): CommentTable | undefined {
  let best: { columns: Columns; index: number } | undefined;
  for (const [index, row] of rows.slice(0, HEADER_ROWS).entries()) {
    const columns = columnsOf(row, map);
    if (holdsComments(columns, map) && columns.keys.size > (best?.columns.keys.size ?? 0)) best = { columns, index };
  }
  const header = best && rows[best.index];
  if (!best || !header) return undefined;
  const { columns, index } = best;
  if (!looksLikeCid(header.cells[columns.keys.get("cid") ?? -1]?.text)) {
    const below = rows.slice(index + 1);
    return { label, columns: withFullestComment(columns, below), header: header.number, rows: below };
  }
  return "comment" in map
    ? { label, columns: { ...NO_COLUMNS, keys: columns.keys }, header: "--map", rows }
    : undefined;
}

function inferredTable({ label, rows }: Sheet): CommentTable | undefined {
  const columns = inferColumns(rows);
  return columns && { label, columns, header: "content", rows };
}

const sheetTable = (sheet: Sheet, map: ColumnMap): CommentTable[] =>
  [headedTable(sheet, map) ?? inferredTable(sheet)].filter((table) => table !== undefined);

function identities({ columns: { keys }, rows }: CommentTable): Set<string | undefined> {
  const column = keys.get("cid") ?? keys.get("comment") ?? 0;
  return new Set(rows.map(({ cells }) => cells[column]?.text.trim()).filter(Boolean));
}

function workbookTables({ sheets }: Workbook, { map = {}, sheet: asked }: TableChoice, file: string): CommentTable[] {
  const names = sheets.map(({ name }) => name);
  const named =
    sheets.find(({ name }) => name === asked) ??
    sheets.find(({ name }) => headingKey(name) === headingKey(asked ?? "All Comments"));
  if (asked !== undefined && !named) {
    refuse(
      "no-sheet",
      `There is no sheet "${asked}".${didYouMean(asked, names)} The sheets are: ${names.join(", ")}.`,
      file,
    );
  }
  const chosen = named ? sheetTable(named.read(), map) : [];
  if (asked !== undefined || chosen.length > 0) return chosen;
  const tablesIn = (hidden: boolean): CommentTable[] =>
    sheets.filter((sheet) => sheet.hidden === hidden).flatMap((sheet) => sheetTable(sheet.read(), map));
  const visible = tablesIn(false);
  const found = visible.length > 0 ? visible : tablesIn(true);
  const sure = found.filter(({ columns }) => surelyHoldsComments(columns, map));
  const tables = (sure.length > 0 ? sure : found).map((table) => ({ table, ids: identities(table) }));
  const [largest, ...others] = tables.toSorted((a, b) => b.ids.size - a.ids.size);
  if (!largest) return [];
  if (others.every(({ ids }) => [...ids].every((id) => largest.ids.has(id)))) return [largest.table];
  const listed = tables.map(({ table }) => `${table.label} (${table.rows.length} rows)`).join(", ");
  refuse("which-sheet", `Several sheets hold different comments: ${listed}. Choose one with --sheet.`, file);
}

function documentTables(document: WordDocument, map: ColumnMap, file: string): CommentTable[] {
  const headed = (sheet: Sheet): CommentTable | undefined => {
    const table = headedTable(sheet, map);
    return table && surelyHoldsComments(table.columns, map) ? table : undefined;
  };
  const inPageHeader = [...tablesOf(document.headers)]
    .map((table) => headed(tableSheet(table, "", file)))
    .find(Boolean);
  const found: CommentTable[] = [];
  for (const [index, table] of [...tablesOf(document.body)].entries()) {
    const sheet = tableSheet(table, tableLabel(index), file);
    const borrowed = (from: CommentTable | undefined, header: CommentTable["header"]): CommentTable | undefined => {
      const fits = table.rows.some(({ cells }) => cells.length === from?.columns.headings.length);
      return from && fits ? { ...sheet, columns: from.columns, header } : undefined;
    };
    const before = found.at(-1);
    const continues = looksLikeCid(sheet.rows[0]?.cells[before?.columns.keys.get("cid") ?? -1]?.text);
    const next =
      headed(sheet) ??
      borrowed(inPageHeader, "page header") ??
      borrowed(continues ? before : undefined, "table before") ??
      inferredTable(sheet);
    if (next) found.push(next);
  }
  return found;
}

/** By its position among all tables of a document, from 0. */
export const tableLabel = (index: number): string => `table ${index + 1}`;

/** The one sheet, or all the tables of a document, that hold comments. */
export function findTables(source: TableFile, choice: TableChoice, file: string): CommentTable[] {
  if ("workbook" in source) return workbookTables(source.workbook, choice, file);
  if (choice.sheet !== undefined) refuse("no-sheet", "--sheet is for workbooks, and this file is none.", file);
  const { map = {} } = choice;
  return source.format === "csv" ? sheetTable(source.sheet, map) : documentTables(source.document, map, file);
}
