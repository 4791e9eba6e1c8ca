import type { List } from "../../document/nodes.ts";
import type { SourceBlock, SourceItem } from "../../document/source-nodes.ts";
import type { WordParagraph } from "../../office/docx/model.ts";
import { isBlank, labelledRuns, lineText, runsFrom } from "../line.ts";
import type { Part } from "../outline/model.ts";
import { type Context, inside, markerOf } from "./context.ts";
import { convertParagraph } from "./paragraphs.ts";

const TYPED = /^\s*(?:([•·▪●◦○■—])\s*|([-–*])(?= +\D|\t)|(\d{1,3})[.)](?=\s)|\(?([a-z])\)(?=\s))(\s*)(?=\S)/;
const MARKERS: ReadonlyMap<string, List["marker"]> = new Map([
  ["bullet", "dash"],
  ["decimal", "number"],
  ["lowerLetter", "letter"],
]);
/** Indents closer than this, in twentieths of a point, are the same. */
export const SLACK = 100;
const DEEPEST = 12;

export interface Item {
  readonly marker: List["marker"];
  readonly value: number;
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
    if (!marker || (marker !== "dash" && !/^\(?(\d+|[a-z])[.)]?$/.test(number.label))) return undefined;
    return {
      marker,
      value: number.value,
      indent,
      level: number.level,
      paragraph: { ...part, number: undefined },
      certain: true,
    };
  }
  const runs = labelledRuns(part);
  const [whole, bullet, , digits, letter, gap = ""] = TYPED.exec(lineText(runs)) ?? [];
  if (!whole) return undefined;
  const paragraph = { ...part, number: undefined, runs: runsFrom(runs, whole.length) };
  const value = digits ? Number(digits) : (letter?.charCodeAt(0) ?? 0) - 96;
  const marker = digits ? "number" : letter ? "letter" : "dash";
  return { marker, value, indent, level: 0, paragraph, certain: bullet !== undefined || gap.includes("\t") };
}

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
    if (!isBlank(part) && !(inner ? isDeeper(inner, item) : goesOn)) break;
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

/** The list that begins at a part, and how many parts it takes. */
export function takeList(parts: readonly Part[], from: number, context: Context): [SourceBlock[], number] | undefined {
  const first = context.depth < DEEPEST ? readItem(parts[from]) : undefined;
  if (!first) return undefined;
  const before = parts[from - 1];
  const bodyIndent = before?.type === "paragraph" && !readItem(before) ? (before.indent ?? 0) : 0;
  const items: [Item, WordParagraph[]][] = [];
  let [at, expected] = [from, first.value];
  for (let item: Item | undefined = first; item; item = readItem(parts[at])) {
    const isProposed = item.paragraph.revision?.kind === "ins";
    const counts = item.marker === "dash" || isProposed || item.value === expected;
    if (item.marker !== first.marker || isDeeper(first, item) || !counts) break;
    const rest = tail(parts, at + 1, item, bodyIndent);
    items.push([item, rest]);
    at += 1 + rest.length;
    if (!isProposed) expected++;
  }
  if (items.length === 1 && !first.certain) return undefined;
  const start = first.marker !== "dash" && first.value !== 1 ? { start: first.value } : {};
  const children = items.map(([item, rest]) => sourceItem(item, rest, context));
  return [[{ type: "list", marker: first.marker, ...start, children }], at - from];
}
