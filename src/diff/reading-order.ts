import type { Block, ListItem, Revision } from "../document/nodes.ts";

/** The text before the first heading counts as the deepest section. */
const depthOf = ([first]: readonly (Block | ListItem)[]): number =>
  first?.type === "heading" ? first.depth : Infinity;

function sectionsOf<Node extends Block | ListItem>(nodes: readonly Node[]): Node[][] {
  const sections: Node[][] = [];
  for (const node of nodes) {
    if (node.type === "heading" || sections.length === 0) sections.push([]);
    sections.at(-1)?.push(node);
  }
  return sections;
}

/** Deleted blocks come first, except that no inserted one may seem to belong to a deleted clause. */
export function inReadingOrder<Node extends Block | ListItem>(tracked: readonly Node[]): Node[] {
  const side = (kind: Revision["kind"]): Node[][] =>
    sectionsOf(tracked.filter((node) => node.tracked?.kind === kind)).reverse();
  const [deleted, inserted] = [side("del"), side("ins")];
  const ordered: Node[][] = [];
  while (deleted.length > 0 && inserted.length > 0) {
    const next = depthOf(inserted.at(-1) ?? []) > depthOf(deleted.at(-1) ?? []) ? inserted : deleted;
    ordered.push(next.pop() ?? []);
  }
  return [...ordered, ...deleted.reverse(), ...inserted.reverse()].flat();
}
