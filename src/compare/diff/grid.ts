// Table rows as Word has them: a cell that spans rows leaves a placeholder in each row below it.
import type { TableCell, TableRow } from "../../document/nodes.ts";

export interface Slot {
  readonly column: number;
  readonly width: number;
  /** Absent where the cell above goes on. */
  readonly cell?: TableCell;
}

export interface GridRow {
  readonly row: TableRow;
  readonly slots: readonly Slot[];
}

export function toGrid(rows: readonly TableRow[]): GridRow[] {
  let open: (Slot & { rowsLeft: number })[] = [];
  return rows.map((row) => {
    const covered = new Map(open.map((slot) => [slot.column, slot]));
    const slots: Slot[] = open.map(({ column, width }) => ({ column, width }));
    let column = 0;
    for (const cell of row.children) {
      for (let above = covered.get(column); above; above = covered.get(column)) column += above.width;
      const width = cell.colSpan ?? 1;
      slots.push({ column, width, cell });
      open.push({ column, width, rowsLeft: cell.rowSpan ?? 1 });
      column += width;
    }
    open = open.map((slot) => ({ ...slot, rowsLeft: slot.rowsLeft - 1 })).filter((slot) => slot.rowsLeft > 0);
    return { row, slots: slots.sort((a, b) => a.column - b.column) };
  });
}

/** The runs of rows that spans tie together. */
export function bandsOf(rows: readonly TableRow[]): [GridRow, ...GridRow[]][] {
  const bands: [GridRow, ...GridRow[]][] = [];
  for (const line of toGrid(rows)) {
    const band = bands.at(-1);
    if (band && line.slots.some((slot) => !slot.cell)) band.push(line);
    else bands.push([line]);
  }
  return bands;
}

/** Undefined if a placeholder would lose the cell above it once the tracked rows are accepted or rejected. */
export function fromGrid(lines: readonly GridRow[]): TableRow[] | undefined {
  const rows: TableRow[] = [];
  let above = new Map<number, { cell: TableCell; row: TableRow }>();
  for (const { row, slots } of lines) {
    const owners: typeof above = new Map();
    const children: TableCell[] = [];
    for (const { column, width, cell } of slots) {
      if (cell) {
        const { rowSpan: _, ...single } = cell;
        children.push(single);
        owners.set(column, { cell: single, row });
        continue;
      }
      const owner = above.get(column);
      if (!owner || (owner.cell.colSpan ?? 1) !== width) return undefined;
      if (owner.row.tracked && owner.row.tracked.kind !== row.tracked?.kind) return undefined;
      owner.cell.rowSpan = (owner.cell.rowSpan ?? 1) + 1;
      owners.set(column, owner);
    }
    rows.push({ ...row, children });
    above = owners;
  }
  return rows;
}
