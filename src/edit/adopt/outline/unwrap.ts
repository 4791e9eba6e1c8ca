// Word users put captions into table rows and text boxes, and equations into tables, only to place them on the page.
import type { WordBlock, WordParagraph, WordTable } from "../../../office/docx/model.ts";
import { isBlankBlock, isSpace, lineText, OBJECT } from "../line.ts";
import { readCaption } from "./caption-labels.ts";
import { readEquation } from "./equations.ts";

const isCaption = (block: WordBlock): boolean => block.type === "paragraph" && Boolean(readCaption(block)?.number);

function unwrapBoxes(paragraph: WordParagraph): WordBlock[] {
  const boxes = paragraph.runs.filter((run) => run.type === "textBox" && !run.revision && run.blocks.some(isCaption));
  if (boxes.length === 0 || paragraph.revision) return [paragraph];
  const rest = { ...paragraph, runs: paragraph.runs.filter((run) => !boxes.includes(run)) };
  return [rest, ...boxes.flatMap((box) => (box.type === "textBox" ? box.blocks : []))];
}

/** The caption that fills a row by itself. */
function captionRow({ rows }: WordTable, index: number): WordBlock | undefined {
  const cells = rows.at(index)?.cells ?? [];
  const [only, second] = cells.flatMap((cell) => cell.blocks.filter((block) => !isBlankBlock(block)));
  const isApart =
    rows.length > 1 &&
    rows.every((row, at) =>
      row.cells.every(({ rowSpan }) => rowSpan === 1 || (index === 0 ? at > 0 : at + rowSpan < rows.length)),
    );
  return only && !second && isCaption(only) && isApart && !rows.at(index)?.revision ? only : undefined;
}

/** The rows as paragraphs, if each is an equation and its number. */
function equationRows({ rows, revision }: WordTable): WordParagraph[] | undefined {
  const lines: WordParagraph[] = [];
  for (const row of rows) {
    const blocks = row.cells.flatMap((cell) => cell.blocks);
    const paragraphs = blocks.filter((block) => block.type === "paragraph");
    const [first] = paragraphs;
    if (!first || paragraphs.length < blocks.length || row.revision) return undefined;
    const runs = paragraphs.flatMap((paragraph) => paragraph.runs).filter((run) => !isSpace(run));
    const line = { ...first, runs, revision, bookmarks: paragraphs.flatMap((paragraph) => paragraph.bookmarks) };
    if (!lineText(runs).startsWith(OBJECT) || !readEquation(line)) return undefined;
    lines.push(line);
  }
  return lines;
}

function unwrapTable(table: WordTable): WordBlock[] {
  if (table.revision) return equationRows(table) ?? [table];
  const above = captionRow(table, 0);
  if (above) return [above, { ...table, rows: table.rows.slice(1) }];
  const below = captionRow(table, -1);
  return below ? [{ ...table, rows: table.rows.slice(0, -1) }, below] : (equationRows(table) ?? [table]);
}

export function unwrap(body: readonly WordBlock[]): WordBlock[] {
  return body.flatMap((block) => (block.type === "table" ? unwrapTable(block) : unwrapBoxes(block)));
}
