// Most table cells hold nothing but words. They print as they are written, and most passes can skip them.
import type { TableCell, TableRow } from "../../document/nodes.ts";
import type { SourceRow } from "../../document/source-nodes.ts";

type Cell = SourceRow["children"][number] | TableCell;

const LOOSE_SPACE = /^ | $| {2}|^$/;

export function isPlainCell(cell: Cell): cell is TableCell {
  const block = cell.children[0];
  if (block === undefined) return true;
  if (cell.children.length > 1 || block.type !== "paragraph" || block.children.length > 1) return false;
  const text = block.children[0];
  return text?.type === "text" && !LOOSE_SPACE.test(text.value);
}

export const isPlainRow = (row: TableRow): boolean => row.children.every(isPlainCell);
