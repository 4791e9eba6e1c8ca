// A redline as lines of plain text, with [-deleted-] and {+inserted+} words.
import type { Inline, Revision } from "../document/nodes.ts";
import { eachBranch, type TreeNode } from "../document/walk.ts";
import type { Whole } from "./causes.ts";
import { isTouched } from "./lines.ts";

/** Of a long stretch that stays, this many characters are shown beside a change. */
const CONTEXT = 36;

function marked(text: string, revision: Revision | undefined): string {
  if (!revision) return text;
  const shown = revision.move ? `(moved) ${text}` : text;
  return revision.kind === "del" ? `[-${shown}-]` : `{+${shown}+}`;
}

function markedText(node: TreeNode): string {
  if (node.type === "tracked") return marked(joined(node.children, ""), node);
  if (node.type === "inlineMath" || node.type === "math") return `$${node.value}$`;
  if (node.type === "image") return `(picture ${node.asset})`;
  if (node.type === "break") return " ";
  if (node.type === "footnote") return ` (footnote: ${joined(node.children, " ")})`;
  if (node.type === "bitFigure")
    return node.boxes.map(({ name, width }) => `${joined(name, "")}:${joined(width, "")}`).join(" | ");
  if ("value" in node) return node.value.replaceAll("\n", " ");
  const parts: string[] = [];
  const inlines = (nodes: Inline[]): number => parts.push(joined(nodes, ""));
  const blocks = (nodes: TreeNode[]): number => parts.push(joined(nodes, node.type === "tableRow" ? " | " : " "));
  eachBranch(node, { line: inlines, span: inlines, blocks });
  return parts.join(" ");
}

function joined(nodes: readonly TreeNode[], separator: string): string {
  return nodes
    .map((node) => marked(markedText(node), node.type !== "tableCell" && "tracked" in node ? node.tracked : undefined))
    .join(separator);
}

function shortened(line: string): string {
  const parts = line.split(/(\[-.*?-\]|\{\+.*?\+\})/);
  const pieces = parts.map((part, index) => {
    if (index % 2 === 1 || part.length <= 3 * CONTEXT) return part;
    const head = index > 0 ? part.slice(0, CONTEXT).replace(/\S*$/, "") : "";
    const tail = index < parts.length - 1 ? part.slice(-CONTEXT).replace(/^\S*/, "") : "";
    return `${head}…${tail}`;
  });
  return pieces.join("");
}

/** One line for each paragraph, item, row or caption that changes. */
export function changedLines(nodes: readonly Whole[], around?: Revision): string[] {
  return nodes.flatMap((node) => {
    const revision = around ?? node.tracked;
    if (!revision && !isTouched(node)) return [];
    const line = (text: string): string => (revision ? marked(text, revision) : shortened(text));
    const caption: Inline[] = ("caption" in node && node.caption?.children) || [];
    const title = caption.some((part) => revision || isTouched(part)) ? [line(joined(caption, ""))] : [];
    if (node.type === "code" && node.lines) return changedLines(node.lines, revision);
    const holdsBlocks =
      node.type === "table" ||
      node.type === "figure" ||
      node.type === "list" ||
      node.type === "listItem" ||
      node.type === "blockquote";
    return holdsBlocks ? [...title, ...changedLines(node.children, revision)] : line(markedText(node));
  });
}
