// Word users put captions into table rows and text boxes, and equations into tables, only to place them on the page.
import type { WordBlock, WordParagraph, WordTable } from "../../office/docx/model.ts";
import { isBlankBlock, isSpace, lineText, OBJECT } from "../line.ts";
import { readCaption } from "./caption-labels.ts";
import { readEquation } from "./equations.ts";

const isCaption = (block: WordBlock): boolean => block.type === "paragraph" && Boolean(readCaption(block)?.number);

function unwrapBoxes(paragraph: WordParagraph): WordBlock[] {
  const boxes = paragraph.runs.filter(
    (run) => run.type === "textBox" && run.graphic && !run.revision && run.blocks.some(isCaption),
  );
  if (boxes.length === 0 || paragraph.revision) return [paragraph];
  const rest = { ...paragraph, runs: paragraph.runs.filter((run) => !boxes.includes(run)) };
  return [rest, ...boxes.flatMap((box) => (box.type === "textBox" ? box.blocks : []))];
}

/** The captions that fill a row by themselves, by row. Word makes one table of two that touch, so they may be anywhere. */
function captionRows({ rows }: WordTable): Map<number, WordBlock> {
  const captions = new Map<number, WordBlock>();
  let mergedUntil = 0;
  for (const [index, { cells, revision }] of rows.entries()) {
    const isApart = mergedUntil <= index && cells.every(({ rowSpan }) => rowSpan === 1);
    for (const { rowSpan } of cells) mergedUntil = Math.max(mergedUntil, index + rowSpan);
    const isOuter = index === 0 || index === rows.length - 1;
    if (!isApart || revision || !(isOuter || cells.filter(({ blocks }) => blocks.length > 0).length === 1)) continue;
    const [only, second] = cells.flatMap((cell) => cell.blocks.filter((block) => !isBlankBlock(block)));
    if (only && !second && isCaption(only)) captions.set(index, only);
  }
  return captions;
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

/** A table with captions in its rows, as those paragraphs and the tables between them. */
export function unwrapCaptions(block: WordBlock): WordBlock[] {
  if (block.type !== "table" || block.revision) return [block];
  const captions = captionRows(block);
  if (captions.size === 0 || captions.size === block.rows.length) return [block];
  const blocks: WordBlock[] = [];
  for (const [index, row] of block.rows.entries()) {
    const [caption, last] = [captions.get(index), blocks.at(-1)];
    if (caption) blocks.push(caption);
    else if (last?.type === "table") last.rows.push(row);
    else blocks.push({ ...block, rows: [row] });
  }
  return blocks;
}

export function unwrap(body: readonly WordBlock[]): WordBlock[] {
  return body.flatMap((block) =>
    block.type === "table" ? (equationRows(block) ?? unwrapCaptions(block)) : unwrapBoxes(block),
  );
}
