import type { Block, TableCell } from "../document/nodes.ts";
import { sumOf } from "../support/collections.ts";
import { runsOf } from "../support/runs.ts";
import { bandsOf, fromGrid, type GridRow } from "./grid.ts";
import { isTouched } from "./lines.ts";

/** One row of dots. It goes on with the merged cells that reach the next row, if those are the first columns. */
function gapBefore(next: GridRow | undefined, columns: number): GridRow | undefined {
  const merged = next?.slots.filter(({ covered }) => covered) ?? [];
  if (merged.some((slot, index) => slot !== next?.slots[index])) return undefined;
  const column = sumOf(merged, ({ colSpan }) => colSpan);
  const colSpan = columns - column;
  const cell: TableCell = {
    type: "tableCell",
    colSpan,
    children: [{ type: "paragraph", children: [{ type: "text", value: "…" }] }],
  };
  return {
    row: { type: "tableRow", children: [] },
    slots: [...merged, { cell, column, colSpan, rowSpan: 1, covered: false }],
  };
}

/** A table of a redline without its runs of untouched rows. The header stays, and the row before an inserted one. */
export function abridged(block: Block): Block {
  if (block.type !== "table" || block.tracked) return block;
  const lines = bandsOf(block).flat();
  const needed = lines.filter(
    ({ row }, index) => row.header || isTouched(row) || lines[index + 1]?.row.tracked?.kind === "ins",
  );
  const cells = new Set(needed.flatMap(({ slots }) => slots.map(({ cell }) => cell)));
  const stays = ({ row }: GridRow): boolean =>
    row.children.length === 0 || row.children.some((cell) => cells.has(cell));
  const runs = runsOf(lines, stays);
  const kept = runs.flatMap((run, index) => {
    if (run.length === 1 || stays(run[0])) return run;
    return gapBefore(runs[index + 1]?.[0], block.columns.length) ?? run;
  });
  return { ...block, children: fromGrid(kept) ?? block.children };
}
