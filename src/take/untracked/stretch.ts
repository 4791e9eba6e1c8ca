// Makes hunks of the places where a paragraph differs from its base edition and tracks no change.
import { OBJECT } from "../../adopt/line.ts";
import { type Range, sliceOf } from "../../document/range.ts";
import type { RunFormat, WordParagraph } from "../../office/docx/model.ts";
import { typedLabel } from "../labels.ts";
import type { Difference } from "../match/correspondence.ts";
import { type Comparison, compareLines, joinedLines, kindOf, labelRange } from "../match/lines.ts";
import type { Span } from "../printed/spans.ts";
import type { PrintedLine } from "../printed/units.ts";
import { isBlankText, overlaps, tokensOf, touches, wordKey } from "../text.ts";
import {
  type BySide,
  type Hunk,
  type Item,
  type PlacedRun,
  type Side,
  type Stretch,
  UNTRACKED,
} from "../word/model.ts";
import { formatOf, looksOf } from "../word/segments.ts";
import { lineItems } from "../word/stretch.ts";

/** How closely a file must follow the draft. */
export interface Standard {
  /** This tool wrote it, so punctuation, spaces and formatting count too. */
  readonly isExact: boolean;
  readonly isWhole: boolean;
}

function counts(
  difference: Difference,
  comparison: Comparison,
  stretch: Stretch,
  { isExact, isWhole }: Standard,
): boolean {
  const kind = kindOf(difference, comparison, stretch.items.old[0]);
  const [word, printed] = [
    sliceOf(comparison.words.word, difference.word),
    sliceOf(comparison.words.printed, difference.printed),
  ];
  if (kind === "words") return true;
  if (kind === "omitted") return isWhole;
  if (kind === "reference") return isExact && isWhole;
  if (kind === "counted" || !isExact) return false;
  // A tag takes a space with it, and a template may set a style in capitals.
  if (isBlankText(word + printed)) return stretch.tags.length === 0 && !printed.includes("\u200b");
  return wordKey(word) === "" || stretch.text.old !== stretch.text.old.toUpperCase();
}

const comparable = (looks: readonly string[], given: readonly string[]): string =>
  looks
    .filter((look, index) => look !== "inlineCode" && !given.includes(look) && looks.indexOf(look) === index)
    .sort()
    .join();

/** The words of a side that the draft has in another look. */
function restyledWords(
  stretch: Stretch,
  side: Side,
  { words, spans }: Comparison,
  lines: readonly PrintedLine[],
): Difference[] {
  const hasRole = lines.some(
    ({ node, parents }) =>
      node.type !== "paragraph" || node.role || parents.some((parent) => "header" in parent && parent.header),
  );
  return stretch.runs[side].flatMap(({ run, start, end }) => {
    if (run.type !== "text") return [];
    const style = stretch.items[side].findLast((item) => item.start <= start)?.paragraph?.style.format;
    const given = [
      ...looksOf(run, style ?? {}),
      ...(hasRole ? ["strong", ...(lines[0]?.node.type === "paragraph" ? [] : ["emphasis"])] : []),
    ];
    const own = comparable(looksOf(run), given);
    // Where the texts are equal, the run can only be on the spans at its own offsets.
    const beside = words.word === words.printed ? spans.filter((span) => overlaps(span, { start, end })) : spans;
    if (beside.every(({ looks }) => comparable(looks, given) === own)) return [];
    return tokensOf(words.word.slice(start, end)).flatMap((token) => {
      const word = { start: start + token.start, end: start + token.end };
      const from = words.differences.some((one) => overlaps(one.word, word))
        ? undefined
        : words.printedOffset(word.start, "after");
      const span = from === undefined ? undefined : spans.find((one) => one.start <= from && from < one.end);
      const differs = span && !span.asker && comparable(span.looks, given) !== own;
      return differs && from !== undefined ? { word, printed: { start: from, end: from + word.end - word.start } } : [];
    });
  });
}

/** A paragraph that is a heading or an item on one side only. */
function withOldLook(paragraph: WordParagraph, { node, label }: PrintedLine, text: string): WordParagraph {
  if (paragraph.reformatted || (node.type !== "paragraph" && node.type !== "heading")) return paragraph;
  const depth = node.type === "heading" ? node.depth : undefined;
  const isBody = ["body text", "normal"].includes(paragraph.style.names[0] ?? "") && !paragraph.list;
  const isNewHeading =
    paragraph.outline !== undefined && paragraph.outline !== depth && !(node.type === "paragraph" && node.role);
  const isNewItem =
    paragraph.list !== undefined && !paragraph.outline && !label && !depth && paragraph.number !== undefined;
  const isPlainNow = isBody && (depth !== undefined || (label?.kind === "item" && !typedLabel(text, "item")));
  if (!isNewHeading && !isNewItem && !isPlainNow) return paragraph;
  const before = { ...paragraph, outline: depth, list: label?.kind === "item" ? { id: "", level: 0 } : undefined };
  return { ...paragraph, reformatted: { author: UNTRACKED, before } };
}

/** Without the spaces that both ranges begin or end with. */
function narrowed({ word, printed }: Difference, { words }: Comparison): Difference {
  const shared = (a: number, b: number, most: number): number =>
    most > 0 && words.word[a] === " " && words.printed[b] === " " ? 1 : 0;
  const length = Math.min(word.end - word.start, printed.end - printed.start);
  const head = shared(word.start, printed.start, length);
  const tail = shared(word.end - 1, printed.end - 1, length - head);
  const label = /^\u200b*/.exec(sliceOf(words.word, word))?.[0].length ?? 0;
  const note = /^\u200b*/.exec(sliceOf(words.printed, printed))?.[0].length ?? 0;
  return {
    word: { start: word.start + head + label, end: word.end - tail },
    printed: { start: printed.start + head + (printed.start === 0 ? note : 0), end: printed.end - tail },
  };
}

function hunksBetween(stretch: Stretch, comparison: Comparison, restyled: readonly Difference[]): Hunk[] {
  const { words } = comparison;
  const found = [...words.differences.map((one) => narrowed(one, comparison)), ...restyled];
  // Words cannot tell that a tracked change replaces one object by another.
  const objects = stretch.hunks.flatMap(({ now }) => {
    const [start, end] = [words.printedOffset(now.start, "after"), words.printedOffset(now.end, "before")];
    const isAlone = sliceOf(stretch.text.now, now).includes(OBJECT) && !found.some(({ word }) => touches(word, now));
    return isAlone && start !== undefined && end !== undefined ? { word: now, printed: { start, end } } : [];
  });
  const hunks: Hunk[] = [];
  for (const { word, printed } of [...found, ...objects].sort((a, b) => a.word.start - b.word.start)) {
    const tracked = stretch.hunks.find(({ now }) => touches(now, word));
    const signed = {
      author: tracked?.author ?? UNTRACKED,
      tags: tracked?.tags ?? stretch.tags.filter(({ isNew }) => isNew),
    };
    const last = hunks.at(-1);
    const joins = last?.author === signed.author && words.word.slice(last.now.end, word.start).trim() === "";
    if (joins) hunks.pop();
    const from = joins ? last : { old: printed, now: word };
    hunks.push({
      ...signed,
      old: { start: from.old.start, end: printed.end },
      now: { start: from.now.start, end: word.end },
    });
  }
  return hunks;
}

/** The draft's text as runs of Word's. A footnote that the file still has is its run there. */
function runsFor(spans: readonly Span[], text: string, shift: number, notes: readonly PlacedRun[]): PlacedRun[] {
  const left = [...notes];
  return spans.map(({ start, end, looks, node }) => {
    const format: RunFormat = formatOf(looks);
    const run = (node.type === "footnote" && left.shift()?.run) || {
      type: "text" as const,
      text: text.slice(start, end),
      format,
      fields: [],
    };
    return { start: start + shift, end: end + shift, run };
  });
}

export function restretched(
  stretch: Stretch,
  changes: Partial<Stretch>,
  looks: BySide<readonly (WordParagraph | undefined)[]>,
): Stretch {
  const items: BySide<Item[]> = { old: [], now: [] };
  const result: Stretch = { ...stretch, ...changes, items };
  for (const side of ["old", "now"] as const) items[side] = lineItems(result, result.text[side], looks[side]);
  return result;
}

/** The stretch with the draft's lines as its old side, if those differ from what it has. */
export function withUntrackedWords(stretch: Stretch, lines: readonly PrintedLine[], standard: Standard): Stretch {
  const { text, items, runs } = stretch;
  const [line] = lines;
  const format = items.old[0]?.paragraph?.style.format;
  const isPlain = (): boolean =>
    lines.every(({ spans }) => spans.every(({ looks }) => looks.length === 0)) &&
    runs.old.every(({ run }) => run.format === format || looksOf(run).join() === looksOf(run, format).join());
  const looked = new Map<WordParagraph, WordParagraph>();
  for (const [index, { paragraph, text: words }] of items.old.entries())
    if (paragraph && lines[index] && standard.isExact && standard.isWhole)
      looked.set(paragraph, withOldLook(paragraph, lines[index], words));
  const hasNewLook = [...looked].some(([before, after]) => before !== after);
  if (!line || (!hasNewLook && text.old === line.text && (!standard.isExact || isPlain()))) return stretch;
  const old = compareLines(text.old, items.old, lines);
  const differs =
    old.words.differences.some((one) => counts(one, old, stretch, standard)) ||
    (standard.isExact && restyledWords(stretch, "old", old, lines).length > 0);
  if (!differs && !hasNewLook) return stretch;
  const lookOf = (paragraph: WordParagraph): WordParagraph => looked.get(paragraph) ?? paragraph;
  const looksOn = (side: Side): (WordParagraph | undefined)[] =>
    items[side].map(({ paragraph }) => paragraph && lookOf(paragraph));
  const [looks, paragraphs] = [{ old: looksOn("old"), now: looksOn("now") }, stretch.paragraphs.map(lookOf)];
  if (!differs) return restretched(stretch, { paragraphs }, looks);
  const [first] = items.now;
  const now = compareLines(text.now, items.now, lines);
  const label: Range = first && line.label?.kind !== "equation" ? labelRange(first, line) : { start: 0, end: 0 };
  const lead = text.now.slice(0, label.end);
  const printed = joinedLines(lines);
  const hunks = hunksBetween(stretch, now, standard.isExact ? restyledWords(stretch, "now", now, lines) : []);
  const notes = runs.old.filter(({ run }) => run.type === "note");
  return restretched(
    stretch,
    {
      paragraphs,
      author: stretch.author || UNTRACKED,
      text: { old: lead + printed.text, now: text.now },
      runs: { old: runsFor(printed.spans, printed.text, lead.length, notes), now: runs.now },
      hunks: hunks.map((hunk) => ({
        ...hunk,
        old: { start: hunk.old.start + lead.length, end: hunk.old.end + lead.length },
      })),
    },
    looks,
  );
}
