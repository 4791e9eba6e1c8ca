// Settling the markers of table columns.
import { type Range, rangeOf } from "../../../document/range.ts";
import { type Slot, tableGrid } from "../../../document/table-grid.ts";
import { removal, type Splice } from "../../splices.ts";
import type { Within } from "../model.ts";
import type { Fates } from "./fates.ts";
import { type TypedRow, type TypedTable, wordsStart } from "./typed-table.ts";

/** Each entry goes with the separator after it, or at the end with the one before it. */
function entryCuts(entries: readonly Range[], gone: readonly boolean[]): Splice[] {
  const lastKept = entries.findLastIndex((_, index) => !gone[index]);
  return entries.flatMap((entry, index) => {
    const [previous = entry, next = entry] = [entries[index - 1], entries[index + 1]];
    if (!gone[index]) return [];
    return index < lastKept ? removal(entry.start, next.start) : removal(previous.end, entry.end);
  });
}

/** A merged cell that only gets narrower loses merge signs, and keeps its words. */
const goneCells = (slots: readonly Slot<unknown>[], gone: readonly boolean[]): boolean[] =>
  slots.flatMap(({ column, colSpan }) => gone.slice(column, column + colSpan).sort());

/** The markers of a row stay first in it. */
function rowCuts(text: string, typed: TypedRow, gone: readonly boolean[]): Splice[] {
  const cuts = entryCuts(typed.cells, gone);
  const [marker, firstKept] = [typed.row.markers.at(-1), typed.cells[gone.indexOf(false)]];
  if (!marker || !firstKept || !gone[0]) return cuts;
  const { end } = rangeOf(marker);
  return [
    removal(end + Number(text[end] === " "), wordsStart(text, typed, firstKept)),
    ...cuts.slice(gone.indexOf(false)),
  ];
}

export function settleColumns(fates: Fates, { node, rows, settings }: TypedTable, outer: Within): void {
  const { text } = fates;
  const gone = node.columns.map(({ markers = [] }) => fates.ofColumn(markers, outer).is === "gone");
  for (const marker of node.columns.flatMap(({ markers = [] }) => markers)) {
    const { start, end } = rangeOf(marker);
    if (fates.known(marker) === "kept")
      fates.add([{ ...removal(start, end + Number(text[end] === " ")), edge: "start" }]);
  }
  if (!gone.includes(true)) return;
  for (const [index, { slots }] of tableGrid(node).rows.entries()) {
    const typed = rows[index];
    // A move has one cell, which stands for the whole row.
    if (typed && !typed.row.markers.at(-1)?.quote) fates.add(rowCuts(text, typed, goneCells(slots, gone)));
  }
  for (const entries of settings.values()) fates.add(entryCuts(entries, gone));
}
