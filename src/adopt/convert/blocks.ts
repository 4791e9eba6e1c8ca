import type { SourceBitFigure, SourceBlock } from "../../document/source-nodes.ts";
import type { WordParagraph } from "../../office/docx/model.ts";
import { isBlank } from "../line.ts";
import type { Part } from "../outline/model.ts";
import { codeBlock, isCode } from "./code.ts";
import { type Context, changed } from "./context.ts";
import { convertEntry } from "./entries.ts";
import { takeList } from "./lists.ts";
import { takeNotes } from "./notes.ts";
import { convertParagraph } from "./paragraphs.ts";
import { convertTable } from "./tables.ts";

/** In a cell, one line in a typewriter font is a value rather than a listing. */
function takeCode(parts: readonly Part[], from: number, context: Context): [SourceBlock[], number] | undefined {
  const lines: WordParagraph[] = [];
  const revision = parts[from]?.revision;
  const byFont = context.fontMarksCode && (context.depth === 0 || context.inFigure === true);
  for (let part = parts[from]; part?.type === "paragraph"; part = parts[from + lines.length]) {
    const belongs = isBlank(part) ? lines.length > 0 : isCode(part, byFont);
    if (!belongs || part.revision?.kind !== revision?.kind) break;
    lines.push(part);
  }
  if (lines.length === 0) return undefined;
  const code = codeBlock(lines);
  context.looks?.see(code, lines[0]);
  return [changed([code], revision, context), lines.length];
}

function convertPart(part: Part, context: Context): SourceBlock[] {
  if (part.type === "paragraph") return convertParagraph(part, context);
  return part.type === "table" ? convertTable(part, context) : convertEntry(part, context);
}

/** A writer cuts a figure into bands again, to fit its own page. */
function isNextBand(last: SourceBitFigure, next: SourceBitFigure): boolean {
  return last.unit === next.unit && /[1-9]/.test(next.boxes[0]?.first ?? "");
}

/** Quoted paragraphs that follow each other are one quotation, and blocks of one change are one change. */
function append(blocks: SourceBlock[], block: SourceBlock): void {
  const last = blocks.at(-1);
  const sameChange =
    last?.type === "blockChange" &&
    block.type === "blockChange" &&
    last.kind === block.kind &&
    last.cids[0] === block.cids[0];
  if (sameChange || (last?.type === "blockquote" && block.type === "blockquote")) {
    for (const inner of block.children) append(last.children, inner);
  } else if (last?.type === "bitFigure" && block.type === "bitFigure" && isNextBand(last, block)) {
    for (const box of block.boxes) last.boxes.push(box);
  } else blocks.push(block);
}

export function convertBlocks(parts: readonly Part[], context: Context): SourceBlock[] {
  const blocks: SourceBlock[] = [];
  for (let at = 0, part = parts[0]; part; part = parts[at]) {
    const [converted, count] = takeCode(parts, at, context) ??
      takeList(parts, at, context) ??
      takeNotes(parts, at, context) ?? [changed(convertPart(part, context), part.revision, context), 1];
    for (const block of converted) append(blocks, block);
    at += count;
  }
  return blocks;
}
