import type { Block, Cids, Inline, ListItem, TableCell, TableRow } from "../../document/nodes.ts";
import { sortedUnique } from "../../support/natural-order.ts";
import { isPlainCell } from "./plain.ts";

export function appendTag(line: Inline[], cids: Cids): void {
  const last = line.at(-1);
  if (last?.type === "tag") line.pop();
  line.push({ type: "tag", cids: sortedUnique(last?.type === "tag" ? [...last.cids, ...cids] : cids) });
}

export const tagParagraph = (cids: Cids): Block => ({
  type: "paragraph",
  children: [{ type: "tag", cids: sortedUnique(cids) }],
});

/** A copy in the cell's place, as the cell may be shared with the source. */
function ownLastCell({ children: cells }: TableRow): TableCell | undefined {
  const index = cells.findLastIndex((cell) => cell.children.length > 0);
  const cell = cells[index];
  if (cell && isPlainCell(cell)) cells[index] = structuredClone(cell);
  return cells[index];
}

/** The line of text that ends a block, or a table's or figure's caption. */
function lastLine(node: Block | ListItem | TableRow | undefined): Inline[] | undefined {
  switch (node?.type) {
    case "paragraph":
    case "heading":
    case "math":
      return node.children;
    case "figure":
      return node.caption.children;
    case "table":
      return node.caption?.children ?? lastLine(node.children.at(-1));
    case "tableRow":
      return lastLine(ownLastCell(node)?.children.at(-1));
    case "listItem":
      return lastLine(node.children.findLast((child) => child.type !== "list") ?? node.children.at(-1));
    case "list":
    case "blockquote":
      return lastLine(node.children.at(-1));
    default:
      return undefined;
  }
}

/** Puts a tag at the end of the node. False if it has no text to hold one. */
export function tagEnd(node: Block | ListItem | TableRow | undefined, cids: Cids): boolean {
  if (cids.length === 0) return true;
  const line = lastLine(node);
  if (line) appendTag(line, cids);
  return line !== undefined;
}
