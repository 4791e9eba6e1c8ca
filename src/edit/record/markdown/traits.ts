// What tells the nodes of two versions of a text apart.
import { sliceOf } from "../../../document/range.ts";
import { squeezed } from "../../../support/squeezed.ts";
import type { TypedNode } from "../../markers/markdown/typed-tree.ts";
import type { Traits } from "../siblings.ts";

export type Unit = TypedNode & Traits;

/** Places, and what the typed tree has as children. */
const NO_FACT = /^(?:at|range|inner|squares|children|caption|typed|boxes|rows)$/;

export const isComment = ({ node }: TypedNode): boolean => node.type === "comment";

/** An id that can be added without changing any text. An equation's id gives it a number. */
export const idOf = ({ node }: TypedNode): string | undefined =>
  node.type === "heading" || node.type === "table" || node.type === "figure" ? node.id : undefined;

/** All of a node but its children and its id. Markers can turn nodes of one shape into each other. */
export function shapeOf(text: string, typed: TypedNode): string {
  const { node, form } = typed;
  if (form === "codeLine") return sliceOf(text, typed);
  // Its column may have markers, which are compared with the columns.
  if (node.type === "tableCell") return `${form} ${node.colSpan} ${node.rowSpan}`;
  if (node.type === "text") return node.value.replace(/[ \t]+/g, " ");
  if (node.type === "footnote" || node.type === "linkDefinition") return squeezed(sliceOf(text, typed)).toLowerCase();
  if (node.type === "footnoteDefinition") return `^${node.name}`;
  const picture =
    node.type === "figure" && form === "compound"
      ? node.children.flatMap((block) => ("children" in block ? [block.children] : []))
      : [];
  const facts = {
    ...node,
    ...(form === "code" && { value: undefined, lines: undefined }),
    ...(node.type === "table" && { columns: node.columns.map((column) => ({ ...column, markers: undefined })) }),
    ...(idOf(typed) !== undefined && { id: undefined }),
    ...((node.type === "math" || node.type === "inlineMath") && { value: squeezed(node.value) }),
  };
  return JSON.stringify([form, facts, picture], (key, value) => (NO_FACT.test(key) ? undefined : value));
}

/** Equal for nodes that differ only in how they are wrapped, indented and escaped. */
export function signatureOf(text: string, typed: TypedNode): string {
  const inside = typed.children.filter((child) => !isComment(child)).map((child) => signatureOf(text, child));
  return `${shapeOf(text, typed)}#${idOf(typed) ?? ""}(${inside.join()})`;
}

function nameOf(typed: TypedNode): string | undefined {
  const { node } = typed;
  if (node.type === "footnoteDefinition") return `^${node.name}`;
  return node.type === "math" ? node.id : idOf(typed);
}

/** Blocks, items or rows, less the comments between them. */
export const unitsOf = (text: string, nodes: readonly TypedNode[]): Unit[] =>
  nodes
    .filter((node) => !isComment(node))
    .map((node) => ({
      ...node,
      name: nameOf(node),
      shape: shapeOf(text, node),
      signature: signatureOf(text, node),
      text: node.form === "item" ? sliceOf(text, node).replace(/^\w+[.)]/, "") : sliceOf(text, node),
    }));
