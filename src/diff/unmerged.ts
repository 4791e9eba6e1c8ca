import type { Block, Table, TableRow } from "../document/nodes.ts";
import { tableGrid } from "../document/table-grid.ts";

const tablesIn = (blocks: readonly Block[]): Table[] => blocks.filter((block) => block.type === "table");

function mergedColumns(tables: readonly Table[]): Set<number> {
  const bodies = tables.flatMap((table) => tableGrid(table).rows.filter(({ row }) => !row.header));
  return new Set(bodies.flatMap(({ slots }) => slots.flatMap(({ covered, column }) => (covered ? column : []))));
}

function unmergedRows(table: Table, columns: ReadonlySet<number>): TableRow[] {
  return tableGrid(table).rows.flatMap(({ row, slots }) => {
    if (row.header) return row;
    const cellsOf = (merged: boolean): TableRow["children"] =>
      slots.flatMap(({ cell, covered, column }) =>
        cell && !covered && columns.has(column) === merged ? { ...cell, rowSpan: 1 } : [],
      );
    const rows: TableRow[] = [
      ...cellsOf(true).map((cell): TableRow => ({ type: "tableRow", children: [cell] })),
      { ...row, children: cellsOf(false) },
    ];
    return rows.filter(({ children }) => children.length > 0);
  });
}

/**
 * Both prints with each cell of a merged column in a row of its own. A row is then the same row whether or not it is
 * the first of its span, which Word's tracking has to mind and a tag does not.
 */
export function unmerged(before: readonly Block[], after: readonly Block[]): [Block[], Block[]] {
  const columns = mergedColumns([...tablesIn(before), ...tablesIn(after)]);
  const plain = (blocks: readonly Block[]): Block[] =>
    blocks.map((block) =>
      block.type === "table" && columns.size > 0 ? { ...block, children: unmergedRows(block, columns) } : block,
    );
  return [plain(before), plain(after)];
}
