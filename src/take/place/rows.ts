// Rows of a typed table, and boxes of a typed bit figure, that come or go.
import { inside } from "../../adopt/convert/context.ts";
import { hanging } from "../../document/dialect/markup.ts";
import { type Range, rangeOf, sliceOf } from "../../document/range.ts";
import type { SourceRow } from "../../document/source-nodes.ts";
import { markersOf } from "../../document/walk-source.ts";
import { lineEnd, lineStart, type Splice } from "../../edit/splices.ts";
import type { UnitsEdit } from "../edits.ts";
import type { PrintedRow } from "../printed/units.ts";
import { acceptedCell } from "../word/accepted.ts";
import { type Cell, isDeleted, isInserted, type Row } from "../word/model.ts";
import { standsOn } from "../word/segments.ts";
import { anchorOf } from "./anchors.ts";
import { positionCells, widthCell } from "./boxes.ts";
import { checkMeets, type Placing } from "./context.ts";
import { type Cut, ownersIn, removalOf, typedText } from "./deletions.ts";
import { cannotPlace, type Placement } from "./placement.ts";
import type { Source } from "./sources.ts";
import { dedented, indentAt, indented, Typist } from "./typist.ts";

/** How the cells of one table are typed. */
export interface TableForm {
  readonly source: Source;
  readonly inPipes: boolean;
  readonly typist: Typist;
  readonly name: string;
}

export function formOf(place: PrintedRow, { sources }: Placing): TableForm {
  const source = sources.clauseOf(place);
  const inPipes = !("type" in place.node) || sources.isInPipes({ parents: [place.node] });
  return { source, inPipes, typist: new Typist(source), name: ("id" in place.table && place.table.id) || "picture" };
}

export function typedCell(
  cell: Cell,
  inHeader: boolean,
  { source, inPipes, typist, name }: TableForm,
  { converter }: Placing,
): string {
  const blocks = inside(acceptedCell(cell).blocks, converter.context(source.file, name, { inHeader }));
  return inPipes ? typist.cellLine(blocks) : typist.blocks(blocks);
}

export const sourceRow = (place: PrintedRow, placing: Placing): SourceRow =>
  ownersIn(place, placing).find((node) => node.type === "tableRow") ??
  cannotPlace("This row is not typed as it prints.");

/** Word's grid has a line wherever any row has a cell's edge; a line at which no cell begins is no column. */
export function columnStarts({ table }: Row): number[] {
  return [...new Set(table.rows.flatMap(({ cells }) => cells.map(({ column }) => column)))].sort((a, b) => a - b);
}

/** Every square of a new row, with merge signs. A column that the file itself inserts is left to that edit. */
function squaresOf(row: Row, beside: SourceRow, form: TableForm, placing: Placing): string[] {
  if (!row.source) {
    const [position, name, width] = row.cells;
    return [...positionCells(position), name ? typedCell(name, false, form, placing) : "", widthCell(width)];
  }
  const isNew = (start: number): boolean =>
    row.table.rows.some(({ cells }) => cells.some((cell) => cell.column === start && !standsOn("old", cell)));
  const starts = columnStarts(row).filter((start) => !isNew(start));
  const squares = starts.map((start) => {
    const cell = row.cells.find(({ source }) => source.column <= start && start < source.column + source.colSpan);
    return !cell
      ? "^^"
      : cell.source.column < start
        ? "<<"
        : typedCell(cell, row.source?.header === true, form, placing);
  });
  const table = placing.sources.parentOf(beside);
  const columns = table?.type === "table" ? table.columns : [];
  const { isOn } = placing.matching.draft.edition.selection;
  const prints = columns.map(({ markers = [] }) => markers.every(({ kind, cids }) => isOn(cids) === (kind === "ins")));
  if (prints.filter(Boolean).length !== squares.length)
    cannotPlace(`The new row has ${squares.length} columns, and the draft's table ${prints.filter(Boolean).length}.`);
  return prints.map((shown) => (shown ? (squares.shift() ?? "") : ""));
}

function typedRow(squares: readonly string[], { inPipes }: TableForm): string {
  return inPipes
    ? `| ${squares.join(" | ")} |`
    : hanging("-", squares.map((square) => hanging("-", square)).join("\n"));
}

const RULE = /^[\s>]*\|?\s*:?-+:?\s*(?:\|\s*:?-+:?\s*)*\|?\s*$/;

/** The line of dashes under a pipe table's first row, if this is that row. */
export function ruleUnder(row: SourceRow, text: string): Range | undefined {
  const start = lineEnd(text, rangeOf(row).end) + 1;
  const line = { start, end: lineEnd(text, start) };
  return RULE.test(sliceOf(text, line)) ? line : undefined;
}

function newRows(edit: UnitsEdit, moved: readonly Cut[], placing: Placing): ReturnType<Typist["finish"]> {
  const { place, side } = anchorOf(edit, placing);
  if (place.type !== "row") cannotPlace("The draft has no table here.");
  const form = formOf(place, placing);
  const { text } = form.source;
  const beside = sourceRow(place, placing);
  checkMeets(ownersIn(place, placing).slice(1).flatMap(markersOf), placing);
  const rule = form.inPipes ? ruleUnder(beside, text) : undefined;
  if (rule && side === "before") cannotPlace("A row cannot go above the first row of a pipe table.");
  const range = rangeOf(beside);
  const indent = indentAt(text, range.start);
  const rows = edit.units.flatMap((unit) => {
    if (unit.type !== "row" || !isInserted(unit)) return [];
    const same = moved.find(
      (cut) =>
        cut.source === form.source &&
        cut.node?.type === "tableRow" &&
        cut.units[0]?.items.old[0]?.text === unit.items.now[0]?.text &&
        placing.sources.parentOf(cut.node) === placing.sources.parentOf(beside),
    );
    return same ? dedented(typedText(same), indent) : typedRow(squaresOf(unit, beside, form, placing), form);
  });
  const isLoose = !form.inPipes && /\n[\s>]*\n[\s>]*$/.test(text.slice(Math.max(0, range.start - 40), range.start));
  const gap = isLoose ? `${indent.trimEnd()}\n` : "";
  const typed = rows.map((row) => `${indent}${indented(row, indent)}\n`);
  const end = lineEnd(text, rule?.end ?? range.end);
  const at = side === "before" ? lineStart(text, range.start) : Math.min(end + 1, text.length);
  const added = side === "before" ? typed.map((row) => row + gap) : typed.map((row) => gap + row);
  return form.typist.finish([
    { start: at, end: at, text: (side === "after" && end === text.length ? "\n" : "") + added.join("") },
  ]);
}

/** A merged cell whose first row goes moves down to the first row that stays. */
function keptSpans({ node, source, units }: Cut, cuts: readonly Cut[], { sources }: Placing): Splice[] {
  const table = node && sources.parentOf(node);
  if (node?.type !== "tableRow" || table?.type !== "table" || !units.every(isDeleted)) return [];
  const below = table.children.slice(table.children.indexOf(node) + 1);
  return node.children.flatMap(({ rowSpan = 1, range }) => {
    const heir = below.slice(0, rowSpan - 1).find((row) => !cuts.some((cut) => cut.node === row));
    const square = heir?.squares?.[node.squares?.findIndex(({ start }) => start === range?.start) ?? -1];
    return square && range ? { ...square, text: sliceOf(source.text, range) } : [];
  });
}

/** `moved` are all that the edit's change deletes. */
export function placeRows(edit: UnitsEdit, cuts: readonly Cut[], moved: readonly Cut[], placing: Placing): Placement {
  const removals = cuts.flatMap((cut) => {
    if (cut.node?.type === "tableRow" && ruleUnder(cut.node, cut.source.text))
      cannotPlace("The first row of a pipe table cannot be deleted by itself.");
    return [removalOf(cut, placing), ...keptSpans(cut, cuts, placing)].map((splice) => cut.source.toFile(splice));
  });
  return {
    edits: [edit],
    splices: [...(edit.units.some(isInserted) ? newRows(edit, moved, placing) : []), ...removals],
  };
}
