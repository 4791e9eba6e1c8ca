// Comparing one side of a stretch with the printed lines that it was matched to.
import { type Range, sliceOf } from "../../document/range.ts";
import { typedLabel, typedLabelLike } from "../labels.ts";
import type { Span } from "../printed/spans.ts";
import type { PrintedLine } from "../printed/units.ts";
import { BLANK, isBlankText, isEllipsis, overlaps, PARAGRAPH, readable, tokensOf, wordKey } from "../text.ts";
import type { Item, Stretch } from "../word/model.ts";
import { Correspondence, type Difference } from "./correspondence.ts";

/** Where Word's text has typed what the draft counts. Empty where it has not. */
export function labelRange({ text, start, end, paragraph }: Item, line: PrintedLine): Range {
  const typed = line.label ? typedLabelLike(text, line.label.kind, line.label.text) : "";
  if (line.label?.kind === "equation") return { start: end - typed.length, end };
  const isCounted = paragraph?.number !== undefined && line.label?.kind !== "heading";
  const own = line.label ? typedLabel(line.text, line.label.kind) : "";
  // A title may itself begin with a number.
  const isTitle = own !== "" && wordKey(typed) === wordKey(own) && wordKey(text).length <= wordKey(line.text).length;
  return { start, end: isCounted || isTitle ? start : start + typed.length };
}

/** A side's text with its labels blanked. */
export function withoutLabels(text: string, labels: readonly Range[]): string {
  return labels.reduce(
    (result, { start, end }) => result.slice(0, start) + BLANK.repeat(end - start) + result.slice(end),
    text,
  );
}

/** Printed lines as one text, in the way that a stretch has its paragraphs. */
export function joinedLines(lines: readonly PrintedLine[]): { text: string; spans: Span[] } {
  let text = "";
  const spans = lines.flatMap((line, index) => {
    text += index > 0 ? PARAGRAPH : "";
    const shift = text.length;
    text += line.text;
    return line.spans.map((span) => ({ ...span, start: span.start + shift, end: span.end + shift }));
  });
  return { text, spans };
}

export interface Comparison {
  readonly words: Correspondence;
  readonly spans: readonly Span[];
}

export function compareLines(text: string, items: readonly Item[], lines: readonly PrintedLine[]): Comparison {
  const labels = items.flatMap((item, index) => (lines[index] ? labelRange(item, lines[index]) : []));
  const printed = joinedLines(lines);
  return { words: new Correspondence(withoutLabels(text, labels), printed.text), spans: printed.spans };
}

/** Minus signs and decimal points are no mere punctuation: -1.5 is not 15. */
function numberSigns(text: string, range: Range): string {
  return Array.from(text.matchAll(/(?<![\p{L}\p{N})\u200b])[-–−](?=\d)|(?<=\d)\.(?=\d)/gu), ({ 0: sign, index }) =>
    range.start <= index && index < range.end ? sign.replace(/[–−]/, "-") : "",
  ).join("");
}

/**
 * `slight` is a matter of spaces, case, punctuation or objects. `reference` lies in the number or title of a reference.
 * `omitted` is what a quotation leaves out at its ends, or behind dots. `counted` is a label that Word counts, and
 * that the draft has as text.
 */
export type DifferenceKind = "slight" | "reference" | "omitted" | "counted" | "words";

export function kindOf(
  { word, printed }: Difference,
  { words, spans }: Comparison,
  item: Item | undefined,
): DifferenceKind {
  const [ours, theirs] = [sliceOf(words.word, word), sliceOf(words.printed, printed)];
  if (isEllipsis(ours)) return "omitted";
  const isAlike = wordKey(ours).replaceAll(" ", "") === wordKey(theirs).replaceAll(" ", "");
  if (isAlike && numberSigns(words.word, word) === numberSigns(words.printed, printed)) return "slight";
  const inReference = ({ start, end }: Range): boolean =>
    spans.some(
      (span) =>
        span.computed === "reference" && overlaps(span, { start: start + printed.start, end: end + printed.start }),
    );
  const tokens = tokensOf(theirs);
  if (tokens.length > 0 ? tokens.every(inReference) : isInsideReference(printed, spans)) return "reference";
  if (!isBlankText(ours)) return "words";
  if (word.start === 0 && wordKey(theirs) === wordKey(item?.paragraph?.number?.label ?? "")) return "counted";
  return word.start === 0 || word.end === words.word.length ? "omitted" : "words";
}

function isInsideReference({ start, end }: Range, spans: readonly Span[]): boolean {
  const isAt = (offset: number): boolean =>
    spans.some((span) => span.computed === "reference" && span.start <= offset && offset < span.end);
  return isAt(start - 1) && isAt(end);
}

const CONTEXT_WORDS = 2;

/** A range with a few words on each side. */
export function inContext(text: string, { start, end }: Range): string {
  const tokens = tokensOf(text).filter(({ key }) => wordKey(key) !== "");
  const from = tokens.filter((token) => token.end <= start).at(-CONTEXT_WORDS)?.start ?? 0;
  const to = tokens.filter((token) => token.start >= end)[CONTEXT_WORDS - 1]?.end ?? text.length;
  return text.slice(from, to);
}

/** Whether the file's words are those of an earlier edition. */
export function isExplained(
  { word }: Difference,
  { words }: Comparison,
  wasPrinted: (words: string) => boolean,
): boolean {
  return wasPrinted(inContext(words.word, word));
}

export function quoteOf({ word, printed }: Difference, { words }: Comparison): string {
  const [ours, theirs] = [inContext(words.word, word), inContext(words.printed, printed)].map(readable);
  return `the file has "${ours}", and the draft "${theirs}"`;
}

/** Whether the old side of a stretch leaves out some of the lines that it quotes. */
export function quotesPart({ text, items }: Stretch, lines: readonly PrintedLine[]): boolean {
  const comparison = compareLines(text.old, items.old, lines);
  return comparison.words.differences.some((difference) => kindOf(difference, comparison, items.old[0]) === "omitted");
}
