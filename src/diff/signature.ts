import { everyBranch } from "../document/branches.ts";
import { linesOfCode } from "../document/printed-code.ts";
import { eachBranch, type TreeNode } from "../document/walk.ts";

type Of<Type extends TreeNode["type"]> = TreeNode & { type: Type };

const none = (): string => "";

/** What a node prints beside its children, its number, its caption and its columns. */
const attributes: { [Type in TreeNode["type"]]: (node: Of<Type>) => string } = {
  text: none,
  inlineCode: none,
  inlineMath: (node) => node.value,
  break: none,
  emphasis: none,
  strong: none,
  subscript: none,
  superscript: none,
  add: none,
  strike: none,
  link: (node) => node.url,
  reference: (node) => `${node.part} ${node.target}`,
  image: (node) => `${node.asset} ${node.width} ${node.height} ${node.alt}`,
  footnote: none,
  tag: (node) => node.cids.join(),
  tracked: (node) => node.kind,
  paragraph: (node) => (node.role ?? "") + (node.style ? ` ${node.style} ${node.continued}` : ""),
  heading: (node) => `${node.depth} ${node.annex} ${node.number === ""}${node.style ?? ""}`,
  list: (node) => `${node.marker} ${node.start ?? 1}`,
  listItem: none,
  table: (node) => `${node.caption && node.caption.number === ""}`,
  tableRow: (node) => (node.header ? "header" : ""),
  tableCell: (node) => `${node.colSpan ?? 1} ${node.rowSpan ?? 1}`,
  figure: (node) => `${node.caption.number === ""}`,
  bitFigure: (node) => node.unit,
  math: (node) => `${node.number === ""} ${node.value}`,
  code: (node) => node.lang ?? "",
  blockquote: none,
  thematicBreak: (node) => node.page ?? "",
};

/** Nodes of one shape can be changed into each other by tracked changes inside them. */
export function shapeOf(node: TreeNode): string {
  return `${node.type} ${(attributes[node.type] as (node: TreeNode) => string)(node)}`;
}

function inside(node: TreeNode): string {
  if (node.type === "inlineCode") return node.value;
  if (node.type === "code") return signature(linesOfCode(node));
  let text = ("number" in node ? node.number : "caption" in node && node.caption?.number) || "";
  if (node.type === "table") text += node.columns.map((column) => column.align ?? "-");
  const add = (nodes: TreeNode[]): void => {
    text += `\0|${signature(nodes)}`;
  };
  eachBranch(node, everyBranch(add));
  return text;
}

/** Equal for nodes that print the same, wherever they come from and however their text is cut into nodes. */
export function signature(nodes: readonly TreeNode[]): string {
  let text = "";
  for (const node of nodes) text += node.type === "text" ? node.value : `\0(${shapeOf(node)}\0|${inside(node)}\0)`;
  return text;
}
