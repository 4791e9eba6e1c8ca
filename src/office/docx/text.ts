import type { XmlElement } from "../../ooxml/xml.ts";
import type { WordBlock, WordCell, WordParagraph, WordRun, WordTable } from "./model.ts";

/** Every paragraph in reading order: also in cells, text boxes and footnotes. */
export function* paragraphsOf(blocks: readonly WordBlock[]): Generator<WordParagraph> {
  for (const block of blocks) {
    if (block.type === "table") {
      for (const row of block.rows) for (const cell of row.cells) yield* paragraphsOf(cell.blocks);
      continue;
    }
    yield block;
    for (const run of block.runs) if ("blocks" in run) yield* paragraphsOf(run.blocks);
  }
}

function mathText(element: XmlElement): string {
  return element.name === "m:t" ? element.text : element.children.map(mathText).join("");
}

function runText(run: WordRun): string {
  if (run.format.hidden) return "";
  if (run.type === "text") return run.text;
  if (run.type === "math") return mathText(run.omml);
  return run.type === "textBox" ? `\n${blocksText(run.blocks)}\n` : "";
}

/** What the runs show, without hidden text and footnotes. A text box stands on lines of its own. */
export function runsText(runs: readonly WordRun[]): string {
  let text = "";
  for (const run of runs) text += runText(run);
  return text;
}

/** With the number or bullet that Word puts in front. */
export function paragraphText({ number, runs }: WordParagraph): string {
  return number ? `${number.label} ${runsText(runs)}` : runsText(runs);
}

/** A line for each paragraph; the cells of a row are parted by tabs. */
export function blocksText(blocks: readonly WordBlock[]): string {
  const lines = blocks.flatMap((block) =>
    block.type === "paragraph" ? paragraphText(block) : block.rows.map((row) => row.cells.map(cellText).join("\t")),
  );
  return lines.join("\n");
}

export function cellText(cell: WordCell | undefined): string {
  return cell ? blocksText(cell.blocks).trim() : "";
}

/** The cell at each row and column: a merged cell is at every place that it covers. */
export function tableGrid(table: WordTable): WordCell[][] {
  const grid = table.rows.map((): WordCell[] => []);
  for (const [index, row] of table.rows.entries()) {
    for (const cell of row.cells) {
      for (const covered of grid.slice(index, index + cell.rowSpan)) {
        for (let offset = 0; offset < cell.colSpan; offset++) covered[cell.column + offset] = cell;
      }
    }
  }
  return grid;
}
