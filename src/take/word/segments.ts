// The runs of some paragraphs, each with the sides that it stands on.
import { isTypewriter } from "../../adopt/convert/code.ts";
import { OBJECT } from "../../adopt/line.ts";
import { firstRevision } from "../../office/docx/math-revisions.ts";
import type { RunFormat, WordGraphic, WordParagraph, WordRevision, WordRun } from "../../office/docx/model.ts";
import { settled } from "../../office/docx/settle.ts";
import { cidsIn } from "../tags.ts";
import { isBlankText, PARAGRAPH } from "../text.ts";
import type { Side, Tag } from "./model.ts";

export interface Segment {
  readonly text: string;
  /** Absent for a paragraph mark and for a tag. */
  readonly run?: WordRun;
  readonly paragraph: WordParagraph;
  readonly revision?: WordRevision;
  readonly tag?: Tag;
}

export const standsOn = (side: Side, { revision }: { revision?: WordRevision }): boolean =>
  revision?.kind !== (side === "old" ? "ins" : "del");

/** A link's underline says only that it is one. */
const isLink = ({ link, fields }: WordRun): boolean =>
  link !== undefined || fields.some(({ code }) => code.startsWith("HYPERLINK"));

/** The opposite of `looksOf`. */
export const formatOf = (looks: readonly string[]): RunFormat => ({
  bold: looks.includes("strong"),
  italic: looks.includes("emphasis"),
  underline: looks.includes("add"),
  strike: looks.includes("strike"),
  script: (["subscript", "superscript"] as const).find((script) => looks.includes(script)),
  font: looks.includes("inlineCode") ? "Courier New" : undefined,
});

/** The looks that the dialect can write, by the names of its nodes. */
export function looksOf(run: WordRun, format: RunFormat = run.format): string[] {
  const { bold, italic, underline, strike, script } = format;
  const isCode = isTypewriter({ ...run, format });
  return [
    bold && "strong",
    italic && "emphasis",
    underline && !isLink(run) && "add",
    strike && "strike",
    script,
    isCode && "inlineCode",
  ].filter((look) => typeof look === "string");
}

/** Whether a run's tracked formatting is of a kind that the draft prints. */
export function isRestyled(run: WordRun): boolean {
  const { reformatted, revision, type } = run;
  return (
    !!reformatted && !revision && type === "text" && looksOf(run).join() !== looksOf(run, reformatted.before).join()
  );
}

/** A change inside a drawing or a text box counts as one object replaced by another. */
function graphicSegments(run: WordRun & WordGraphic, paragraph: WordParagraph): Segment[] {
  const { object, revision } = run;
  const author = object && firstRevision(object.element)?.author;
  if (!object || author === undefined) return [{ text: OBJECT, run, paragraph, revision }];
  const accepted = { ...run, object: { ...object, element: settled(object.element, "accept") } };
  if (revision) return [{ text: OBJECT, run: accepted, paragraph, revision }];
  return [
    { text: OBJECT, run, paragraph, revision: { kind: "del", author } },
    { text: OBJECT, run: accepted, paragraph, revision: { kind: "ins", author } },
  ];
}

/** A tracked change of formatting counts as the old run replaced by the new. */
export function runSegments(run: WordRun, paragraph: WordParagraph): Segment[] {
  if (run.format.hidden) return [];
  if (run.type === "textBox") return run.graphic ? graphicSegments({ ...run, ...run.graphic }, paragraph) : [];
  if (run.type === "graphic") return graphicSegments(run, paragraph);
  const text = run.type === "text" ? run.text : OBJECT;
  if (!run.reformatted || !isRestyled(run)) return [{ text, run, paragraph, revision: run.revision }];
  const { author, before } = run.reformatted;
  return [
    { text, run: { ...run, format: before }, paragraph, revision: { kind: "del", author } },
    { text, run, paragraph, revision: { kind: "ins", author } },
  ];
}

/** Tags are not text. One goes with the space before it, unless a word follows. */
export function withoutTags(segments: readonly Segment[], pattern: RegExp, side: Side): readonly Segment[] {
  let text = "";
  /** Where the other side has words, which need the space before them. */
  const gaps = new Set<number>();
  for (const segment of segments) {
    if (standsOn(side, segment)) text += segment.text;
    else gaps.add(text.length);
  }
  const found = Array.from(text.matchAll(pattern), ({ 0: tag, index }) => {
    const end = index + tag.length;
    const takesSpace = text[index - 1] === " " && !gaps.has(index) && !/^[\p{L}\p{N}]/u.test(text.slice(end, end + 1));
    return { start: takesSpace ? index - 1 : index, end, cids: cidsIn(tag) };
  });
  if (found.length === 0) return segments;
  let offset = 0;
  return segments.flatMap((segment) => {
    if (!standsOn(side, segment)) return segment;
    const [start, end] = [offset, offset + segment.text.length];
    offset = end;
    const parts: Segment[] = [];
    let done = start;
    for (const tag of found.filter((range) => range.start < end && range.end > start)) {
      if (tag.start > done) parts.push({ ...segment, text: text.slice(done, tag.start) });
      done = Math.min(end, tag.end);
      if (tag.end > end || side === "old") continue;
      parts.push({ text: "", paragraph: segment.paragraph, tag: { cids: tag.cids, isNew: !!segment.revision } });
    }
    if (done === start) return segment;
    return done < end ? [...parts, { ...segment, text: text.slice(done, end) }] : parts;
  });
}

/**
 * Leaves each side single spaces, and no empty paragraph. A space that only one side needs, because the other has a
 * changed one before it, becomes part of that change.
 */
export function withSingleSpaces(segments: readonly Segment[]): readonly Segment[] {
  const [only, second] = segments;
  if (only && !second && !/^[ \ufff9]|\t| {2}/.test(only.text)) return segments;
  const last: Record<Side, string> = { old: PARAGRAPH, now: PARAGRAPH };
  let author = "";
  const endOf = (side: Side): number => segments.findLastIndex((one) => standsOn(side, one) && !isBlankText(one.text));
  const ends = segments.some(({ text }) => text === PARAGRAPH) ? { old: endOf("old"), now: endOf("now") } : undefined;
  return segments.flatMap((segment, index): Segment[] => {
    author = segment.revision?.author ?? author;
    const text = segment.text.replace(/[ \t]{2,}|\t/g, " ");
    const [first = ""] = text;
    const isSurplus = (side: Side): boolean =>
      !standsOn(side, segment) ||
      last[side] === PARAGRAPH ||
      (first === " " ? last[side] === " " : index > (ends?.[side] ?? index));
    const [inOld, inNow] = first === " " || first === PARAGRAPH ? [!isSurplus("old"), !isSurplus("now")] : [true, true];
    const parts: Segment[] = [];
    if (inOld && inNow) parts.push(text === segment.text ? segment : { ...segment, text });
    else {
      if (inOld || inNow) parts.push({ ...segment, text: first, revision: { kind: inOld ? "del" : "ins", author } });
      if (text.length > 1) parts.push({ ...segment, text: text.slice(1) });
    }
    for (const part of parts) {
      for (const side of ["old", "now"] as const)
        if (part.text && standsOn(side, part)) last[side] = part.text.slice(-1);
    }
    return parts;
  });
}
