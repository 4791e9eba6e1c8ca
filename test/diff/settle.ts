// Accepts or rejects the tracked changes of a tree. It shares no code with the differ.
import type { Block } from "../../src/document/nodes.ts";
import { walk } from "../../src/document/walk.ts";

// biome-ignore lint/suspicious/noExplicitAny: it treats every kind of node alike
type Node = any;
type View = "accept" | "reject";

const BOOKKEEPING = ["at", "origin", "key", "position", "tracked", "renumbered", "id", "moved"];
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

/** As Word removes tracked cells: a cell that spans a column that goes gets narrower. */
function withoutColumns(table: Node, stays: (revision: Node) => boolean): Node {
  const rowsLeft: number[] = [];
  const children = table.children.map((row: Node, top: number) => {
    let column = 0;
    const cells = row.children.map(({ colSpan = 1, ...cell }: Node) => {
      while (rowsLeft[column] > top) column++;
      const spanned = table.columns.slice(column, column + colSpan);
      for (const _ of spanned) rowsLeft[column++] = top + (cell.rowSpan ?? 1);
      const width = spanned.filter(({ tracked }: Node) => stays(tracked)).length;
      return width > 1 ? { ...cell, colSpan: width } : cell;
    });
    return { ...row, children: cells };
  });
  const columns = table.columns.filter(({ tracked }: Node) => stays(tracked));
  return { ...table, columns: columns.map(({ tracked, ...column }: Node) => column), children };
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
  if (value.type === "code") {
    const lines =
      value.lines ?? value.value.split("\n").map((line: string) => ({ children: [{ type: "text", value: line }] }));
    const texts = lines
      .filter((line: Node) => stays(line.tracked))
      .map((line: Node) => settleValue(line.children, view));
    return { type: "code", lang: value.lang, lines: texts.map((children: Node) => textOf({ children })) };
  }
  if (value.type === "table" && value.columns.some(({ tracked }: Node) => tracked))
    return settleValue(withoutColumns(value, stays), view);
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
    if (node.type === "tableCell") return true;
    if (revision)
      note((revision.move ? "moved " : "") + (revision.kind === "ins" ? "+" : "-") + textOf(node), revision.cids);
    else if (renumbered) note(`${renumbered.from} → ${number}`, renumbered.cids);
    return !revision || revision.move !== undefined;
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
