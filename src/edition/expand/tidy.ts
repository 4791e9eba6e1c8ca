import type { Inline, Link, Styled, Text } from "../../document/nodes.ts";
import { sortedUnique } from "../../support/natural-order.ts";

const isWrapper = (node: Inline): node is Styled | Link =>
  "children" in node && node.type !== "footnote" && node.type !== "reference" && node.type !== "tracked";

const sameOrigin = (a: Inline, b: Inline): boolean =>
  (a.origin === b.origin || a.origin?.join() === b.origin?.join()) && a.moved?.at(-1)?.key === b.moved?.at(-1)?.key;

interface Line {
  readonly joinText: boolean;
  afterSpace: boolean;
}

/** Joins a node to the one before it, if they are of a piece. */
function merge(last: Inline | undefined, node: Inline, { joinText }: Line): boolean {
  if (last?.type === "tag" && node.type === "tag") last.cids = sortedUnique([...last.cids, ...node.cids]);
  else if (joinText && last?.type === "text" && node.type === "text" && sameOrigin(last, node))
    last.value += node.value;
  else return false;
  return true;
}

function append(nodes: Inline[], node: Inline, line: Line): void {
  const last = nodes.at(-1);
  if (node.type === "tag" && last?.type === "text" && last.value.endsWith(" ")) {
    // A tag clings to the word before it.
    const space: Text = { ...last, value: " " };
    last.value = last.value.slice(0, -1);
    if (last.value === "") nodes.pop();
    append(nodes, node, line);
    nodes.push(space);
  } else if (!merge(last, node, line)) nodes.push(node);
}

function collapse(nodes: Inline[], line: Line): Inline[] {
  const kept: Inline[] = [];
  for (const node of nodes) {
    if (node.type === "text") {
      if (node.value.includes("  ")) node.value = node.value.replace(/ {2,}/g, " ");
      if (line.afterSpace && node.value.startsWith(" ")) node.value = node.value.slice(1);
      if (node.value === "") continue;
      line.afterSpace = node.value.endsWith(" ");
    } else if (isWrapper(node)) {
      node.children = collapse(node.children, line);
      if (node.children.every((child) => child.type === "tag")) {
        for (const tag of node.children) append(kept, tag, line);
        continue;
      }
    } else if (node.type !== "tag") line.afterSpace = node.type === "break";
    append(kept, node, line);
  }
  return kept;
}

function trimEnd(nodes: Inline[]): void {
  const index = nodes.findLastIndex((node) => node.type !== "tag");
  const last = nodes[index];
  if (last?.type === "text" && last.value.endsWith(" ")) last.value = last.value.slice(0, -1);
  else if (last && isWrapper(last)) trimEnd(last.children);
  const isEmpty = last?.type === "text" ? last.value === "" : last && isWrapper(last) && last.children.length === 0;
  if (isEmpty) nodes.splice(index, 1);
}

/**
 * Closes the gaps that switching leaves in one line of text: doubled and outer spaces, empty emphasis, split words.
 * Without `joinText` each run of text stays the node that it was, and so keeps its provenance.
 */
export function tidy(nodes: Inline[], { joinText = true } = {}): Inline[] {
  const kept = collapse(nodes, { joinText, afterSpace: true });
  trimEnd(kept);
  return kept;
}
