// The one traversal of the printed tree.
import { type Branches, everyBranch } from "./branches.ts";
import { extractText, type TextFor } from "./extract-text.ts";
import type { Block, Inline, ListItem, Revision, TableCell, TableRow } from "./nodes.ts";

export type TreeNode = Block | Inline | ListItem | TableRow | TableCell;

/** In reading order. A node type that is missing here fails to compile. */
export function eachBranch(node: TreeNode, branches: Branches<TreeNode, Inline>): void {
  switch (node.type) {
    case "text":
    case "inlineCode":
    case "inlineMath":
    case "break":
    case "image":
    case "tag":
    case "thematicBreak":
      break;
    case "paragraph":
    case "heading":
    case "math":
      branches.line(node.children);
      break;
    case "tableCell":
    case "tableRow":
    case "list":
    case "listItem":
    case "blockquote":
    case "footnote":
      branches.blocks(node.children);
      break;
    case "emphasis":
    case "strong":
    case "subscript":
    case "superscript":
    case "add":
    case "strike":
    case "link":
    case "reference":
    case "tracked":
      branches.span(node.children);
      break;
    case "table":
      if (node.caption) branches.line(node.caption.children);
      branches.blocks(node.children);
      break;
    case "figure":
      branches.blocks(node.children);
      branches.line(node.caption.children);
      break;
    case "code":
      if (node.lines) branches.blocks(node.lines);
      break;
    case "bitFigure":
      for (const box of node.boxes) for (const part of [box.first, box.last, box.name, box.width]) branches.line(part);
      break;
    default:
      node satisfies never;
  }
}

/** Visits every node in reading order. A visitor that returns false skips what is inside the node. */
export function walk(nodes: readonly TreeNode[], visit: (node: TreeNode) => unknown): void {
  const visitAll = (list: readonly TreeNode[]): void => {
    for (const node of list) if (visit(node) !== false) eachBranch(node, branches);
  };
  const branches = everyBranch<TreeNode>(visitAll);
  visitAll(nodes);
}

/** The lines of text in these nodes, in reading order, for a caller to read or to refill. */
export function linesIn(nodes: readonly TreeNode[], skip?: (node: TreeNode) => boolean): Inline[][] {
  const lines: Inline[][] = [];
  const visitAll = (list: readonly TreeNode[]): void => {
    for (const node of list) if (!skip?.(node)) eachBranch(node, branches);
  };
  const line = (list: Inline[]): void => {
    lines.push(list);
    visitAll(list);
  };
  const branches = { ...everyBranch<TreeNode>(visitAll), line };
  visitAll(nodes);
  return lines;
}

/** How a redline tracks the node itself. */
export const revisionOf = (node: TreeNode): Revision | undefined =>
  node.type === "tracked" ? node : "tracked" in node ? node.tracked : undefined;

/** Whether a redline deletes the node. */
export function isDeleted(node: TreeNode): boolean {
  return revisionOf(node)?.kind === "del";
}

/** The words alone, with line ends between lines of text. By default without tags, footnotes and deleted text. */
export function plainText(nodes: readonly TreeNode[], textFor?: TextFor<TreeNode>): string {
  return extractText(nodes, eachBranch, (node) => textFor?.(node) ?? (isDeleted(node) ? "" : undefined));
}
