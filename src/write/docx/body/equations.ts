import type { IContext } from "docx";
import { errorAt, messageOf } from "../../../document/findings.ts";
import type { Equation, InlineMath } from "../../../document/nodes.ts";
import { escapeXml } from "../escape.ts";
import { loadDocx, loadDocxMath } from "../libraries.ts";
import { sequenceNumber } from "./captions.ts";
import { line, type Piece } from "./flow.ts";
import { numberRuns } from "./revisions.ts";
import { bookmark, formatted, tabRun, textRun } from "./runs.ts";
import type { RunScope, Scope, Writer } from "./writer.ts";

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** Prints the tree that `docx` makes of a component: `{name: content}`, with the attributes under `_attr`. */
function treeXml(tree: unknown): string {
  if (!isRecord(tree)) return escapeXml(String(tree ?? ""));
  const [name, content] = Object.entries(tree)[0] ?? [];
  if (name === undefined || name === "_attr") return "";
  const children: unknown[] = Array.isArray(content) ? content : [content];
  const attributes = children
    .flatMap((child) => (isRecord(child) && isRecord(child._attr) ? Object.entries(child._attr) : []))
    .map(([key, value]) => (value === undefined ? "" : ` ${key}="${escapeXml(String(value))}"`));
  return `<${name}${attributes.join("")}>${children.map(treeXml).join("")}</${name}>`;
}

export function officeMath({ value, at }: InlineMath | Equation, scope: RunScope, writer: Writer): string {
  const docx = loadDocx();
  const { latexToMath } = loadDocxMath();
  try {
    // Equations ask their context for nothing but the stack of their parents.
    const context = { stack: [] } as unknown as IContext;
    return treeXml(new docx.Math({ children: latexToMath(value) }).prepForXml(context));
  } catch (thrown) {
    const message = `This LaTeX cannot become a Word equation: ${messageOf(thrown)}`;
    writer.findings.push(errorAt("equation", message, at ?? writer.at));
    return textRun(value, formatted(scope, { style: "VerbatimChar" }), writer);
  }
}

/** Tabs centre the equation and put its number at the right margin. */
export function equation(node: Equation, scope: Scope, writer: Writer): Piece[] {
  const math = officeMath(node, scope, writer);
  const tags = writer.inlines(node.children, scope);
  const number = numberRuns(node, scope, writer, (text, inner) =>
    text
      ? textRun("(", inner, writer) + sequenceNumber("equation", text, inner, writer) + textRun(")", inner, writer)
      : "",
  );
  const label = bookmark(writer.targets.byNode.get(node)?.bookmark, number, writer);
  if (!label && !tags && math.startsWith("<m:oMath") && !scope.revision) {
    return [line("Equation", "", `<m:oMathPara>${math}</m:oMathPara>`, scope, writer)];
  }
  const runs = tabRun + math + tags + (label && tabRun + label);
  return [line("Equation", scope.width === writer.page.width ? "" : narrowTabs(scope, writer), runs, scope, writer)];
}

function narrowTabs({ width }: Scope, { page }: Writer): string {
  const stops = (room: number, kinds: readonly string[]): string =>
    kinds.map((kind, index) => `<w:tab w:val="${kind}" w:pos="${Math.round((room * (index + 1)) / 2)}"/>`).join("");
  return `<w:tabs>${stops(page.width, ["clear", "clear"])}${stops(width, ["center", "right"])}</w:tabs>`;
}
