import type { WordBlock, WordCell, WordRun, WordTable } from "../docx/model.ts";
import { blocksText, cellText, paragraphsOf, tableGrid } from "../docx/text.ts";
import { addRow, type Cell, type Row, type Sheet } from "./sheet.ts";
import { cellOfRuns } from "./struck-text.ts";

function replaceStruck(blocks: readonly WordBlock[], replace: (run: WordRun) => WordRun[]): WordBlock[] {
  const inner = <Holder extends { blocks: WordBlock[] }>(holder: Holder): Holder => ({
    ...holder,
    blocks: replaceStruck(holder.blocks, replace),
  });
  return blocks.map((block) => {
    if (block.type === "table")
      return { ...block, rows: block.rows.map((row) => ({ ...row, cells: row.cells.map(inner) })) };
    const runs = block.runs.flatMap((run) => {
      if (run.type === "textBox") return inner(run);
      return run.format.strike ? replace(run) : run;
    });
    return { ...block, runs };
  });
}

/** The blocks without the text that is struck through. */
export const withoutStruck = (blocks: readonly WordBlock[]): WordBlock[] => replaceStruck(blocks, () => []);

/** A noncharacter, which no document holds. It stands on both sides of each struck run while the text is extracted. */
const DELIMITER: WordRun & { text: string } = { type: "text", text: "\uFDD0", format: {}, fields: [] };

function cellOf(cell: WordCell): Cell {
  const hasStruck = [...paragraphsOf(cell.blocks)].some(({ runs }) => runs.some((run) => run.format.strike));
  if (!hasStruck) return { text: cellText(cell) };
  const pieces = blocksText(replaceStruck(cell.blocks, (run) => [DELIMITER, run, DELIMITER])).split(DELIMITER.text);
  const read = cellOfRuns(pieces.map((text, index) => ({ text, struck: index % 2 === 1 })));
  return { ...read, text: read.text.trim() };
}

/**
 * Rows pasted from several documents have their borders in different places, which Word stores as a finer grid.
 * So the columns are the cells of the first fullest row, and a row with as many cells fills them in order.
 */
function aligned(grid: readonly WordCell[][]): (WordCell | undefined)[][] {
  const model = grid.map((row) => [...new Set(row)]).reduce((most, row) => (row.length > most.length ? row : most), []);
  return grid.map((row) => {
    const own = [...new Set(row)];
    return own.length === model.length ? own : model.map(({ column }) => row[column]);
  });
}

export function tableSheet(table: WordTable, label: string, file: string): Sheet {
  const rows: Row[] = [];
  const seen = new Map<WordCell, Cell>();
  for (const [index, places] of aligned(tableGrid(table)).entries()) {
    const cells = places.map((place, column): Cell | undefined => {
      if (!place) return undefined;
      const first = seen.get(place);
      if (first) return { ...first, covered: places[column - 1] === place ? "beside" : "below" };
      const cell = cellOf(place);
      seen.set(place, cell);
      return cell;
    });
    addRow(rows, { number: index + 1, cells }, file);
  }
  return { label, rows };
}

/** Every table in reading order, also those in cells and text boxes. Messages count tables so. */
export function* tablesOf(blocks: readonly WordBlock[]): Generator<WordTable> {
  for (const block of blocks) {
    if (block.type === "table") {
      yield block;
      for (const row of block.rows) for (const cell of row.cells) yield* tablesOf(cell.blocks);
    } else for (const run of block.runs) if (run.type === "textBox") yield* tablesOf(run.blocks);
  }
}
