// The boxes of a typed `:::bits` figure.
import { BOX_COLUMNS } from "../../document/bit-rows.ts";
import { escapeMarkdown } from "../../document/dialect/escape.ts";
import { sliceOf } from "../../document/range.ts";
import type { SourceBitFigure, SourceRow } from "../../document/source-nodes.ts";
import { markerStands, markersIn } from "../../document/walk-source.ts";
import type { Splice } from "../../edit/splices.ts";
import type { Edit } from "../edits.ts";
import { readable } from "../text.ts";
import type { Cell } from "../word/model.ts";
import { cellText } from "../word/rows.ts";
import { checkMeets, type Placing, type Survey } from "./context.ts";
import { cannotPlace } from "./placement.ts";
import type { Source } from "./sources.ts";

/** The row of each box that prints. None for a figure that a layout draws. */
export function typedBoxes({ rows, typed }: SourceBitFigure, { sources }: Pick<Survey, "sources">): SourceRow[] {
  const { isOn } = sources.draft.edition.selection;
  return (rows ?? typed?.children.slice(1) ?? []).filter(({ markers = [] }) =>
    markers.every((marker) => markerStands(marker, isOn)),
  );
}

const typedText = (text: string): string => escapeMarkdown(text, { midLine: true, last: true });

/** The cells First and Last. */
export function positionCells(cell: Cell | undefined): [string, string] {
  const text = cell ? readable(cellText(cell, "now")) : "";
  const [, first = text, last = ""] = /^(\S*?\d)(?:[ –-]*(?=B)|[ –-]+)(.*)$/i.exec(text) ?? [];
  return [typedText(first), typedText(last)];
}

export const widthCell = (cell: Cell | undefined): string => typedText(cell ? readable(cellText(cell, "now")) : "");

/** For a position or a width. Undefined for a name, which is ordinary text. */
export function boxSplice({ within }: Edit, source: Source, placing: Placing): Splice | undefined {
  const place = within && placing.matching.rowOf(within.row);
  const figure = place && placing.sources.provenance(place.table).node;
  if (!within || within.cell === within.row.cells[1] || place?.box === undefined || figure?.type !== "bitFigure")
    return undefined;
  const row = typedBoxes(figure, placing)[place.box];
  const isWidth = within.cell === within.row.cells[2];
  const columns = isWidth ? [BOX_COLUMNS.width] : [BOX_COLUMNS.first, BOX_COLUMNS.last];
  const cells = columns.flatMap((column) => row?.children[column] ?? []);
  const [first, last] = [cells[0]?.children[0]?.range ?? cells[0]?.range, cells.at(-1)?.range];
  if (!first || !last) cannotPlace("This box is not typed as it prints.");
  checkMeets(
    markersIn(cells).map(({ marker }) => marker),
    placing,
  );
  const range = { start: first.start, end: last.end };
  const between = / *\| */.exec(sliceOf(source.text, range))?.[0] ?? " | ";
  return { ...range, text: isWidth ? widthCell(within.cell) : positionCells(within.cell).join(between) };
}
