import { isCode } from "../../adopt/convert/code.ts";
import type { WordBlock, WordParagraph, WordRun } from "../../office/docx/model.ts";
import { lineKey } from "../labels.ts";
import { isBlankText, PARAGRAPH } from "../text.ts";
import type { BySide, Flow, Hunk, Item, Passage, PlacedRun, Side, Stretch, Tag } from "./model.ts";
import { isRestyled, runSegments, type Segment, standsOn, withoutTags, withSingleSpaces } from "./segments.ts";

export interface FlowContext {
  readonly passage: Passage;
  readonly tagPattern: RegExp;
  /** Whether the draft has a paragraph with this key. */
  isPrinted(key: string): boolean;
  /** Reads the blocks of a footnote or a cell. */
  flowOf(blocks: readonly WordBlock[], context: FlowContext): Flow;
}

const SIDES = ["old", "now"] as const;

/** By its style or font, whatever is tracked in it. */
export const isListing = (paragraph: WordParagraph, fontMarksCode = true): boolean =>
  isCode({ ...paragraph, runs: paragraph.runs.map((run) => ({ ...run, revision: undefined })) }, fontMarksCode);

function segmentsOf(
  paragraphs: readonly WordParagraph[],
  mark: string,
  { tagPattern }: FlowContext,
): readonly Segment[] {
  const all: Segment[] = [];
  for (const [index, paragraph] of paragraphs.entries()) {
    for (const run of paragraph.runs) all.push(...runSegments(run, paragraph));
    if (index < paragraphs.length - 1) all.push({ text: mark, paragraph, revision: paragraph.revision });
  }
  const segments = all.some(({ text }) => /[([]/.test(text))
    ? withoutTags(withoutTags(all, tagPattern, "now"), tagPattern, "old")
    : all;
  return paragraphs.every((paragraph) => isListing(paragraph, false)) ? segments : withSingleSpaces(segments);
}

/** A tag belongs to the changes before it. Those after the last tag have that one. */
function hunksOf(segments: readonly Segment[]): Hunk[] {
  const hunks: (Hunk & { tags: Tag[] })[] = [];
  const at: BySide<number> = { old: 0, now: 0 };
  let [tagged, isOpen] = [0, false];
  for (const segment of segments) {
    const { revision, tag, text } = segment;
    const [old, now] = [at.old, at.now];
    for (const side of SIDES) if (standsOn(side, segment)) at[side] += text.length;
    const last = hunks.at(-1);
    if (tag) {
      for (const hunk of hunks.slice(tagged)) hunk.tags.push(tag);
      if (tag.isNew) [tagged, isOpen] = [hunks.length, false];
    } else if (!revision) isOpen = false;
    else {
      const joins = last && isOpen && last.author === revision.author;
      if (joins) hunks.pop();
      hunks.push({
        author: revision.author,
        tags: [],
        old: { start: joins ? last.old.start : old, end: at.old },
        now: { start: joins ? last.now.start : now, end: at.now },
      });
      isOpen = true;
    }
  }
  const lastTag = segments.findLast(({ tag }) => tag)?.tag;
  return hunks.map((hunk) => (hunk.tags.length === 0 && lastTag ? { ...hunk, tags: [lastTag] } : hunk));
}

function readSide(
  segments: readonly Segment[],
  side: Side,
): { text: string; runs: PlacedRun[]; looks: WordParagraph[] } {
  let text = "";
  const runs: PlacedRun[] = [];
  /** Of each line: the paragraph in which its words begin. */
  const looks: WordParagraph[] = [];
  let line = 0;
  for (const segment of segments) {
    if (!segment.text || !standsOn(side, segment)) continue;
    if (segment.run) runs.push({ start: text.length, end: text.length + segment.text.length, run: segment.run });
    if (segment.text === PARAGRAPH) line++;
    else looks[line] ??= segment.paragraph;
    text += segment.text;
  }
  return { text, runs, looks };
}

/** One for each paragraph of a side's text that is not blank. */
export function lineItems(unit: Stretch, text: string, looks: readonly (WordParagraph | undefined)[]): Item[] {
  let end = -1;
  const items = text.split(PARAGRAPH).map((line, index): Item => {
    const start = end + 1;
    end = start + line.length;
    return { start, end, unit, text: line, key: lineKey(line), paragraph: looks[index] };
  });
  return items.some((item) => isBlankText(item.text)) ? items.filter((item) => !isBlankText(item.text)) : items;
}

const isCosmetic = (run: WordRun): boolean =>
  run.format.hidden ? !!(run.revision ?? run.reformatted) : !!run.reformatted && !run.revision && !isRestyled(run);

const NO_NOTES: Stretch["notes"] = new Map();

/** `mark` is what stands between the paragraphs: a line break makes them one line. */
export function readStretch(paragraphs: readonly WordParagraph[], context: FlowContext, mark = PARAGRAPH): Stretch {
  const segments = segmentsOf(paragraphs, mark, context);
  const hunks = segments.some(({ revision }) => revision) ? hunksOf(segments) : [];
  const old = readSide(segments, "old");
  const now = hunks.length > 0 ? readSide(segments, "now") : old;
  const notes: [WordRun, Flow][] = [];
  const tags: Tag[] = [];
  for (const { run, tag } of segments) {
    if (run?.type === "note") notes.push([run, context.flowOf(run.blocks, context)]);
    if (tag) tags.push(tag);
  }
  const cosmetic = paragraphs.find(({ runs }) => runs.some(isCosmetic))?.runs.find(isCosmetic);
  const items: BySide<Item[]> = { old: [], now: [] };
  const stretch: Stretch = {
    type: "stretch",
    passage: context.passage,
    author: hunks[0]?.author ?? paragraphs[0]?.revision?.author ?? "",
    tags,
    text: { old: old.text, now: now.text },
    runs: { old: old.runs, now: now.runs },
    items,
    hunks,
    notes: notes.length > 0 ? new Map(notes) : NO_NOTES,
    paragraphs,
    cosmeticBy: (cosmetic?.reformatted ?? cosmetic?.revision)?.author,
  };
  items.old = lineItems(stretch, old.text, old.looks);
  items.now = now === old ? items.old : lineItems(stretch, now.text, now.looks);
  return stretch;
}
