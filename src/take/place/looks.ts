// A paragraph that becomes a heading, an item or plain text, and a heading that changes its level.
import { rangeOf, spanOf } from "../../document/range.ts";
import { markersOf } from "../../document/walk-source.ts";
import { lineEnd, lineStart, removal, type Splice } from "../../edit/splices.ts";
import type { ParagraphLook, WordParagraph } from "../../office/docx/model.ts";
import type { LookEdit } from "../edits.ts";
import { typedLabelOf } from "./anchors.ts";
import { checkMeets, type Placing } from "./context.ts";
import { ownersIn, startsLine } from "./deletions.ts";
import { cannotPlace, type Placement } from "./placement.ts";
import { linesOf } from "./typed-stretch.ts";
import { indentAt } from "./typist.ts";

const HOUSE_STYLE = "The house style decides fonts, colours, indents and spacing, so this formatting is not taken.";

/** `heading 2`, `item 0` or `text`. */
export function roleOf({ outline, list }: ParagraphLook): string {
  return outline ? `heading ${outline}` : list ? `item ${list.level}` : "text";
}

function leadFor({ outline, list, number }: WordParagraph, depth: number): string {
  if (outline) return `${"#".repeat(Math.min(9, Math.max(1, depth)))} `;
  if (!list) return "";
  return number?.format === "decimal"
    ? `${number.value}. `
    : number?.format === "lowerLetter"
      ? `${number.label.replace(/\W/g, "")}) `
      : "- ";
}

export function placeLook(edit: LookEdit, placing: Placing): Placement {
  const { paragraph, stretch } = edit;
  const before = paragraph?.reformatted?.before;
  if (!paragraph || !before || roleOf(before) === roleOf(paragraph)) cannotPlace(HOUSE_STYLE);
  const lines = linesOf(stretch, placing);
  const line = lines[stretch.items.old.findIndex((item) => item.paragraph === paragraph)] ?? cannotPlace(HOUSE_STYLE);
  const owners = ownersIn(line, placing);
  const [node] = owners;
  const source = placing.sources.clauseOf(line);
  const { text } = source;
  if (
    (node?.type !== "paragraph" && node?.type !== "heading") ||
    placing.sources.embedOf(line) ||
    placing.sources.isInPipes(line)
  )
    cannotPlace("This text cannot become a heading or an item where it stands.");
  checkMeets(owners.flatMap(markersOf), placing);
  const words = spanOf(node.children.map(rangeOf)) ?? rangeOf(node);
  const item = line.label?.kind === "item" ? owners.find(({ type }) => type === "listItem") : undefined;
  const { start } = rangeOf(item ?? node);
  if (!startsLine(source, start)) cannotPlace("This text cannot become a heading or an item where it stands.");
  const depth =
    node.type === "heading" && before.outline
      ? node.depth + (paragraph.outline ?? 0) - before.outline
      : (paragraph.outline ?? 0);
  const lead = leadFor(paragraph, depth);
  const splices: Splice[] = [];
  if (item && paragraph.list && before.list) {
    const [from, step] = [lineStart(text, start), paragraph.list.level - before.list.level];
    const outer = owners.filter(({ type }) => type === "listItem")[-step];
    const indent =
      step > 0
        ? indentAt(text, start) + " ".repeat(typedLabelOf(item, text).length + 1)
        : outer && indentAt(text, rangeOf(outer).start);
    if (indent === undefined || step > 1) cannotPlace("The draft's list has no such level here.");
    splices.push({
      start: from,
      end: words.start,
      text: indent + (outer && step < 0 ? `${typedLabelOf(outer, text)} ` : lead),
    });
  } else {
    const isSpaced = (offset: number): boolean =>
      offset < 0 || offset >= text.length || text.slice(lineStart(text, offset), lineEnd(text, offset)).trim() === "";
    const [from, end] = [lineStart(text, start), lineEnd(text, words.end)];
    splices.push({ start: item ? from : start, end: words.start, text: (isSpaced(from - 1) ? "" : "\n") + lead });
    if (node.type === "heading" && !paragraph.outline) splices.push(removal(words.end, end));
    if (!isSpaced(end + 1) && item) splices.push({ start: end, end, text: "\n" });
    if (paragraph.outline && node.type === "paragraph")
      for (const { index, 0: wrap } of text.slice(words.start, words.end).matchAll(/\n[ \t>]*/g))
        splices.push({ start: words.start + index, end: words.start + index + wrap.length, text: " " });
  }
  return { edits: [edit], splices: splices.map((splice) => source.toFile(splice)) };
}
