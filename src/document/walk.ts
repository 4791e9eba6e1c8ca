import type { Block, Inline, ListItem, TableCell, TableRow } from "./nodes.ts";

export type TreeNode = Block | Inline | ListItem | TableRow | TableCell;

/** Visits in reading order, captions and bit boxes too. A visitor that returns false skips what is inside the node. */
export function walk(nodes: readonly TreeNode[], visit: (node: TreeNode) => unknown): void {
  for (const node of nodes) {
    if (visit(node) === false) continue;
    if (node.type === "table" && node.caption) walk(node.caption.children, visit);
    if ("children" in node) walk(node.children, visit);
    if (node.type === "figure") walk(node.caption.children, visit);
    if (node.type !== "bitFigure") continue;
    for (const box of node.boxes) for (const part of [box.first, box.last, box.name, box.width]) walk(part, visit);
  }
}

/** The words alone: no tags, footnotes or deleted text. Blocks and cells are parted by line ends. */
export function plainText(nodes: readonly TreeNode[]): string {
  let text = "";
  walk(nodes, (node) => {
    if (node.type === "footnote" || (node.type === "tracked" && node.kind === "del")) return false;
    if ("tracked" in node && node.tracked?.kind === "del") return false;
    if (text && (node.type === "paragraph" || node.type === "heading" || node.type === "break")) text += "\n";
    if ("value" in node) text += node.value;
    return true;
  });
  return text;
}
