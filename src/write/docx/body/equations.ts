import { errorAt, messageOf } from "../../../document/findings.ts";
import type { Equation, InlineMath } from "../../../document/nodes.ts";
import { elementXml } from "../../../ooxml/xml-write.ts";
import { sequenceNumber } from "./captions.ts";
import { line } from "./flow.ts";
import { inOwnWords, withLiteralSigns } from "./math-signs.ts";
import { rewritten } from "./math-tree.ts";
import { numberRuns } from "./revisions.ts";
import { bookmark, formatted, tabRun, textRun } from "./runs.ts";
import type { Piece, RunScope, Scope, Writer } from "./writer.ts";

export function officeMath({ value, at }: InlineMath | Equation, scope: RunScope, writer: Writer): string {
  try {
    return elementXml(
      rewritten(writer.latexParser()(value), (nodes) =>
        withLiteralSigns(writer.forPdf ? nodes.flatMap(inOwnWords) : nodes),
      ),
    );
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
