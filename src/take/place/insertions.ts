// Paragraphs, items, headings, tables and figures that are new, or that the file has moved.
import { convertBlocks } from "../../adopt/convert/blocks.ts";
import { labelledRuns, lineText, runsFrom, textRun } from "../../adopt/line.ts";
import { type Entry, isEntry, type Part } from "../../adopt/outline/model.ts";
import { readOutline } from "../../adopt/outline/outline.ts";
import { hanging } from "../../document/dialect/markup.ts";
import { rangeOf } from "../../document/range.ts";
import type { SourceBlock } from "../../document/source-nodes.ts";
import { isImplicitId } from "../../document/title-ids.ts";
import { plainText } from "../../document/walk.ts";
import { markersOf, type SourceNode } from "../../document/walk-source.ts";
import { lineEnd, type Splice } from "../../edit/splices.ts";
import { runsText } from "../../office/docx/text.ts";
import { runsOf } from "../../support/runs.ts";
import type { UnitsEdit } from "../edits.ts";
import { typedLabel } from "../labels.ts";
import type { PrintedUnit } from "../printed/units.ts";
import { wordKey } from "../text.ts";
import { acceptedBlocks } from "../word/accepted.ts";
import { isDeleted, itemsOf, type Side, type Unit } from "../word/model.ts";
import { type Anchor, depthOf, type OpenItem, typedLabelOf } from "./anchors.ts";
import { checkMeets, type Placing, type Survey } from "./context.ts";
import { type Cut, ownersIn, typedText } from "./deletions.ts";
import { cannotPlace } from "./placement.ts";
import type { Source } from "./sources.ts";
import { dedented, indentAt, indented, type Typist } from "./typist.ts";

/** Text that the file deletes elsewhere keeps its source, and with it its ids, values and markers. */
interface Moved {
  readonly cut: Cut;
  /** How the file has its first paragraph now. */
  readonly first: Part | undefined;
}

export type NewPart = Part | Moved;

const isMoved = (part: NewPart): part is Moved => "cut" in part;

/** A program that saves a file keeps one copy of a picture that it has twice. */
const objectsIn = (unit: Unit, side: Side): string[] =>
  unit.type === "row"
    ? []
    : unit.runs[side].flatMap(({ run }) =>
        run.type === "graphic" ? `${run.data ?? run.picture}` : run.type === "math" ? runsText([run]) : [],
      );

/** Equal for text that has only moved, though its numbers may have changed. */
const saying = (units: readonly Unit[], side: Side): string =>
  itemsOf(units, side)
    .map(({ key, text, paragraph, unit }) => {
      const signs = text.replace(/[\p{L}\p{N}\s().–-]/gu, "");
      return `${paragraph?.outline} ${key} ${signs} ${objectsIn(unit, side)}`;
    })
    .join("\n");

/** A heading's depth follows from its number where the draft has the clause above it. */
function withDepth(entry: Entry, { matching }: Survey): Entry {
  const parent = entry.number.replace(/\.[^.]*$/, "");
  const heading =
    parent === entry.number
      ? undefined
      : matching.units.find(
          (unit) => unit.type === "line" && unit.node.type === "heading" && unit.node.number === parent,
        );
  if (entry.kind === "clause" && heading?.type === "line" && heading.node.type === "heading" && !matching.isWhole)
    entry.depth = heading.node.depth + 1;
  return entry;
}

/** What replaces a deleted heading, table, figure or equation of the same title or number takes over its id. */
function withOldId(entry: Entry, cuts: readonly Cut[], taken: Set<string>, { matching }: Survey): Entry {
  const { targets } = matching.draft;
  const ids = cuts.flatMap(({ node }) => (node && "id" in node && node.id && node.type !== "embed" ? node.id : []));
  const free = ids
    .flatMap((id) => (taken.has(id) || isImplicitId(id) ? [] : (targets.get(id) ?? [])))
    .filter(({ kind }) => kind === entry.kind);
  const title = wordKey(lineText(entry.title));
  const old =
    free.find((target) => title !== "" && wordKey(plainText(target.title)) === title) ??
    free.find(({ number }) => number === entry.number);
  if (old) taken.add(old.id);
  return Object.assign(entry, old && { id: old.id });
}

/** `cuts` are all that the edit's change deletes. `taken` gathers the ids that have been taken over. */
export function newParts(
  { units: all }: UnitsEdit,
  cuts: readonly Cut[],
  taken: Set<string>,
  survey: Survey,
): NewPart[] {
  const units = all.filter((unit) => !isDeleted(unit));
  const movable = cuts.filter((cut) => cut.node?.type !== "tableRow" && !cut.source.isString && typedText(cut) !== "");
  const parts: NewPart[] = [];
  let waiting: Unit[] = [];
  const close = (): void => {
    for (const part of readOutline(acceptedBlocks(waiting), new Map()).parts)
      parts.push(isEntry(part) ? withOldId(withDepth(part, survey), cuts, taken, survey) : part);
    waiting = [];
  };
  for (let at = 0, unit = units[0]; unit; unit = units[at]) {
    const key = unit.items.now[0]?.key;
    const candidates = movable.filter((one) => key !== undefined && one.units[0]?.items.old[0]?.key === key);
    const filled = candidates.length > 0 ? units.slice(at).filter(({ items }) => items.now.length > 0) : [];
    const cut = candidates.find((one) => saying(one.units, "old") === saying(filled.slice(0, one.units.length), "now"));
    if (!cut) {
      waiting.push(unit);
      at++;
      continue;
    }
    close();
    if (cut.node && "id" in cut.node && cut.node.id) taken.add(cut.node.id);
    parts.push({ cut, first: acceptedBlocks([unit])[0] });
    at = units.indexOf(filled[cut.units.length - 1] as Unit) + 1;
  }
  close();
  return parts;
}

/** The converter counts notes only if their numbers begin at 1, which those that join others do not. */
function renumberedNotes(parts: readonly Part[]): Part[] {
  const labelOf = (part: Part): string =>
    part.type === "paragraph" ? typedLabel(lineText(labelledRuns(part)), "note") : "";
  return runsOf(parts, (part) => /[—–:-]/.test(labelOf(part))).flatMap((run) =>
    run.map((part, index) => {
      if (part.type !== "paragraph" || !/[—–:-]/.test(labelOf(part))) return part;
      const label = textRun(run.length > 1 ? `NOTE ${index + 1}—` : "NOTE—");
      return { ...part, number: undefined, runs: [label, ...runsFrom(labelledRuns(part), labelOf(part).length)] };
    }),
  );
}

interface Chunk {
  readonly text: string;
  readonly isItem: boolean;
}

function typedParts(
  parts: readonly NewPart[],
  sibling: string | undefined,
  convert: (parts: Part[]) => SourceBlock[],
  typist: Typist,
): Chunk[] {
  const isSibling = (label: string): boolean =>
    sibling !== undefined &&
    /^[-*+]/.test(label) === /^[-*+]/.test(sibling) &&
    /^\d/.test(label) === /^\d/.test(sibling);
  return runsOf(parts, (part) => isMoved(part) && part).flatMap(([first, ...rest]): Chunk[] => {
    if (isMoved(first)) {
      const { source, range, node } = first.cut;
      const text = dedented(typedText(first.cut), indentAt(source.text, range.start));
      return [{ text, isItem: node?.type === "listItem" }];
    }
    return convert([first, ...rest].filter((part): part is Part => !isMoved(part))).flatMap(
      (block): Chunk | Chunk[] => {
        if (block.type !== "list" || !sibling || !isSibling({ dash: "-", number: "1" }[block.marker as string] ?? "a"))
          return { text: typist.blocks([block]), isItem: false };
        return block.children.map((item) => ({ text: hanging(sibling, typist.blocks(item.children)), isItem: true }));
      },
    );
  });
}

/** Items of one line each stay as close together as they are typed. */
const isTight = (chunk: Chunk | undefined): boolean => chunk?.isItem === true && !chunk.text.includes("\n\n");

/** The node after which, or before which, the source can take a block. */
function standingNode({ place, side }: Anchor, text: string, survey: Survey): SourceNode {
  const owners = ownersIn(place, survey);
  const neighbour = place.siblings[place.index + (side === "after" ? 1 : -1)];
  const shared = new Set(neighbour && survey.sources.hasSource(neighbour) ? ownersIn(neighbour, survey) : []);
  const isClosed = (node: SourceNode): boolean =>
    ["table", "bitFigure", "embed", "code"].includes(node.type) ||
    (node.type === "figure" && text.startsWith("![", rangeOf(node).start)) ||
    (node.type === "note" && !text.startsWith(":", rangeOf(node).start));
  const isLeft = (node: SourceNode): boolean =>
    !shared.has(node) && node.type !== "list" && (node.type !== "listItem" || side === "before");
  const node = owners.findLast((owner) => isClosed(owner) || isLeft(owner)) ?? owners[0];
  return node ?? cannotPlace("The draft has no source for the text beside it.");
}

export interface Site {
  readonly anchor: Anchor;
  readonly source: Source;
  readonly open: readonly OpenItem[];
}

export function insertion(
  parts: readonly NewPart[],
  { anchor, source, open }: Site,
  placing: Placing,
  typist: Typist,
): Splice {
  const { text } = source;
  const { place, side } = anchor;
  const node = standingNode(anchor, text, placing);
  const owners = ownersIn(place, placing);
  checkMeets(owners.slice(owners.indexOf(node) + 1).flatMap(markersOf), placing);
  const range = node.range ?? { start: 0, end: text.length };
  const depth = place.parents.filter(({ type }) => type === "tableCell" || type === "footnote").length;
  const context = placing.converter.context(source.file, place.clause ?? "picture", {
    depth,
    inFigure: place.parents.some(({ type }) => type === "figure") && node.type !== "figure",
  });
  const isTypedNote = (unit: PrintedUnit | undefined): boolean => typedLabel(unit?.text ?? "", "note") !== "";
  const countsNotes = ![place, place.siblings[place.index + (side === "after" ? 1 : -1)]].some(isTypedNote);
  const convert = (some: Part[]): SourceBlock[] => convertBlocks(countsNotes ? renumberedNotes(some) : some, context);
  if (side === "before") {
    const chunks = typedParts(parts, node.type === "listItem" ? typedLabelOf(node, text) : undefined, convert, typist);
    const typed = chunks
      .map((chunk) => chunk.text + (isTight(chunk) && node.type === "listItem" ? "\n" : "\n\n"))
      .join("");
    return { start: range.start, end: range.start, text: indented(typed, indentAt(text, range.start)) };
  }
  let deepest = open.length;
  const levels = parts.map((part) => {
    const first = isMoved(part) ? part.first : part;
    const isBlank = first?.type === "paragraph" && first.runs.length === 0;
    deepest = isBlank ? deepest : Math.min(deepest, depthOf(first, open));
    return { part, level: deepest };
  });
  const outermost = open[0] ? rangeOf(open[0].node).start : range.start;
  const indentOf = (level: number): string => {
    const item = open[level - 1]?.node;
    if (!item) return indentAt(text, outermost);
    return open[level]
      ? indentAt(text, rangeOf(open[level].node).start)
      : indentAt(text, rangeOf(item).start) + " ".repeat(typedLabelOf(item, text).length + 1);
  };
  let [typed, isClose] = ["", open.length > 0];
  for (const run of runsOf(levels, ({ level }) => level)) {
    const [{ level }] = run;
    const sibling = open[level] && typedLabelOf(open[level].node, text);
    for (const chunk of typedParts(
      run.map(({ part }) => part),
      sibling,
      convert,
      typist,
    )) {
      typed += indented(`${isClose && isTight(chunk) ? "\n" : "\n\n"}${chunk.text}`, indentOf(level));
      isClose = isTight(chunk);
    }
  }
  const end = lineEnd(text, range.end);
  if (end === text.length) return { start: end, end, text: typed };
  const isFollowed = !/^[\s>]*(?::{3,}\s*)?$/.test(text.slice(end + 1, lineEnd(text, end + 1)));
  const gap = isFollowed && !isClose ? `${indentOf(0).trimEnd()}\n` : "";
  return { start: end + 1, end: end + 1, text: `${typed.slice(1)}\n${gap}` };
}
