// Accepts or rejects the tracked changes of a tree. It shares no code with the differ.
import type { Block } from "../../src/document/nodes.ts";
import { walk } from "../../src/document/walk.ts";

// biome-ignore lint/suspicious/noExplicitAny: it treats every kind of node alike
type Node = any;
type View = "accept" | "reject";

const BOOKKEEPING = ["at", "origin", "key", "position", "tracked", "renumbered", "id"];
const JOINED = ["emphasis", "strong", "subscript", "superscript", "add", "strike", "link"];

function joinNeighbours(nodes: Node[]): Node[] {
  const joined: Node[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    const alike = last && node.type === last.type && node.url === last.url;
    if (alike && (node.type === "text" || node.type === "inlineCode")) last.value += node.value;
    else if (alike && JOINED.includes(node.type)) last.children = joinNeighbours([...last.children, ...node.children]);
    else joined.push(node);
  }
  return joined;
}

function settleValue(value: Node, view: View): Node {
  if (typeof value !== "object" || value === null) return value;
  const stays = (revision: Node) => revision?.kind !== (view === "accept" ? "del" : "ins");
  if (Array.isArray(value)) {
    const kept = value.flatMap((node, index) => {
      if (node.type === "tracked") return stays(node) ? settleValue(node.children, view) : [];
      if (!stays(node.tracked)) return [];
      if (node.type !== "tableRow") return [settleValue(node, view)];
      const rowsLeft = (span = 1) => value.slice(index, index + span).filter((row) => stays(row.tracked)).length;
      const children = node.children.map((cell: Node) => ({ ...cell, rowSpan: rowsLeft(cell.rowSpan) }));
      return [settleValue({ ...node, children }, view)];
    });
    return joinNeighbours(kept);
  }
  const entries = Object.entries(value).filter(([key, part]) => part !== undefined && !BOOKKEEPING.includes(key));
  const node = Object.fromEntries(entries.map(([key, part]) => [key, settleValue(part, view)]));
  return value.renumbered && view === "reject" ? { ...node, number: value.renumbered.from } : node;
}

/** What prints, in a form that can be compared. A tree with no tracked changes is the same in both views. */
export const settle = (blocks: readonly Block[], view: View = "accept") => settleValue(blocks, view);

function textOf(node: Node): string {
  if (node.type === "tag") return `(#${node.cids})`;
  if (node.type === "bitFigure") return "bit figure";
  if (node.caption) return textOf(node.caption);
  return node.value ?? (node.children ?? []).map(textOf).join(node.type === "tableRow" ? "|" : "");
}

/** Each tracked change: `-old`, `+new` or `1 → 2`, with `cids` followed by ` @` and its CIDs. */
export function changesIn(blocks: readonly Block[], { cids = false } = {}) {
  const found: string[] = [];
  const note = (text: string, causes: readonly string[]) => found.push(cids ? `${text} @${causes}` : text);
  walk(blocks, (node: Node) => {
    const revision = node.type === "tracked" ? node : node.tracked;
    const { renumbered, number } = node.caption ?? node;
    if (revision) note((revision.kind === "ins" ? "+" : "-") + textOf(node), revision.cids);
    else if (renumbered) note(`${renumbered.from} → ${number}`, renumbered.cids);
    return !revision;
  });
  return found;
}

/** The lines of text that hold a tag. */
export function taggedLines(blocks: readonly Block[]) {
  const lines: Node[][] = [];
  walk(blocks, (node: Node) => {
    if (node.type === "paragraph" || node.type === "heading") lines.push(node.children);
    if (node.caption) lines.push(node.caption.children);
    for (const box of node.boxes ?? []) lines.push(box.first, box.last, box.name, box.width);
  });
  return lines.map((children) => textOf({ children })).filter((line) => line.includes("(#"));
}
