import type { SourceBitFigure } from "../../document/source-nodes.ts";
import { readBands } from "../../office/docx/bits/bit-figure.ts";
import { oneLine } from "../../office/docx/bits/cells.ts";
import type { WordCell, WordTable } from "../../office/docx/model.ts";
import { paragraphsOf, tableGrid } from "../../office/docx/text.ts";
import { cellRuns } from "../line.ts";
import type { Context } from "./context.ts";
import { convertTitle } from "./inlines.ts";

const joinedCells = (cells: readonly WordCell[]): string => cells.map(oneLine).join(" ");

/** Positions and widths are bare text in a bit figure. */
function isBare(cells: readonly WordCell[]): boolean {
  const runs = cells.flatMap(cellRuns);
  return runs.every(
    ({ type, format }) => type === "text" && !format.script && !format.strike && !format.underline && !format.hidden,
  );
}

/** A bit figure that no layout prints still looks like one. Undefined if the table is none, or holds more. */
export function convertBitFigure(table: WordTable, context: Context): SourceBitFigure[] | undefined {
  const bands = readBands(tableGrid(table));
  const runs = [...paragraphsOf([table])].flatMap((paragraph) => paragraph.runs);
  const isPlain =
    runs.every(({ type, revision }) => !revision && (type === "text" || type === "math")) &&
    table.rows.every(({ revision }) => !revision);
  const fits = bands.every(
    ({ whole, unit, boxes }) => whole && unit && boxes.every(({ above, below }) => isBare([...above, ...below])),
  );
  if (bands.length === 0 || !isPlain || !fits) return undefined;
  return bands.map(({ unit, boxes }) => ({
    type: "bitFigure",
    unit,
    boxes: boxes.map(({ name, above, below }, index) => {
      const [, first = joinedCells(above), last = ""] =
        /^(\S*?\d)(?:[ –-]*(?=B)|[ –-]+(?=\d+$))(.*)$/i.exec(joinedCells(above)) ?? [];
      return {
        key: String(index),
        first,
        last,
        name: convertTitle(cellRuns(name), context),
        width: joinedCells(below),
      };
    }),
  }));
}
