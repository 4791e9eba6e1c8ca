// The source of the lines that a stretch was matched to, and the way from Word's offsets into it.
import { BOX_COLUMNS, inlinesIn } from "../../document/bit-rows.ts";
import { type Range, sliceOf } from "../../document/range.ts";
import type { SourceInline } from "../../document/source-nodes.ts";
import type { SourceNode } from "../../document/walk-source.ts";
import { once } from "../../support/memoize.ts";
import { Correspondence } from "../match/correspondence.ts";
import {
  type Comparison,
  compareLines,
  isExplained,
  kindOf,
  labelRange,
  quoteOf,
  withoutLabels,
} from "../match/lines.ts";
import type { PrintedLine } from "../printed/units.ts";
import { tagPattern } from "../tags.ts";
import { blanked, isEmpty, overlaps, PARAGRAPH, touches } from "../text.ts";
import type { Stretch } from "../word/model.ts";
import { typedBoxes } from "./boxes.ts";
import { placeOf, type Survey } from "./context.ts";
import { type Glyph, glyphsOf, startsOf } from "./glyphs.ts";
import { cannotPlace } from "./placement.ts";
import type { TypedLine } from "./rewrite.ts";
import type { Source } from "./sources.ts";

/** Between two paragraphs that can be joined: blank lines, and what leads an item or a note. */
const PLAIN_GAP =
  /^[ \t]*(?:\{\.[^{}]*\}[ \t]*)?\n[\s>]*(?:(?:[-*+]|\d+[.)]|[a-z]+\))\s+|#+\s+)?(?:NOTE[\s\d]*[—–:-]+\s*)?$/;

const CANNOT_JOIN = "These paragraphs cannot be joined: in the source, more than a blank line stands between them.";

function inlinesOf(line: PrintedLine, node: SourceNode, survey: Survey): readonly SourceInline[] {
  if (node.type === "paragraph" || node.type === "heading") return node.children;
  if (node.type === "table" || node.type === "figure") return node.caption ?? [];
  const box = node.type === "bitFigure" && line.box !== undefined ? typedBoxes(node, survey)[line.box] : undefined;
  return box
    ? inlinesIn(box, BOX_COLUMNS.name)
    : (namesOf(node)[line.box ?? -1] ?? cannotPlace("These words cannot be edited by themselves."));
}

const namesOf = (node: SourceNode): SourceInline[][] =>
  node.type === "bitFigure" ? node.boxes.map(({ name }) => name) : [];

export function linesOf(stretch: Stretch, survey: Survey): PrintedLine[] {
  return stretch.items.old.map((item) => {
    const place = placeOf(item, survey);
    return place.type === "line" ? place : cannotPlace("The draft has a table here.");
  });
}

/** Refuses an edit of words that the draft has not, and any edit of a passage that misquotes it. */
export function checkQuote(
  stretch: Stretch,
  lines: readonly PrintedLine[],
  edited: readonly Range[],
  survey: Survey,
): void {
  const comparison = compareLines(stretch.text.old, stretch.items.old, lines);
  for (const difference of comparison.words.differences) {
    if (kindOf(difference, comparison, stretch.items.old[0]) !== "words") continue;
    const meets = edited.some((range) =>
      (isEmpty(range) || isEmpty(difference.word) ? touches : overlaps)(range, difference.word),
    );
    const isMisquote = survey.quotes && !isExplained(difference, comparison, survey.wasPrinted);
    if (isMisquote) cannotPlace(`The passage misquotes the draft: ${quoteOf(difference, comparison)}.`);
    if (meets)
      cannotPlace(
        `It meets a change that the draft has had since the file was made: ${quoteOf(difference, comparison)}.`,
      );
  }
}

export class TypedStretch implements TypedLine {
  readonly stretch: Stretch;
  readonly lines: readonly PrintedLine[];
  readonly origin: Source;
  readonly source: string;
  readonly glyphs: Glyph[] = [];
  readonly inPipes: boolean;
  readonly #starts: number[];
  readonly #lastingGaps = new Set<Glyph>();
  readonly #words: Comparison["words"];
  readonly #back: () => Correspondence;

  constructor(stretch: Stretch, lines: readonly PrintedLine[], origin: Source, survey: Survey) {
    const { sources } = survey;
    this.stretch = stretch;
    this.lines = lines;
    this.origin = origin;
    this.source = origin.text;
    let end: number | undefined;
    for (const line of lines) {
      const nodes = inlinesOf(line, sources.provenance(line.node).node, survey);
      if (end !== undefined) {
        const range = { start: end, end: nodes[0]?.range?.start ?? end };
        if (sources.sourceOf(line)?.text !== origin.text) cannotPlace(CANNOT_JOIN);
        const gap: Glyph = { role: "gap", shown: PARAGRAPH, range, wrappers: [], markers: [] };
        if (!PLAIN_GAP.test(sliceOf(origin.text, range)) || line.node.type !== "paragraph") this.#lastingGaps.add(gap);
        this.glyphs.push(gap);
      }
      for (const glyph of glyphsOf(nodes, line, origin.text, sources.draft)) this.glyphs.push(glyph);
      end = nodes.at(-1)?.range?.end;
    }
    this.inPipes = !origin.isString && lines.some((line) => line.node.type === "bitFigure" || sources.isInPipes(line));
    this.#starts = startsOf(this.glyphs);
    const shown = blanked(this.glyphs.map((glyph) => glyph.shown).join(""), tagPattern(sources.draft.document.style));
    const labels = stretch.items.old.flatMap((item, index) => (lines[index] ? labelRange(item, lines[index]) : []));
    const word = withoutLabels(stretch.text.old, labels);
    this.#words = new Correspondence(word, shown);
    this.#back = once(() => new Correspondence(shown, word));
  }

  /** Where a range of Word's old text is in what the glyphs show. */
  shownRange(range: Range): Range {
    const isAtStart = this.#words.word.slice(0, range.start).replaceAll("\u200b", "").trim() === "";
    const start = this.#words.printedOffset(range.start, isEmpty(range) && !isAtStart ? "before" : "after");
    const end = isEmpty(range) ? start : this.#words.printedOffset(range.end, "before");
    if (start === undefined || end === undefined) cannotPlace("The draft has other words at this place than the file.");
    return { start, end: Math.max(start, end) };
  }

  /** The references and values that a range of Word's old text cuts into or covers, each with its range in that text. */
  computedIn(range: Range): { glyph: Glyph; range: Range }[] {
    return this.glyphs.flatMap((glyph, index) => {
      if (glyph.node?.type !== "ref" && glyph.node?.type !== "value") return [];
      const start = this.#back().printedOffset(this.#starts[index] ?? 0, "after");
      const end = this.#back().printedOffset(this.#starts[index + 1] ?? 0, "before");
      return start !== undefined && end !== undefined && overlaps({ start, end }, range)
        ? { glyph, range: { start, end } }
        : [];
    });
  }

  /** The indexes of the glyphs that show a range of Word's old text. An insertion stays outside markers where it can. */
  glyphRange(range: Range): Range {
    const shown = this.shownRange(range);
    const starts = this.#starts;
    const last = starts.findLastIndex((offset) => offset <= shown.start);
    if (!isEmpty(shown)) {
      const end = starts.findIndex((offset) => offset >= shown.end);
      if (this.glyphs.slice(last, end).some((glyph) => this.#lastingGaps.has(glyph))) cannotPlace(CANNOT_JOIN);
      return { start: last, end };
    }
    const depthBefore = (index: number): number => {
      const [before, after] = [this.glyphs[index - 1], this.glyphs[index]];
      const shared = before?.markers.filter((marker) => after?.markers.includes(marker)).length ?? 0;
      return shared + (before?.role === "syntax" && after?.role === "syntax" ? 0.5 : 0);
    };
    let best = Math.min(last, starts.indexOf(starts[last] ?? 0));
    for (let index = best + 1; index <= last; index++) if (depthBefore(index) < depthBefore(best)) best = index;
    return { start: best, end: best };
  }
}
