import { type TreeNode, walk } from "../document/walk.ts";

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
