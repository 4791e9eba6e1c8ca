import type { SourceColumn, SourceTable } from "./source-nodes.ts";
import { tableGrid } from "./table-grid.ts";

export const hasMarkedColumns = ({ columns }: SourceTable): boolean => columns.some(({ markers }) => markers?.length);

/** The table with only some of its columns. A merged cell gets narrower, and goes with the last column that it spans. */
export function keepColumns(table: SourceTable, keeps: (column: SourceColumn) => boolean): SourceTable {
  const kept = table.columns.map(keeps);
  const children = tableGrid(table).rows.map(({ row, slots }) => ({
    ...row,
    children: slots.flatMap(({ cell, covered, column, colSpan }) => {
      const width = kept.slice(column, column + colSpan).filter(Boolean).length;
      if (!cell || covered || width === 0) return [];
      if (width === colSpan) return cell;
      const { colSpan: _, ...narrowed } = cell;
      return width > 1 ? { ...narrowed, colSpan: width } : narrowed;
    }),
  }));
  return { ...table, columns: table.columns.filter((_, index) => kept[index]), children };
}
