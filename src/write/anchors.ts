import type { Block } from "../document/nodes.ts";
import { walk } from "../document/walk.ts";

/** The node that carries each id's anchor: a redline may hold an id twice. */
export function anchorsOf(blocks: readonly Block[]): Map<string, Block> {
  const anchors = new Map<string, Block>();
  walk(blocks, (node) => {
    if ("id" in node && node.id !== undefined && (!anchors.has(node.id) || node.tracked?.kind !== "del")) {
      anchors.set(node.id, node);
    }
    return node.type !== "paragraph" && node.type !== "heading";
  });
  return anchors;
}
