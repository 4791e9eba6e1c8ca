// From typed rows to the cells that print.
import { assert } from "../definition.ts";
import { isRecord, quoted } from "../json.ts";
import type { Grid, GridCell } from "../model.ts";

type CellText = string | number | bigint | boolean | null | undefined | readonly (string | number)[];

/** A string is Markdown. The cells that a span covers are not asked for. */
export type Cell = CellText | { readonly text: CellText; readonly colSpan?: number; readonly rowSpan?: number };

export interface TableColumn<Row> {
  /** A list gives several header rows, from the top; neighbours that agree share a cell. */
  readonly heading: string | readonly string[];
  /** A key of the row, or a function of it and, with `groupBy`, of all the rows of its line. */
  readonly cell: (keyof Row & string) | ((row: Row, group: readonly Row[]) => Cell);
  /** Whether equal cells under each other become one. */
  readonly merge?: boolean;
  readonly align?: "left" | "center" | "right";
  /** Relative to the other columns. */
  readonly width?: number;
}

type PrintNumber = (value: number | bigint) => string;

interface Placed {
  text: string;
  colSpan: number;
  rowSpan: number;
}

function cellText(owner: string, value: unknown, printNumber: PrintNumber): string {
  if (value === undefined || value === null) return "";
  if (Array.isArray(value)) return value.map((item) => cellText(owner, item, printNumber)).join(", ");
  const printable = typeof value !== "object" && typeof value !== "function" && !Number.isNaN(value);
  assert(printable, () => `${owner}: a cell cannot print ${quoted(value)}.`);
  return typeof value === "number" || typeof value === "bigint" ? printNumber(value) : String(value);
}

function placed(owner: string, cell: unknown, printNumber: PrintNumber): Placed {
  if (!isRecord(cell) || !("text" in cell)) return { text: cellText(owner, cell, printNumber), colSpan: 1, rowSpan: 1 };
  const [colSpan, rowSpan] = [Number(cell.colSpan ?? 1), Number(cell.rowSpan ?? 1)];
  assert(
    [colSpan, rowSpan].every((span) => Number.isInteger(span) && span >= 1),
    () => `${owner}: a span is 1 or more, not ${quoted(cell)}.`,
  );
  return { text: cellText(owner, cell.text, printNumber), colSpan, rowSpan };
}

function finished(lines: readonly (readonly Placed[])[]): GridCell[][] {
  return lines.map((line) =>
    line.map(({ text, colSpan, rowSpan }) => ({
      text,
      ...(colSpan > 1 ? { colSpan } : {}),
      ...(rowSpan > 1 ? { rowSpan } : {}),
    })),
  );
}

export function headRows(headings: readonly (string | readonly string[])[]): GridCell[][] {
  const paths = headings.map((heading) => (typeof heading === "string" ? [heading] : heading));
  const depth = paths.reduce((most, path) => Math.max(most, path.length), 0);
  const lines = Array.from({ length: depth }, (_, level) => {
    const line: Placed[] = [];
    for (const [column, path] of paths.entries()) {
      const [text, left, last] = [path[level], paths[column - 1], line.at(-1)];
      if (text === undefined) continue;
      const rowSpan = level === path.length - 1 ? depth - level : 1;
      const shared = last?.rowSpan === rowSpan && path.slice(0, level + 1).every((part, at) => part === left?.[at]);
      if (last && shared && text !== "") last.colSpan++;
      else line.push({ text, colSpan: 1, rowSpan });
    }
    return line;
  });
  return finished(lines);
}

function bodyRows<Row>(
  owner: string,
  columns: readonly TableColumn<Row>[],
  groups: readonly (readonly [Row, ...Row[]])[],
  printNumber: PrintNumber,
): GridCell[][] {
  /** By column: the cell that last stood there, and the first line that it does not reach. */
  const above = columns.map((): { cell?: Placed; until: number; starts: boolean } => ({ until: 0, starts: false }));
  const lines = groups.map((group, line) => {
    const cells: Placed[] = [];
    // A merged cell ends where one to its left does.
    let broken = false;
    for (const [at, column] of columns.entries()) {
      const last = above[at];
      if (!last || last.until > line) continue;
      const cell = placed(
        owner,
        typeof column.cell === "function" ? column.cell(group[0], group) : group[0][column.cell],
        printNumber,
      );
      const covered = above.slice(at, at + cell.colSpan);
      const fits =
        covered.length === cell.colSpan &&
        covered.every(({ until }) => until <= line) &&
        line + cell.rowSpan <= groups.length;
      assert(
        fits,
        () => `${owner}: the span of "${cell.text}" in line ${line + 1} runs into another or out of the table.`,
      );
      const same: boolean | undefined =
        column.merge && !broken && last.starts && last.cell?.text === cell.text && last.cell.colSpan === cell.colSpan;
      const kept = same && last.cell ? last.cell : cell;
      if (kept === cell) cells.push(cell);
      else kept.rowSpan += cell.rowSpan;
      broken ||= column.merge === true && !same;
      for (const slot of covered)
        Object.assign(slot, { cell: kept, until: line + cell.rowSpan, starts: slot === last });
    }
    return cells;
  });
  return finished(lines);
}

export function gridOf<Row>(
  owner: string,
  columns: readonly TableColumn<Row>[],
  rows: readonly Row[],
  groupBy: ((row: Row) => unknown) | undefined,
  printNumber: PrintNumber,
): Grid {
  const groups = new Map<unknown, [Row, ...Row[]]>();
  for (const [index, row] of rows.entries()) {
    const key = groupBy ? groupBy(row) : index;
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
  }
  return {
    columns: columns.map(({ align, width }) => ({ ...(align ? { align } : {}), ...(width ? { width } : {}) })),
    head: headRows(columns.map(({ heading }) => heading)),
    body: bodyRows(owner, columns, [...groups.values()], printNumber),
  };
}
