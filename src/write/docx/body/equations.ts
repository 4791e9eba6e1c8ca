import { errorAt, messageOf } from "../../../document/findings.ts";
import type { Equation, Inline, InlineMath } from "../../../document/nodes.ts";
import { elementXml } from "../../../ooxml/xml-write.ts";
import { measure } from "../text-width.ts";
import { sequenceNumber } from "./captions.ts";
import { flowXml, line, tableEnd } from "./flow.ts";
import { inOwnWords, withLiteralSigns } from "./math-signs.ts";
import { rewritten } from "./math-tree.ts";
import { numberRuns, trackedMathXml } from "./revisions.ts";
import { bookmark, breakRun, formatted, textRun } from "./runs.ts";
import { withoutOwnNumber } from "./styles.ts";
import { cellMarginsXml, cellWidthXml, cellXml, rowXml, tableXml } from "./table-xml.ts";
import type { Line, Piece, RunScope, Scope, Writer } from "./writer.ts";

const centred = '<w:jc w:val="center"/>';

export function officeMath({ value, at }: InlineMath | Equation, scope: RunScope, writer: Writer): string {
  try {
    const math = rewritten(writer.latexParser()(value), (nodes) =>
      withLiteralSigns(writer.forPdf ? nodes.flatMap(inOwnWords) : nodes),
    );
    return scope.revision ? trackedMathXml(math, scope.revision, writer) : elementXml(math);
  } catch (thrown) {
    const message = `This LaTeX cannot become a Word equation: ${messageOf(thrown)}`;
    writer.findings.push(errorAt("equation", message, at ?? writer.at));
    return textRun(value, formatted(scope, { style: "VerbatimChar" }), writer);
  }
}

const tagsAfter = ({ value, children }: Equation): Inline[] =>
  value === "" ? children.filter(({ type }) => type === "tag") : children;

/** Room for the number and the longest word of a tag. */
function labelWidth(node: Equation, writer: Writer): number {
  const { number, renumbered } = node;
  const numbers = [renumbered?.from, number].map((text) => (text ? `(${text})` : "")).join("");
  const longest = Math.max(
    measure([{ type: "text", value: numbers }], writer.ems.body).most,
    measure(tagsAfter(node), writer.ems.body).least,
  );
  return Math.ceil(longest + writer.ems.body);
}

/** Word sets an equation small unless it has a paragraph to itself, so its number and tags stand in a cell beside it. */
export function equation(node: Equation, scope: Scope, writer: Writer): Piece[] {
  const picture = node.value === "" ? node.children.filter((child) => child.type !== "tag") : [];
  const math =
    picture.length > 0
      ? writer.inlines(picture, scope)
      : officeMath(node, scope, writer).replace(/^<m:oMath>.*/s, "<m:oMathPara>$&</m:oMathPara>");
  const tags = writer.inlines(tagsAfter(node), scope);
  const number = numberRuns(node, scope, writer, (text, inner) =>
    text
      ? textRun("(", inner, writer) + sequenceNumber("equation", text, inner, writer) + textRun(")", inner, writer)
      : "",
  );
  const label =
    tags + (tags && number && breakRun) + bookmark(writer.targets.byNode.get(node)?.bookmark, number, writer);
  const paragraph = (runs: string, properties: string): Line =>
    line("Equation", withoutOwnNumber("Equation", writer) + properties, runs, scope, writer);
  if (!label) return [paragraph(math, centred)];
  const right = Math.min(labelWidth(node, writer), Math.floor(scope.width / 3));
  const left = Math.floor(scope.width) - right;
  // The same room on the left centres it on the page, unless the equation needs that room.
  const indent = measure([node], writer.ems.body).most < left - right ? `<w:ind w:left="${right}"/>` : "";
  const cell = (width: number, content: Line): string =>
    cellXml(`${cellWidthXml(width)}<w:vAlign w:val="center"/>`, flowXml([content], writer));
  const cells = cell(left, paragraph(math, indent + centred)) + cell(right, paragraph(label, '<w:jc w:val="right"/>'));
  const row = rowXml("<w:cantSplit/>", cells, scope.revision, writer);
  return [tableXml("TableNormal", cellMarginsXml(0), [left, right], row, writer), tableEnd(scope)];
}
