import type { Column } from "../../../document/nodes.ts";
import type { Grid, Slot } from "../../../document/table-grid.ts";
import { boldWidening, type Extent, measure } from "../text-width.ts";

/** On each side of a cell's text, in twips. */
export const cellMargin = 100;
export const tightCellMargin = 40;

/** A table narrower than this share of the page looks lost under its caption. */
const leastShare = 0.5;
/** A word longer than this share of the page, such as a bit string, is broken. */
const longestWordShare = 0.27;

/** A column with ten times the text gets about four times the width. */
const textExponent = 0.6;

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function widen(extents: readonly Extent[], { column, colSpan }: Slot, need: Extent): void {
  const spanned = extents.slice(column, column + colSpan);
  for (const key of ["least", "most"] as const) {
    const lack = need[key] - sum(spanned.map((extent) => extent[key]));
    if (lack > 0) for (const extent of spanned) extent[key] += lack / colSpan;
  }
}

function columnExtents({ columns, rows }: Grid, em: number, room: number): Extent[] {
  const extents = Array.from({ length: columns }, () => ({ least: em, most: em }));
  const spans: [Slot, Extent][] = [];
  for (const { row, slots } of rows) {
    for (const slot of slots) {
      const extent = extents[slot.column];
      if (!slot.cell || slot.covered || !extent) continue;
      const { least, most } = measure(slot.cell.children, row.header ? em * boldWidening : em);
      if (slot.colSpan > 1) spans.push([slot, { least, most: Math.min(most, (room * slot.colSpan) / columns) }]);
      else {
        extent.least = Math.max(extent.least, least);
        extent.most = Math.max(extent.most, most);
      }
    }
  }
  for (const [slot, need] of spans) widen(extents, slot, need);
  return extents;
}

/** Shares out `room` by weight, as far as each column's bounds allow. */
function share(bounds: readonly Extent[], weights: readonly number[], room: number): number[] {
  const widthAt = (scale: number, { least, most }: Extent, index: number): number =>
    Math.max(least, Math.min(most, scale * (weights[index] ?? 0)));
  let [low, high] = [0, room / Math.min(...weights)];
  for (let step = 0; step < 24; step++) {
    const middle = (low + high) / 2;
    if (bounds.reduce((total, bound, index) => total + widthAt(middle, bound, index), 0) > room) high = middle;
    else low = middle;
  }
  return bounds.map((bound, index) => widthAt(high, bound, index));
}

/** A column without a width gets the mean of the others. */
function givenWeights(columns: readonly Column[], count: number): number[] | undefined {
  const given = columns.flatMap(({ width }) => (width ? [width] : []));
  if (given.length === 0) return undefined;
  return Array.from({ length: count }, (_, index) => columns[index]?.width || sum(given) / given.length);
}

/** Nothing if the words do not fit side by side. */
function wholeWords(
  extents: readonly Extent[],
  weights: readonly number[] | undefined,
  room: number,
  margin: number,
): number[] | undefined {
  const padding = 2 * margin + 20;
  const bounds = extents.map(({ least, most }) => ({
    least: Math.min(least, room * longestWordShare) + padding,
    most: weights ? room : Math.max(least, most) + padding,
  }));
  if (sum(bounds.map(({ least }) => least)) > room) return undefined;
  if (weights) return share(bounds, weights, room);
  const natural = sum(bounds.map(({ most }) => most));
  if (natural <= room) return bounds.map(({ most }) => most + Math.max(0, room * leastShare - natural) / bounds.length);
  return share(
    bounds,
    bounds.map(({ most }) => Math.min(most, 2 * room) ** textExponent),
    room,
  );
}

function brokenWords(extents: readonly Extent[], room: number): number[] {
  const bounds = extents.map(({ least }) => ({
    least: (0.8 * room) / extents.length,
    most: least + 2 * tightCellMargin,
  }));
  return share(
    bounds,
    bounds.map(({ most }) => most ** textExponent),
    room,
  );
}

/** In twips, together never more than `room`. A crowded table gives up its cell margins before it breaks words. */
export function columnWidths(
  grid: Grid,
  columns: readonly Column[],
  room: number,
  em: number,
): { widths: number[]; margin: number } {
  const extents = columnExtents(grid, em, room);
  const weights = givenWeights(columns, grid.columns);
  const roomy = wholeWords(extents, weights, room, cellMargin);
  const widths = roomy ?? wholeWords(extents, weights, room, tightCellMargin) ?? brokenWords(extents, room);
  return { widths: widths.map(Math.floor), margin: roomy ? cellMargin : tightCellMargin };
}

/** For a table whose source gives its width. Its columns are as wide as they say, or else equal. */
export function statedWidths(
  grid: Grid,
  columns: readonly Column[],
  width: number,
): { widths: number[]; margin: number } {
  const weights = givenWeights(columns, grid.columns) ?? Array.from({ length: grid.columns }, () => 1);
  return { widths: weights.map((weight) => Math.round((width * weight) / sum(weights))), margin: cellMargin };
}
