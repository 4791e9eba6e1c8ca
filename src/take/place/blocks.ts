// Edits that insert, delete or replace whole paragraphs, items, tables or lines of code.
import { convertBlocks } from "../../adopt/convert/blocks.ts";
import type { Part } from "../../adopt/outline/model.ts";
import { rangeOf } from "../../document/range.ts";
import { lineStart, type Splice } from "../../edit/splices.ts";
import { addTo } from "../../support/collections.ts";
import type { UnitsEdit } from "../edits.ts";
import type { PrintedLine } from "../printed/units.ts";
import { isDeleted, isInserted } from "../word/model.ts";
import { isListing } from "../word/stretch.ts";
import { type Anchor, anchorOf, openItems } from "./anchors.ts";
import type { Placing } from "./context.ts";
import { type Cut, removalOf, sourceAround, startsLine } from "./deletions.ts";
import { insertion } from "./insertions.ts";
import { codeRange } from "./literals.ts";
import type { NewPart } from "./new-parts.ts";
import { cannotPlace, type FileSplice, ONLY_LINES, type Placement } from "./placement.ts";
import type { Source } from "./sources.ts";
import { indentAt, indented, Typist } from "./typist.ts";

/** The line of code that new lines of code go on from, if there is one. */
function listingAt({ units }: UnitsEdit, { place }: Anchor): PrintedLine | undefined {
  const isCode = units.every(
    (unit) =>
      !isInserted(unit) || (unit.type === "stretch" && unit.paragraphs.every((paragraph) => isListing(paragraph))),
  );
  return isCode && place.type === "line" && place.codeLine !== undefined ? place : undefined;
}

function codeLines(
  { units }: UnitsEdit,
  line: PrintedLine,
  { side }: Anchor,
  source: Source,
  placing: Placing,
): Splice {
  const { start, end } = codeRange(line, source, placing);
  const indent = indentAt(source.text, rangeOf(placing.sources.provenance(line.node).node).start);
  const lines = units.flatMap((unit) =>
    unit.type === "stretch" && !isDeleted(unit) ? unit.text.now.replaceAll("\u00a0", " ") : [],
  );
  const at = side === "after" ? end + 1 : lineStart(source.text, start);
  return { start: at, end: at, text: lines.map((code) => `${indent}${code}\n`).join("") };
}

/** The blocks, or else the one line, that take the place of something in a cell or at the start of an item. */
function typedInPlace(
  parts: readonly NewPart[],
  source: Source,
  offset: number,
  inPipes: boolean,
  placing: Placing,
  typist: Typist,
): string {
  const context = placing.converter.context(source.file, "picture", { depth: 1 });
  const plain = parts.flatMap((part): Part[] => ("cut" in part ? (part.first ? [part.first] : []) : [part]));
  const blocks = convertBlocks(plain, context);
  if (!inPipes) return indented(typist.blocks(blocks), indentAt(source.text, offset));
  return typist.cellLine(blocks);
}

/** Where the draft's cell is empty. */
function intoEmptyCell({ within }: UnitsEdit, parts: readonly NewPart[], placing: Placing): FileSplice[] | undefined {
  const cell = within && placing.matching.cells.get(within.cell);
  const row = within && placing.matching.rowOf(within.row);
  if (!cell?.node || cell.units.length > 0 || !row || !("type" in row.node)) return undefined;
  if (placing.sources.embedOf(row))
    cannotPlace("A definition prints this cell, and has no string for it yet. Edit the definition.");
  const source = placing.sources.clauseOf(row);
  const typist = new Typist(source);
  const { end } = rangeOf(placing.sources.provenance(cell.node).node);
  const inPipes = placing.sources.isInPipes({ parents: [row.node] });
  const space = /\s/.test(source.text.charAt(end - 1)) ? "" : " ";
  const typed = typedInPlace(parts, source, end, inPipes, placing, typist);
  const indent = inPipes ? "" : "  ";
  return typist.finish([{ start: end, end, text: space + (space ? indented(typed, indent) : typed) }]);
}

export function placeBlocks(
  edit: UnitsEdit,
  cuts: readonly Cut[],
  parts: readonly NewPart[],
  placing: Placing,
): Placement {
  const splices = new Map<Source, Splice[]>();
  const [first] = cuts;
  const isInPlace =
    first?.node &&
    parts.length > 0 &&
    (first.source.isString ? first.range.start === 0 : !startsLine(first.source, first.range.start));
  for (const cut of cuts.slice(isInPlace ? 1 : 0)) addTo(splices, cut.source, removalOf(cut, placing));
  const removals = [...splices].flatMap(([source, list]) => list.map((splice) => source.toFile(splice)));
  if (!edit.units.some(isInserted)) return { edits: [edit], splices: removals };
  if (first && isInPlace) {
    const typist = new Typist(first.source);
    const place = placing.matching.places.get(first.units[0]?.items.old[0] as never);
    const inPipes = !!place && placing.sources.isInPipes(place);
    removalOf(first, placing);
    const text = typedInPlace(parts, first.source, first.range.start, inPipes, placing, typist);
    return { edits: [edit], splices: [...typist.finish([{ ...first.range, text }]), ...removals] };
  }
  const filled = intoEmptyCell(edit, parts, placing);
  if (filled) return { edits: [edit], splices: filled };
  const anchor = anchorOf(edit, placing);
  const source = sourceAround(anchor.place, placing);
  const typist = new Typist(source);
  if (anchor.place.type === "line" && placing.sources.isInPipes(anchor.place)) cannotPlace(ONLY_LINES);
  const listing = listingAt(edit, anchor);
  const added = listing
    ? codeLines(edit, listing, anchor, source, placing)
    : insertion(parts, { anchor, source, open: openItems(edit, anchor, placing) }, placing, typist);
  return { edits: [edit], splices: [...typist.finish([added]), ...removals] };
}
