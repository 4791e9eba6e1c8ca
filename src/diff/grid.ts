// Table rows as Word has them: a cell that spans rows leaves a placeholder in each row below it.
import type { Table, TableCell, TableRow } from "../document/nodes.ts";
import { type Grid, tableGrid } from "../document/table-grid.ts";

export type GridRow = Grid["rows"][number];

/** The runs of rows that spans tie together. */
export function bandsOf(table: Table): [GridRow, ...GridRow[]][] {
  const bands: [GridRow, ...GridRow[]][] = [];
  for (const line of tableGrid(table).rows) {
    const band = bands.at(-1);
    if (band && line.slots.some((slot) => slot.covered)) band.push(line);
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
    for (const { column, colSpan, cell, covered } of slots) {
      if (!cell) continue;
      if (!covered) {
        const { rowSpan: _, ...single } = cell;
        children.push(single);
        owners.set(column, { cell: single, row });
        continue;
      }
      const owner = above.get(column);
      if (!owner || (owner.cell.colSpan ?? 1) !== colSpan) return undefined;
      if (owner.row.tracked && owner.row.tracked.kind !== row.tracked?.kind) return undefined;
      owner.cell.rowSpan = (owner.cell.rowSpan ?? 1) + 1;
      owners.set(column, owner);
    }
    rows.push({ ...row, children });
    above = owners;
  }
  return rows;
}
