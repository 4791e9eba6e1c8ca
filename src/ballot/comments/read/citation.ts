import type { Entry } from "../../../project/ledger/comment.ts";
import { columnTitle } from "../find/columns.ts";
import { type Position, readLine, readPage } from "./position.ts";
import type { RowCells } from "./row-cells.ts";

const CITED_KEYS = ["clause", "page", "line"] as const;
type CitedKey = (typeof CITED_KEYS)[number];
type Citation = Pick<Entry, CitedKey>;

const CLAUSE_NUMBER = /^(?:§|(?:sub-?)?clause|section)?\s*((?:\d+|[A-Z](?=\.\d))(?:\.\d+[a-z]*)*)\.?$/i;

/** The editor's column, or the commenter's where that is empty. */
function sourceOf(cells: RowCells, key: CitedKey): number | undefined {
  const { keys, fallbacks } = cells.columns;
  return cells.text(key) === "" ? (fallbacks.get(key) ?? keys.get(key)) : keys.get(key);
}

function readClause(cells: RowCells): string | undefined {
  const column = sourceOf(cells, "clause");
  if (cells.isDate(column))
    return cells.keep(column, "is a date, as Excel makes of 9.3.1, so the comment has no clause.");
  const text = cells.textAt(column).trim();
  return (cells.columns.own ? text : (CLAUSE_NUMBER.exec(text)?.[1] ?? text)) || undefined;
}

function readPart(cells: RowCells, key: "page" | "line"): Position {
  const column = sourceOf(cells, key);
  const position = (key === "page" ? readPage : readLine)(cells.cellAt(column));
  if (position.lossy) cells.keep(column, position[key] === undefined ? `is no ${key} number.` : undefined);
  return position;
}

/** `1,240`, `1.240` or `1 240` beside a line of its own is a page with a thousands separator. */
function groupedPage(cells: RowCells, line: number | undefined): Position | undefined {
  const column = sourceOf(cells, "page");
  const [, thousands, rest] = /^([1-9])[.,'\s](\d{3})$/.exec(cells.textAt(column)) ?? [];
  const isGrouped = rest !== undefined && cells.cellAt(column)?.number === undefined;
  return isGrouped && line !== undefined && line !== Number(rest) ? { page: Number(`${thousands}${rest}`) } : undefined;
}

function readPosition(cells: RowCells): Pick<Citation, "page" | "line"> {
  const { fallbacks, own } = cells.columns;
  const { line } = readPart(cells, "line");
  const { page, line: inPage, tenth } = groupedPage(cells, line) ?? readPart(cells, "page");
  const isCommenters = fallbacks.has("line") && sourceOf(cells, "line") === fallbacks.get("line");
  // The commenter's line is not on a page that the editor has corrected.
  const isMoved = isCommenters && fallbacks.has("page") && page !== readPage(cells.cellAt(fallbacks.get("page"))).page;
  if (own && cells.text("line") === "0") return { page, line: 0 };
  if (line !== undefined && !isCommenters) {
    if (inPage !== undefined && inPage !== line) {
      cells.keep(sourceOf(cells, "page"), `differs from the line column, whose line ${line} was taken.`);
    }
    return { page, line };
  }
  if (tenth === undefined) return { page, line: inPage ?? (isMoved ? undefined : line) };
  if (cells.table.padsLines) return { page, line: tenth * 10 };
  if (!isMoved && (line === tenth || line === tenth * 10)) return { page, line };
  const cause = `is line ${tenth} or line ${tenth * 10}, so the comment has no line. Write the line with two digits.`;
  return { page, line: cells.keep(sourceOf(cells, "page"), cause) };
}

/** Clause, page and line. Where the editor has corrected them, the commenter's stay in `extra`. */
export function readCitation(cells: RowCells): Citation {
  const citation = { clause: readClause(cells), ...readPosition(cells) };
  for (const key of CITED_KEYS) {
    const column = cells.columns.fallbacks.get(key);
    const text = cells.textAt(column);
    if (column !== undefined && text !== "" && text !== String(citation[key])) {
      cells.extra.push([columnTitle(cells.columns, column), text]);
    }
  }
  return citation;
}
