import type { Block, TableRow } from "../document/nodes.ts";
import { runsOf } from "../document/runs.ts";
import { bandsOf } from "./diff/grid.ts";
import { isTouched } from "./lines.ts";

function gapRow(columns: number): TableRow {
  const dots: Block = { type: "paragraph", children: [{ type: "text", value: "…" }] };
  return { type: "tableRow", children: [{ type: "tableCell", colSpan: columns, children: [dots] }] };
}

/** A table of a redline without its runs of untouched rows. The header stays, and the row before an inserted one. */
export function abridged(block: Block): Block {
  if (block.type !== "table" || block.tracked) return block;
  const bands = bandsOf(block).map((band) => band.map(({ row }) => row));
  const marked = bands.map((rows, index) => ({
    rows,
    needed: rows.some((row) => row.header || isTouched(row)) || bands[index + 1]?.[0]?.tracked?.kind === "ins",
  }));
  const children = runsOf(marked, ({ needed }) => needed).flatMap((run) =>
    run[0].needed || run.length === 1 ? run.flatMap(({ rows }) => rows) : gapRow(block.columns.length),
  );
  return { ...block, children };
}
