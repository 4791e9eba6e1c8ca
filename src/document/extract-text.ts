// The one text extraction, for both trees: see `plainText` and `sourceText`.
import type { Branches } from "./branches.ts";

/** The text that stands for a node and all in it. Undefined leaves the node to the default. */
export type TextFor<Node> = (node: Node) => string | undefined;

interface AnyNode {
  readonly type: string;
  readonly value?: string;
}

export function extractText<Node extends AnyNode>(
  nodes: readonly Node[],
  branchesOf: (node: Node, branches: Branches<Node, Node>) => void,
  textFor: TextFor<Node> | undefined,
): string {
  let text = "";
  let lineEnded = false;
  const span = (list: readonly Node[]): void => {
    for (const node of list) {
      // Nodes have many shapes, so each look at one is slow.
      const { type } = node;
      const own = textFor?.(node) ?? (type === "footnote" ? "" : node.value);
      if (type === "break" && own === undefined) lineEnded = true;
      else if (own === undefined) branchesOf(node, branches);
      else if (own !== "") {
        text += lineEnded && text !== "" ? `\n${own}` : own;
        lineEnded = false;
      }
      lineEnded ||= type === "code" || type === "math";
    }
  };
  const apart = (list: readonly Node[]): void => {
    lineEnded = true;
    span(list);
    lineEnded = true;
  };
  const branches = { span, line: apart, blocks: apart };
  span(nodes);
  return text;
}
