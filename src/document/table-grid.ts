// The one span grid: which cell covers each column of each row, for printed and source tables alike.
import type { Table, TableCell, TableRow } from "./nodes.ts";

interface Spanning {
  readonly colSpan?: number;
  readonly rowSpan?: number;
}

interface SpanningRow {
  readonly children: readonly Spanning[];
}

type CellOf<Row extends SpanningRow> = Row["children"][number];

/** A slot, as HTML calls it: the columns that one cell covers in one row. Without `cell` it fills a short row. */
export interface Slot<Cell = TableCell> {
  cell?: Cell;
  column: number;
  colSpan: number;
  /** The rows that the cell still covers, this one included. */
  rowSpan: number;
  /** The cell began in a row above. */
  covered: boolean;
}

export interface Grid<Row extends SpanningRow = TableRow> {
  columns: number;
  rows: { row: Row; slots: Slot<CellOf<Row>>[] }[];
}

const filler = (column: number): Slot<never> => ({ column, colSpan: 1, rowSpan: 1, covered: false });

function endOf(slots: readonly Slot<unknown>[]): number {
  const last = slots.at(-1);
  return last ? last.column + last.colSpan : 0;
}

function placeRow<Cell extends Spanning>(
  cells: readonly Cell[],
  above: readonly Slot<Cell>[],
  rowsLeft: number,
): Slot<Cell>[] {
  const hanging = above.filter((slot) => slot.rowSpan > 1);
  const slots: Slot<Cell>[] = [];
  const continueSpan = (): void => {
    const slot = hanging.shift();
    if (slot) slots.push({ ...slot, rowSpan: slot.rowSpan - 1, covered: true });
  };
  for (const cell of cells) {
    while (hanging[0]?.column === endOf(slots)) continueSpan();
    const column = endOf(slots);
    const room = (hanging[0]?.column ?? Number.POSITIVE_INFINITY) - column;
    const colSpan = Math.min(cell.colSpan ?? 1, room);
    slots.push({ cell, column, colSpan, rowSpan: Math.min(cell.rowSpan ?? 1, rowsLeft), covered: false });
  }
  while (hanging[0]) {
    if (hanging[0].column === endOf(slots)) continueSpan();
    else slots.push(filler(endOf(slots)));
  }
  return slots;
}

/** Gives each cell its column, so that every row covers all columns exactly once. */
export function tableGrid<Row extends SpanningRow>(table: {
  readonly columns: readonly unknown[];
  readonly children: readonly Row[];
}): Grid<Row> {
  const rows: Grid<Row>["rows"] = [];
  let columns = Math.max(1, table.columns.length);
  for (const row of table.children) {
    const slots = placeRow<CellOf<Row>>(row.children, rows.at(-1)?.slots ?? [], table.children.length - rows.length);
    columns = Math.max(columns, endOf(slots));
    rows.push({ row, slots });
  }
  for (const { slots } of rows) while (endOf(slots) < columns) slots.push(filler(endOf(slots)));
  return { columns, rows };
}

/** The first row whose cells leave a column empty, overflow the table, or run into another span. */
export function misfitRow(table: Table): TableRow | undefined {
  const fits = ({ cell, column, colSpan, rowSpan, covered }: Slot): boolean =>
    cell
      ? covered ||
        (colSpan === (cell.colSpan ?? 1) && rowSpan === (cell.rowSpan ?? 1) && column + colSpan <= table.columns.length)
      : column >= table.columns.length;
  return tableGrid(table).rows.find(({ slots }) => !slots.every(fits))?.row;
}
