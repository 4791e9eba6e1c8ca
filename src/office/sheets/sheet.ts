// A table of any format as plain rows. Only the cells that hold something exist.
import { refuse } from "../../document/findings.ts";

const ROW_LIMIT = 200_000;
export const COLUMN_LIMIT = 1024;
const CELL_LIMIT = 1_000_000;

export interface TextRun {
  readonly text: string;
  readonly struck: boolean;
}

export interface Cell {
  /** As Excel or Word shows it. Struck-through text is left out, unless the cell has no other. */
  readonly text: string;
  /** The value, where the file stores a number. */
  readonly number?: number;
  /** A formula is `uncomputed` where the file does not store its result. */
  readonly kind?: "date" | "error" | "uncomputed";
  /** All of the text, in a cell where some is struck through. */
  readonly runs?: readonly TextRun[];
  /** A merged range repeats its first cell: `below` it in later rows, `beside` it in later columns. */
  readonly covered?: "below" | "beside";
}

export interface Row {
  /** From 1, as the user counts it. */
  readonly number: number;
  readonly cells: (Cell | undefined)[];
  readonly hidden?: boolean;
  /** In a CSV file: how many fields the row has, empty ones too. */
  readonly fields?: number;
}

export interface Sheet {
  /** As messages name it: `sheet "PHY"`, `table 3`, or nothing for a CSV file. */
  readonly label: string;
  readonly rows: readonly Row[];
}

export interface Workbook {
  readonly sheets: readonly { readonly name: string; readonly hidden: boolean; read(): Sheet }[];
}

/** Rows and columns count from 0. */
export interface Merge {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** A value to write; a number stays a number. */
export type CellValue = string | number | undefined;

export const sheetLabel = (name: string): string => `sheet "${name}"`;

export function columnName(index: number): string {
  return (index >= 26 ? columnName(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

/** Of `C` or `C7`. */
export function columnIndex(reference: string): number {
  let index = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) index = index * 26 + (reference.charCodeAt(at) & 31);
  return index - 1;
}

/** Adds a row unless it is empty, and refuses one that passes a limit. */
export function addRow(rows: Row[], row: Row, file: string): void {
  const { cells, number } = row;
  while (cells.length > 0 && !cells.at(-1)?.text) cells.pop();
  if (!cells.some((cell) => cell?.text.trim())) return;
  const tooMuch = (what: string, limit: number): never =>
    refuse("limit", `${what}; the limit is ${limit}.`, { file, line: number });
  if (cells.length > COLUMN_LIMIT) tooMuch(`Row ${number} has ${cells.length} columns`, COLUMN_LIMIT);
  const long = cells.find((cell) => cell && cell.text.length > CELL_LIMIT);
  if (long) tooMuch(`A cell in row ${number} has ${long.text.length} characters`, CELL_LIMIT);
  if (rows.push(row) > ROW_LIMIT) tooMuch(`The table has ${rows.length} rows or more`, ROW_LIMIT);
}

function firstRowFrom(rows: readonly Row[], number: number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((rows[middle]?.number ?? 0) < number) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Gives covered cells the value that shows, in the rows that exist: a range may reach the end of the sheet. */
export function applyMerges(rows: readonly Row[], merges: readonly Merge[]): void {
  const width = rows.reduce((most, row) => Math.max(most, row.cells.length), 0);
  for (const { top, left, bottom, right } of merges) {
    const first = firstRowFrom(rows, top + 1);
    const shown = (rows[first]?.number === top + 1 ? rows[first]?.cells[left] : undefined) ?? { text: "" };
    const below: Cell = { ...shown, covered: "below" };
    const beside: Cell = { ...shown, covered: "beside" };
    for (const { cells, number } of rows.slice(first, firstRowFrom(rows, bottom + 2))) {
      if (number > top + 1 && left < width) cells[left] = below;
      for (let column = left + 1; column <= right && column < width; column++) cells[column] = beside;
    }
  }
}
