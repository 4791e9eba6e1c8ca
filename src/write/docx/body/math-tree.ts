import type { IContext } from "docx";
import { escapeXml } from "../escape.ts";
import { loadDocx, loadDocxMath } from "../libraries.ts";

export interface MathElement {
  name: string;
  attributes: Readonly<Record<string, unknown>>;
  children: MathNode[];
}

export type MathNode = MathElement | string;

export const element = (name: string, children: MathNode[]): MathElement => ({ name, attributes: {}, children });

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** From what `docx` makes of a component: `{name: content}`, with the attributes under `_attr`. */
function fromComponent(tree: unknown): MathNode[] {
  if (!isRecord(tree)) return [String(tree ?? "")];
  const [name, content] = Object.entries(tree)[0] ?? [];
  if (name === undefined || name === "_attr") return [];
  const children: unknown[] = Array.isArray(content) ? content : [content];
  const attributes =
    children
      .filter(isRecord)
      .map(({ _attr }) => _attr)
      .find(isRecord) ?? {};
  return [{ name, attributes, children: children.flatMap(fromComponent) }];
}

/** An `m:oMath` element. Throws, with the place, if the LaTeX is not understood. */
export function parseLatex(latex: string): MathNode[] {
  const math = new (loadDocx().Math)({ children: loadDocxMath().latexToMath(latex) });
  // Equations ask their context for nothing but the stack of their parents.
  const context = { stack: [] } as unknown as IContext;
  return fromComponent(math.prepForXml(context));
}

/** `adapt` may rewrite the children of each element. */
export function mathXml(nodes: readonly MathNode[], adapt: (siblings: readonly MathNode[]) => MathNode[]): string {
  const nodeXml = (node: MathNode): string => {
    if (typeof node === "string") return escapeXml(node);
    const attributes = Object.entries(node.attributes).map(([key, value]) =>
      value === undefined ? "" : ` ${key}="${escapeXml(String(value))}"`,
    );
    const content = mathXml(node.children, adapt);
    return `<${node.name}${attributes.join("")}${content ? `>${content}</${node.name}` : "/"}>`;
  };
  return adapt(nodes).map(nodeXml).join("");
}
