// Types new blocks into the source, at the depth of the list that they join.
import { convertBlocks } from "../../adopt/convert/blocks.ts";
import type { Part } from "../../adopt/outline/model.ts";
import { hanging } from "../../document/dialect/markup.ts";
import { rangeOf } from "../../document/range.ts";
import type { SourceBlock } from "../../document/source-nodes.ts";
import { markersOf, type SourceNode } from "../../document/walk-source.ts";
import { lineEnd, type Splice } from "../../edit/splices.ts";
import { runsOf } from "../../support/runs.ts";
import { typedLabel } from "../labels.ts";
import type { PrintedUnit } from "../printed/units.ts";
import { type Anchor, depthOf, type OpenItem, typedLabelOf } from "./anchors.ts";
import { checkMeets, type Placing, type Survey } from "./context.ts";
import { ownersIn, typedText } from "./deletions.ts";
import { isMoved, type NewPart, renumberedNotes } from "./new-parts.ts";
import { cannotPlace } from "./placement.ts";
import type { Source } from "./sources.ts";
import { dedented, indentAt, indented, type Typist } from "./typist.ts";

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
  const convert = (some: Part[]): SourceBlock[] =>
    convertBlocks(countsNotes ? renumberedNotes(some, placing.matching.draft.document.style) : some, context);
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
