import type { Block, Inline, ListItem, TableCell, TableRow } from "./nodes.ts";

export type TreeNode = Block | Inline | ListItem | TableRow | TableCell;

/** Visits in reading order, captions and bit boxes too. A visitor that returns false skips what is inside the node. */
export function walk(nodes: readonly TreeNode[], visit: (node: TreeNode) => unknown): void {
  for (const node of nodes) if (visit(node) !== false) walkInside(node, visit);
}

function walkInside(node: TreeNode, visit: (node: TreeNode) => unknown): void {
  switch (node.type) {
    case "text":
    case "inlineCode":
    case "inlineMath":
    case "break":
    case "image":
    case "tag":
    case "code":
    case "thematicBreak":
      break;
    case "table":
      walk(node.caption?.children ?? [], visit);
      walk(node.children, visit);
      break;
    case "figure":
      walk(node.children, visit);
      walk(node.caption.children, visit);
      break;
    case "bitFigure":
      for (const box of node.boxes) for (const part of [box.first, box.last, box.name, box.width]) walk(part, visit);
      break;
    default:
      walk(node.children, visit);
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
