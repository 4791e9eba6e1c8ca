// Edits of text that has no inline markup: a line of code, an equation, a figure's picture, a box's position or width.
import { convertGraphic } from "../../adopt/convert/graphics.ts";
import { OBJECT } from "../../adopt/line.ts";
import { toLatex } from "../../adopt/math/latex.ts";
import { withoutNumber } from "../../adopt/outline/equations.ts";
import { type Range, rangeOf, sliceOf } from "../../document/range.ts";
import type { SourceEquation, SourceFigure } from "../../document/source-nodes.ts";
import { isImplicitId } from "../../document/title-ids.ts";
import { lineEnd, type Splice } from "../../edit/splices.ts";
import { typedLabel } from "../labels.ts";
import { Correspondence } from "../match/correspondence.ts";
import type { PrintedLine } from "../printed/units.ts";
import { isBlankText, PARAGRAPH } from "../text.ts";
import type { Stretch } from "../word/model.ts";
import { boxSplice } from "./boxes.ts";
import type { Placing } from "./context.ts";
import { cannotPlace, type Placement } from "./placement.ts";
import type { Region } from "./regions.ts";
import type { Source } from "./sources.ts";
import { indentAt, indented, Typist } from "./typist.ts";

/** Where a line of a listing is typed, without its indentation and markers. */
export function codeRange(line: PrintedLine, { text }: Source, { sources }: Pick<Placing, "sources">): Range {
  const block = rangeOf(sources.provenance(line.node).node);
  const printed = line.node.type === "code" ? line.node.value.split("\n") : [];
  let offset = /^\s*(```|~~~)/.test(sliceOf(text, block)) ? lineEnd(text, block.start) + 1 : block.start;
  for (const [index, value] of printed.entries()) {
    // Lines that a marker switches off lie between those that print.
    while (offset < block.end && !text.slice(offset, lineEnd(text, offset)).endsWith(value))
      offset = lineEnd(text, offset) + 1;
    const end = lineEnd(text, offset);
    if (index === line.codeLine && offset < block.end) return { start: end - value.length, end };
    offset = end + 1;
  }
  return cannotPlace("This line of code is not typed as it prints.");
}

function codeSplice(
  regions: readonly Region[],
  { text }: Stretch,
  lines: readonly PrintedLine[],
  source: Source,
  placing: Placing,
): Splice {
  const [first, last] = [lines[0], lines.at(-1)].map((line) => codeRange(line as PrintedLine, source, placing)) as [
    Range,
    Range,
  ];
  const printed = lines.map((line) => line.text).join(PARAGRAPH);
  const words = new Correspondence(text.old, printed);
  const offsetOf = (offset: number, cling: "before" | "after"): number =>
    (text.old === printed ? offset : words.printedOffset(offset, cling)) ??
    cannotPlace("The draft has other code at this place than the file.");
  const edited = regions.reduceRight(
    (code, { old, now }) =>
      code.slice(0, offsetOf(old.start, "after")) + sliceOf(text.now, now) + code.slice(offsetOf(old.end, "before")),
    printed,
  );
  const indent = indentAt(source.text, rangeOf(placing.sources.provenance((lines[0] as PrintedLine).node).node).start);
  return {
    start: first.start,
    end: last.end,
    text: indented(edited.replaceAll(PARAGRAPH, "\n").replaceAll("\u00a0", " "), indent),
  };
}

function equationSplice(node: SourceEquation, { runs, text }: Stretch, source: Source): Splice {
  const [math, more] = runs.now.flatMap(({ run }) => (run.type === "math" ? run : []));
  const beside = text.now.slice(0, text.now.length - typedLabel(text.now, "equation").length).replace(OBJECT, "");
  if (!math || more || !isBlankText(beside))
    cannotPlace("The line of an equation holds nothing but one equation and its number.");
  const range = rangeOf(node);
  const id = node.id && !isImplicitId(node.id) ? node.id : undefined;
  const typed = new Typist(source).blocks([{ type: "math", id, value: withoutNumber(toLatex(math.omml)) }]);
  return { ...range, text: indented(typed, indentAt(source.text, range.start)) };
}

/** The short form of a figure has the picture's path after its caption. */
function pictureSplice(figure: SourceFigure, { runs }: Stretch, source: Source, { converter }: Placing): Splice {
  const graphics = runs.now.flatMap(({ run }) => (run.type === "graphic" ? run : []));
  const context = converter.context(source.file, figure.id ?? "figure");
  const children = graphics.flatMap((graphic) => convertGraphic(graphic, context));
  const [image, more] = children;
  const range = rangeOf(figure);
  const typed = sliceOf(source.text, range);
  const path = /\]\((?:<[^>]*>|[^\s)]*)(?=(?:\s+"(?:[^"\\]|\\.)*")?\)\{[^{}]*\}\s*$)/.exec(typed);
  if (image?.type !== "image" || more || !path)
    cannotPlace("A figure's picture can be replaced only by one other picture that the draft can print.");
  const rest = typed.slice(path.index + path[0].length).replace(/\s+width=\d+/, "");
  const text = `](${image.url}${image.width ? rest.replace(/\}\s*$/, ` width=${image.width}}`) : rest}`;
  return { start: range.start + path.index, end: range.end, text };
}

/** Undefined if the lines are ordinary text. */
export function placeLiteral(
  regions: readonly Region[],
  stretch: Stretch,
  lines: readonly PrintedLine[],
  source: Source,
  placing: Placing,
): Placement | undefined {
  const [line] = lines;
  if (!line) return undefined;
  const [node, parent] = source.isString
    ? [placing.sources.provenance(line.node).node]
    : placing.sources.ownersOf(line);
  const edits = regions.flatMap((region) => region.edits);
  const placement = (splice: Splice | undefined): Placement | undefined =>
    splice && { edits, splices: [source.toFile(splice)] };
  if (node?.type === "code") return placement(codeSplice(regions, stretch, lines, source, placing));
  if (node?.type === "math") return placement(equationSplice(node, stretch, source));
  if (node?.type === "bitFigure" && !source.isString && edits[0])
    return placement(boxSplice(edits[0], source, placing));
  const isShortFigure =
    node?.type === "paragraph" && parent?.type === "figure" && source.text.startsWith("![", rangeOf(parent).start);
  return isShortFigure ? placement(pictureSplice(parent, stretch, source, placing)) : undefined;
}
