import type { Block } from "../document/nodes.ts";
import { isImplicitId, titleIds } from "../document/title-ids.ts";
import { plainText, walk } from "../document/walk.ts";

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

/**
 * Gives the name of each id's anchor. An id that comes from a title follows its newest wording, proposals included, so
 * its anchor is named by the printed words instead. A released draft then keeps its bytes whatever is proposed.
 */
export function anchorNames(anchors: ReadonlyMap<string, Block>): (id: string) => string {
  const idOf = titleIds();
  const names = new Map<string, string>();
  for (const [id, node] of anchors) {
    const title = node.type === "heading" ? node.children : "caption" in node && node.caption?.children;
    if (title && isImplicitId(id))
      names.set(
        id,
        idOf(plainText(title, ({ type }) => (type === "inlineMath" || type === "reference" ? "" : undefined))),
      );
  }
  return (id) => names.get(id) ?? id;
}
