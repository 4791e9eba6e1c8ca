import type { List } from "../../document/nodes.ts";
import type { SourceBlock, SourceItem } from "../../document/source-nodes.ts";
import type { WordParagraph } from "../../office/docx/model.ts";
import { formatCount } from "../../office/docx/number-formats.ts";
import { sumOf } from "../../support/collections.ts";
import { isBlank, labelledRuns, lineText, runsFrom, textRun } from "../line.ts";
import type { Part } from "../outline/model.ts";
import { type Context, inside, markerOf } from "./context.ts";
import { convertParagraph } from "./paragraphs.ts";

const TYPED = /^\s*(?:([•·▪●◦○■—])\s*|([-–*])(?= +\D|\t)|(\d{1,3})[.)](?=\s)|\(?([a-z]|[ivx]{2,6})\)(?=\s))(\s*)(?=\S)/;
const MARKERS: ReadonlyMap<string, List["marker"]> = new Map([
  ["bullet", "dash"],
  ["decimal", "number"],
  ["lowerLetter", "letter"],
  ["lowerRoman", "roman"],
]);
const NUMERALS = Array.from({ length: 39 }, (_, index) => formatCount(index + 1, "lowerRoman"));
/** These say whether something holds, which a dash would not. */
export const CHECK_BOX = /^[☐☑☒]$/;
/** Indents closer than this, in twentieths of a point, are the same. */
export const SLACK = 100;
const DEEPEST = 12;

export interface Item {
  readonly marker: List["marker"];
  readonly value: number;
  /** Of a typed letter that may be a roman numeral. */
  readonly numeral?: number;
  readonly indent: number;
  readonly level: number;
  /** Without its label. */
  readonly paragraph: WordParagraph;
  /** False for a typed label that could as well begin a sentence. */
  readonly certain: boolean;
}

export function readItem(part: Part | undefined): Item | undefined {
  if (part?.type !== "paragraph" || isBlank(part)) return undefined;
  const { number, indent = 0 } = part;
  if (number && number.format !== "text") {
    const marker = MARKERS.get(number.format);
    // A label such as "[B3]" or "R-12" is a name, which the text may cite.
    if (!marker || (marker !== "dash" && !/^\(?(\d+|[a-z]|[ivx]+)[.)]?$/.test(number.label))) return undefined;
    const box = CHECK_BOX.test(number.label) ? [textRun(`${number.label} `)] : [];
    return {
      marker,
      value: number.value,
      indent,
      level: number.level,
      paragraph: { ...part, number: undefined, runs: [...box, ...part.runs] },
      certain: true,
    };
  }
  const runs = labelledRuns(part);
  const [whole, bullet, , digits, letter, gap = ""] = TYPED.exec(lineText(runs)) ?? [];
  if (!whole) return undefined;
  const paragraph = { ...part, number: undefined, runs: runsFrom(runs, whole.length) };
  const item = { indent, level: 0, paragraph, certain: bullet !== undefined || gap.includes("\t") };
  if (!letter) return { ...item, marker: digits ? "number" : "dash", value: Number(digits ?? 0) };
  const numeral = NUMERALS.indexOf(letter) + 1;
  if (letter.length === 1) return { ...item, marker: "letter", value: letter.charCodeAt(0) - 96, numeral };
  return numeral > 0 ? { ...item, marker: "roman", value: numeral } : undefined;
}

/** A typed `i)`, `v)` or `x)` as a numeral. */
const asRoman = (item: Item | undefined): Item | undefined =>
  item?.numeral ? { ...item, marker: "roman", value: item.numeral } : item;

export const isDeeper = (item: Item, outer: Item): boolean =>
  item.indent > outer.indent + SLACK || (item.indent >= outer.indent - SLACK && item.level > outer.level);

/** The paragraphs that belong to an item after its first: deeper items, and text indented as it is. */
function tail(parts: readonly Part[], from: number, item: Item, bodyIndent: number): WordParagraph[] {
  const paragraphs: WordParagraph[] = [];
  for (let part = parts[from]; part?.type === "paragraph"; part = parts[from + paragraphs.length]) {
    const inner = readItem(part);
    const indent = part.indent ?? 0;
    // Text that hangs beside a label of its own is the item's neighbour, unless it is indented further.
    const least = item.indent + (/^\S+\t/.test(lineText(labelledRuns(part))) ? SLACK : -SLACK);
    const goesOn = item.indent > bodyIndent + SLACK && indent >= least;
    // A deeper level of the same list is nested, whatever its label.
    const isBelow = part.list !== undefined && part.list.id === item.paragraph.list?.id && part.list.level > item.level;
    if (!isBlank(part) && !isBelow && !(inner ? isDeeper(inner, item) : goesOn)) break;
    // What is not part of a proposed item must not come and go with it.
    if (item.paragraph.revision && item.paragraph.revision.kind !== part.revision?.kind && !isBlank(part)) break;
    paragraphs.push(part);
  }
  return paragraphs;
}

function sourceItem({ paragraph }: Item, rest: readonly WordParagraph[], context: Context): SourceItem {
  const { revision } = paragraph;
  const others = rest.map((one) =>
    revision && one.revision?.author === revision.author ? { ...one, revision: undefined } : one,
  );
  const children = [
    ...convertParagraph(paragraph, { ...context, depth: context.depth + 1 }),
    ...inside(others, context),
  ];
  return { type: "listItem", children, ...(revision && { markers: [markerOf(revision, context)] }) };
}

/** The items that count on from a part, each with its further paragraphs. */
function itemsFrom(parts: readonly Part[], from: number, read: typeof readItem): [Item, WordParagraph[]][] {
  const first = read(parts[from]);
  if (!first) return [];
  const before = parts[from - 1];
  const leads = before?.type === "paragraph" && !readItem(before) ? (before.indent ?? 0) : 0;
  // Text that hangs as the items do, such as a note, is not the margin of the body.
  const bodyIndent = before?.type === "paragraph" && before.hanging && before.hanging > 0 ? 0 : leads;
  const items: [Item, WordParagraph[]][] = [];
  let [at, expected] = [from, first.value];
  for (let item: Item | undefined = first; item; item = read(parts[at])) {
    const isProposed = item.paragraph.revision?.kind === "ins";
    const counts = item.marker === "dash" || isProposed || item.value === expected;
    if (item.marker !== first.marker || isDeeper(first, item) || !counts) break;
    const rest = tail(parts, at + 1, item, bodyIndent);
    items.push([item, rest]);
    at += 1 + rest.length;
    if (!isProposed) expected++;
  }
  return items;
}

/** The list that begins at a part, and how many parts it takes. */
export function takeList(parts: readonly Part[], from: number, context: Context): [SourceBlock[], number] | undefined {
  const plain = context.depth < DEEPEST ? itemsFrom(parts, from, readItem) : [];
  const mayBeRoman = plain[0]?.[0].numeral || plain[0]?.[0].marker === "roman";
  const roman = mayBeRoman ? itemsFrom(parts, from, (part) => asRoman(readItem(part))) : [];
  const items = roman.length > plain.length ? roman : plain;
  const first = items[0]?.[0];
  if (!first) return undefined;
  if (items.length === 1 && !first.certain) return undefined;
  const start = first.marker !== "dash" && first.value !== 1 ? { start: first.value } : {};
  const children = items.map(([item, rest]) => sourceItem(item, rest, context));
  return [[{ type: "list", marker: first.marker, ...start, children }], sumOf(items, ([, rest]) => 1 + rest.length)];
}
