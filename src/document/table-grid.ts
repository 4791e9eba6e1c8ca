import type { Table, TableCell, TableRow } from "./nodes.ts";

/** A run of columns in one row. Without `cell` it fills a short row. */
export interface Slot {
  cell?: TableCell;
  column: number;
  colSpan: number;
  /** The rows that the cell still covers, this one included. */
  rowSpan: number;
  /** The cell began in a row above. */
  covered: boolean;
}

export interface Grid {
  columns: number;
  rows: { row: TableRow; slots: Slot[] }[];
}

const filler = (column: number): Slot => ({ column, colSpan: 1, rowSpan: 1, covered: false });

function endOf(slots: readonly Slot[]): number {
  const last = slots.at(-1);
  return last ? last.column + last.colSpan : 0;
}

function placeRow(row: TableRow, above: readonly Slot[], rowsLeft: number): Slot[] {
  const hanging = above.filter((slot) => slot.rowSpan > 1);
  const slots: Slot[] = [];
  const continueSpan = (): void => {
    const slot = hanging.shift();
    if (slot) slots.push({ ...slot, rowSpan: slot.rowSpan - 1, covered: true });
  };
  for (const cell of row.children) {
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
export function tableGrid(table: Table): Grid {
  const rows: Grid["rows"] = [];
  let columns = Math.max(1, table.columns.length);
  for (const row of table.children) {
    const slots = placeRow(row, rows.at(-1)?.slots ?? [], table.children.length - rows.length);
    columns = Math.max(columns, endOf(slots));
    rows.push({ row, slots });
  }
  for (const { slots } of rows) while (endOf(slots) < columns) slots.push(filler(endOf(slots)));
  return { columns, rows };
}
