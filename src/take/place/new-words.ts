// The inserted words of a region, as pieces for `rewrite`.
import { piecesOf } from "../../adopt/convert/inlines.ts";
import { readItem } from "../../adopt/convert/lists.ts";
import { type Piece, replaceRanges } from "../../adopt/convert/pieces.ts";
import { OBJECT } from "../../adopt/line.ts";
import { covers, type Range, rangeOf, sliceOf } from "../../document/range.ts";
import type { SourceInline } from "../../document/source-nodes.ts";
import { typedLabel } from "../labels.ts";
import type { PrintedLine } from "../printed/units.ts";
import { PARAGRAPH, tokensOf } from "../text.ts";
import { acceptedRuns } from "../word/accepted.ts";
import type { Item, Stretch } from "../word/model.ts";
import { formatOf, looksOf } from "../word/segments.ts";
import type { Placing } from "./context.ts";
import { cannotPlace } from "./placement.ts";
import type { Region } from "./regions.ts";
import type { TypedStretch } from "./typed-stretch.ts";
import { indentAt, type Typist } from "./typist.ts";

/** The looks that all of Word's line has by its style, and that the draft's line has no markup for. */
export function givenLooks({ runs, paragraphs }: Stretch, lines: readonly PrintedLine[]): string[] {
  const words = runs.old.filter(({ run }) => run.type === "text" && run.text.trim() !== "" && !run.format.script);
  const [first] = words;
  const [paragraph] = paragraphs;
  const styleLooks = paragraph && first ? looksOf(first.run, paragraph.style.format) : [];
  const shared = first
    ? looksOf(first.run).filter((look) => words.every(({ run }) => looksOf(run).includes(look)))
    : [];
  const spans = lines.flatMap((line) => line.spans.filter(({ computed }) => computed !== "label"));
  return [...styleLooks, ...shared].filter((look) => !spans.every(({ looks }) => looks.includes(look)));
}

/** What ends one paragraph of the source and begins the next, which looks like `next`. */
function paragraphBreak(
  { lines, source, glyphs }: TypedStretch,
  next: Item | undefined,
  { sources }: Placing,
): { typed: string; label: string } {
  const [line] = lines;
  if (line?.node.type !== "paragraph") cannotPlace("A heading or a caption cannot be split.");
  const indent = indentAt(source, glyphs[0]?.range.start ?? 0);
  const paragraph = next?.paragraph && { ...next.paragraph, runs: acceptedRuns(next.unit as Stretch, next) };
  const style = line.node.style ? ` {.${line.node.style}${line.node.continued ? " continued" : ""}}` : "";
  const item = line.parents.findLast(({ type }) => type === "listItem");
  if (item && next && readItem(paragraph)) {
    const { start } = rangeOf(sources.provenance(item).node);
    const label = /^\S+ +/.exec(source.slice(start, start + 16))?.[0] ?? "- ";
    return {
      typed: `${style}\n${indentAt(source, start)}${label}`,
      label: paragraph?.number ? "" : typedLabel(next.text, "item"),
    };
  }
  if (paragraph?.outline && line.parents.length === 0)
    return { typed: `\n\n${"#".repeat(paragraph.outline)} `, label: next ? typedLabel(next.text, "heading") : "" };
  return { typed: `${style}\n${indent.trimEnd()}\n${indent}`, label: "" };
}

/** A value that the replaced words quote stays live if the new words have it too. */
function keptValues(
  typed: TypedStretch,
  region: Region,
  range: Range,
  typist: Typist,
): (Range & { node: SourceInline })[] {
  const words = sliceOf(typed.stretch.text.now, range);
  const edges = new Set(tokensOf(words).flatMap(({ start, end }) => [start, end]));
  return typed.computedIn(region.old).flatMap(({ glyph }) => {
    const start = words.indexOf(glyph.shown);
    const end = start + glyph.shown.length;
    const isKept =
      glyph.node?.type === "value" && start === words.lastIndexOf(glyph.shown) && edges.has(start) && edges.has(end);
    const node: SourceInline = { type: "text", value: typist.keep(sliceOf(typed.source, glyph.range)) };
    return isKept ? { start: range.start + start, end: range.start + end, node } : [];
  });
}

function linePieces(typed: TypedStretch, region: Region, range: Range, placing: Placing, typist: Typist): Piece[] {
  const { stretch, lines, origin } = typed;
  const words = sliceOf(stretch.text.now, range);
  const cut = origin.isString ? undefined : placing.cutWords.get(words.trim());
  if (cut !== undefined) {
    const space = (has: boolean): Piece[] => (has ? [{ text: " ", marks: [] }] : []);
    const moved: Piece = { text: OBJECT, node: { type: "text", value: typist.keep(cut) }, marks: [] };
    return [...space(words.startsWith(" ")), moved, ...space(words.endsWith(" "))];
  }
  const given = givenLooks(stretch, lines);
  const context = placing.converter.context(origin.file, lines[0]?.clause ?? "picture", {
    fontMarksCode: !given.includes("inlineCode"),
  });
  const convert = (part: Range): Piece[] => piecesOf(acceptedRuns(stretch, part), formatOf(given), context, true);
  const found = placing.converter.references(stretch, "now").filter((reference) => covers(range, reference));
  const pieces: Piece[][] = [];
  let done = range.start;
  for (const { start, end, node } of [...found, ...keptValues(typed, region, range, typist)].sort(
    (a, b) => a.start - b.start,
  )) {
    if (start < done) continue;
    const covered = convert({ start, end });
    pieces.push(
      convert({ start: done, end: start }),
      replaceRanges(covered, [{ start: 0, end: covered.reduce((sum, { text }) => sum + text.length, 0), node }]),
    );
    done = end;
  }
  return [...pieces.flat(), ...convert({ start: done, end: range.end })];
}

/** The markers that a region lies in end before a new paragraph, and begin again in it. */
function bracketsAround(typed: TypedStretch, { old }: Region): { open: string; close: string } {
  const { start } = typed.glyphRange(old);
  const markers =
    typed.glyphs[start]?.markers.filter((marker) => typed.glyphs[start - 1]?.markers.includes(marker)) ?? [];
  const brackets = markers.flatMap(({ range, inner }) =>
    range && inner
      ? { open: typed.source.slice(range.start, inner.start), close: typed.source.slice(inner.end, range.end) }
      : [],
  );
  return {
    open: brackets.map(({ open }) => open).join(""),
    close: brackets
      .map(({ close }) => close)
      .reverse()
      .join(""),
  };
}

export function newWords(typed: TypedStretch, region: Region, placing: Placing, typist: Typist): Piece[] {
  const { stretch } = typed;
  const pieces: Piece[] = [];
  let start = region.now.start;
  const { open, close } = bracketsAround(typed, region);
  for (const [index, part] of sliceOf(stretch.text.now, region.now).split(PARAGRAPH).entries()) {
    const end = start + part.length;
    if (index > 0) {
      const from = start;
      const { typed: gap, label } = paragraphBreak(
        typed,
        stretch.items.now.find((item) => item.start === from),
        placing,
      );
      pieces.push({ text: PARAGRAPH, node: { type: "text", value: typist.keep(close + gap + open) }, marks: [] });
      start = Math.min(end, start + label.length);
    }
    for (const piece of linePieces(typed, region, { start, end }, placing, typist)) pieces.push(piece);
    start = end + 1;
  }
  return pieces;
}
