import type { Revision } from "../document/nodes.ts";
import { type TreeNode, walk } from "../document/walk.ts";

/** How a redline tracks the node itself. */
export const revisionOf = (node: TreeNode): Revision | undefined =>
  node.type === "tracked" ? node : "tracked" in node ? node.tracked : undefined;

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
