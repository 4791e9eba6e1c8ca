import type { Inline } from "../document/nodes.ts";
import { type TreeNode, walk } from "../document/walk.ts";

export function isDeleted(node: TreeNode): boolean {
  return node.type === "tracked" ? node.kind === "del" : "tracked" in node && node.tracked?.kind === "del";
}

/** The runs of inline nodes in these nodes. Without what is deleted, a redline has those of its new edition. */
export function linesIn(nodes: readonly TreeNode[], skip?: (node: TreeNode) => boolean): Inline[][] {
  const lines: Inline[][] = [];
  walk(nodes, (node) => {
    if (skip?.(node)) return false;
    if (node.type === "paragraph" || node.type === "heading" || node.type === "math") lines.push(node.children);
    else if ("caption" in node && node.caption) lines.push(node.caption.children);
    else if (node.type === "bitFigure")
      for (const box of node.boxes) lines.push(box.first, box.last, box.width, box.name);
    return true;
  });
  return lines;
}

/** Whether a redline shows a change in or of the node. */
export function isTouched(root: TreeNode): boolean {
  let touched = false;
  walk([root], (node) => {
    const renumbered = "renumbered" in node || ("caption" in node && node.caption?.renumbered !== undefined);
    touched ||= node.type === "tracked" || "tracked" in node || renumbered;
    return !touched;
  });
  return touched;
}
