/** Receives the lists of nodes that a node holds. They are the tree's own arrays. */
export interface Branches<Node, InlineNode> {
  /** A whole line of text: that of a paragraph, a heading, a caption or a part of a box. */
  line(nodes: InlineNode[]): void;
  /** What an inline node wraps. */
  span(nodes: InlineNode[]): void;
  /** Blocks, items, rows or cells. */
  blocks(nodes: Node[]): void;
}

/** Treats all kinds of branch alike. */
export const everyBranch = <Node>(visit: (nodes: Node[]) => void): Branches<Node, Node> => ({
  line: visit,
  span: visit,
  blocks: visit,
});
