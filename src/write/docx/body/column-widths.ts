import type { Column } from "../../../document/nodes.ts";
import type { Grid, Slot } from "../../table-grid.ts";
import { type Extent, measure } from "../text-width.ts";

/** On each side of a cell's text, in twips. */
export const cellMargin = 100;
export const tightCellMargin = 40;

const boldWidening = 1.1;
/** A table narrower than this share of the page looks lost under its caption. */
const leastShare = 0.5;
/** A word longer than this share of the page, such as a bit string, is broken. */
const longestWordShare = 0.3;

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

function widen(extents: readonly Extent[], { column, colSpan }: Slot, need: Extent): void {
  const spanned = extents.slice(column, column + colSpan);
  for (const key of ["least", "most"] as const) {
    const lack = need[key] - sum(spanned.map((extent) => extent[key]));
    if (lack > 0) for (const extent of spanned) extent[key] += lack / colSpan;
  }
}

function columnExtents({ columns, rows }: Grid, em: number): Extent[] {
  const extents = Array.from({ length: columns }, () => ({ least: em, most: em }));
  const spans: [Slot, Extent][] = [];
  for (const { row, slots } of rows) {
    for (const slot of slots) {
      const extent = extents[slot.column];
      if (!slot.cell || slot.covered || !extent) continue;
      const need = measure(slot.cell.children, row.header ? em * boldWidening : em);
      if (slot.colSpan > 1) spans.push([slot, need]);
      else [extent.least, extent.most] = [Math.max(extent.least, need.least), Math.max(extent.most, need.most)];
    }
  }
  for (const [slot, need] of spans) widen(extents, slot, need);
  return extents;
}

/** Shares out `room` between the bounds. A column with four times the text gets twice the width. */
function share(bounds: readonly Extent[], room: number): number[] {
  const at = (scale: number): number[] =>
    bounds.map(({ least, most }) => Math.max(least, Math.min(most, scale * Math.sqrt(Math.min(most, 2 * room)))));
  let [low, high] = [0, room];
  while (high - low > 0.01) {
    const middle = (low + high) / 2;
    if (sum(at(middle)) > room) high = middle;
    else low = middle;
  }
  return at(low);
}

function byContent(extents: readonly Extent[], room: number, margin: number): number[] | undefined {
  const padding = 2 * margin + 20;
  const bounds = extents.map(({ least, most }) => ({
    least: Math.min(least, room * longestWordShare) + padding,
    most: Math.max(least, most) + padding,
  }));
  const natural = sum(bounds.map(({ most }) => most));
  if (natural <= room) return bounds.map(({ most }) => most + Math.max(0, room * leastShare - natural) / bounds.length);
  return sum(bounds.map(({ least }) => least)) <= room ? share(bounds, room) : undefined;
}

function byWeight(columns: readonly Column[], count: number, room: number): number[] | undefined {
  const given = columns.flatMap(({ width }) => (width ? [width] : []));
  if (given.length === 0) return undefined;
  const weights = Array.from({ length: count }, (_, index) => columns[index]?.width || sum(given) / given.length);
  return weights.map((weight) => (room * weight) / sum(weights));
}

/** In twips, together never more than `room`. A crowded table gives up its cell margins before it breaks words. */
export function columnWidths(
  grid: Grid,
  columns: readonly Column[],
  room: number,
  em: number,
): { widths: number[]; margin: number } {
  const extents = columnExtents(grid, em);
  const roomy = byWeight(columns, grid.columns, room) ?? byContent(extents, room, cellMargin);
  const widths =
    roomy ??
    byContent(extents, room, tightCellMargin) ??
    share(
      extents.map(({ least }) => ({ least: room / grid.columns / 1.25, most: least + 2 * tightCellMargin })),
      room,
    );
  return { widths: widths.map(Math.floor), margin: roomy ? cellMargin : tightCellMargin };
}
