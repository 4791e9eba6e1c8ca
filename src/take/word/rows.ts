import { isBlankBlock, isSpace, textRun } from "../../adopt/line.ts";
import { readBands } from "../../office/docx/bits/bit-figure.ts";
import type { WordBlock, WordCell, WordParagraph, WordRevision, WordTable } from "../../office/docx/model.ts";
import { blocksText, paragraphsOf, tableGrid } from "../../office/docx/text.ts";
import { once } from "../../support/memoize.ts";
import { typedLabel } from "../labels.ts";
import { wordKey } from "../text.ts";
import { type BySide, type Cell, type Item, itemsOf, type Row, type Side } from "./model.ts";
import { standsOn } from "./segments.ts";
import { type FlowContext, readStretch } from "./stretch.ts";

/** The blocks with a change on all in them that has none. What is both inserted and deleted goes. */
export function withRevision(blocks: readonly WordBlock[], revision: WordRevision): WordBlock[] {
  return blocks.map((block) => {
    if (block.type === "table")
      return { ...block, rows: block.rows.map((row) => ({ ...row, revision: row.revision ?? revision })) };
    const runs = block.runs.filter((run) => (run.revision ?? revision).kind === revision.kind);
    return { ...block, revision, runs: runs.map((run) => ({ ...run, revision: run.revision ?? revision })) };
  });
}

function readCell(source: WordCell, revision: WordRevision | undefined, context: FlowContext): Cell {
  const change = source.revision ?? revision;
  const blocks = change ? withRevision(source.blocks, change) : source.blocks;
  const asOneLine = once(() => {
    const filled = [...blocks].filter((block) => !isBlankBlock(block));
    const paragraphs = filled.filter((block) => block.type === "paragraph");
    const hasNewItem = paragraphs.some(
      ({ number, runs }) => number && runs.every((run) => run.revision?.kind === "ins"),
    );
    if (paragraphs.length < filled.length || paragraphs.length === 0 || hasNewItem)
      return context.flowOf(blocks, context);
    return [readStretch(paragraphs, context, "\n")];
  });
  return { source, flow: context.flowOf(blocks, context), asOneLine };
}

export const cellText = ({ flow }: Cell, side: Side): string =>
  itemsOf(flow, side)
    .map(({ text }) => text)
    .join(" ");

/** A row whose words all come or go does so itself, whether or not Word tracks the row. */
export function readRow(
  cells: readonly Cell[],
  { passage, table, source }: Pick<Row, "passage" | "table" | "source">,
): Row {
  const units = cells.flatMap(({ flow }) => flow);
  const items: BySide<Item[]> = { old: [], now: [] };
  const author = source?.revision?.author ?? units.find((unit) => unit.author)?.author ?? "";
  const row: Row = {
    type: "row",
    passage,
    table,
    source,
    cells,
    items,
    author,
    tags: units.flatMap(({ tags }) => tags),
  };
  for (const side of ["old", "now"] as const) {
    const text = cells.map((cell) => cellText(cell, side)).join(" | ");
    if (!/[^\s|]/.test(text)) continue;
    items[side] =
      text === items.old[0]?.text ? items.old : [{ unit: row, text, key: wordKey(text), start: 0, end: text.length }];
  }
  return row;
}

const joined = (cells: readonly WordCell[]): WordCell => ({
  ...(cells[0] ?? { column: 0, colSpan: 1, rowSpan: 1 }),
  blocks: cells.flatMap(({ blocks }) => blocks),
});

/** The boxes of a bit figure. Its shape is read from the new text, and from the old in a cell that has no new. */
function readBoxes(table: WordTable, context: FlowContext): Row[] {
  const originals = new Map<WordCell, WordCell>();
  const settled = (cell: WordCell): WordCell => {
    const paragraphs = [...paragraphsOf(cell.blocks)];
    const hasNew = paragraphs.some(({ runs }) => runs.some((run) => !isSpace(run) && standsOn("now", run)));
    const blocks = paragraphs.map((one) => ({
      ...one,
      runs: one.runs.filter((run) => !hasNew || standsOn("now", run)),
    }));
    const copy = { ...cell, blocks };
    originals.set(copy, cell);
    return copy;
  };
  const namesUnit = table.rows
    .slice(0, 5)
    .some(
      ({ cells }, index) =>
        index > 0 && cells.slice(0, 2).some(({ blocks }) => /^\s*(?:bit|octet|byte|size)/i.test(blocksText(blocks))),
    );
  if (!namesUnit) return [];
  const bands = readBands(
    tableGrid({ ...table, rows: table.rows.map((row) => ({ ...row, cells: row.cells.map(settled) })) }),
  );
  if (!bands.every(({ whole, unit }) => whole && unit)) return [];
  return bands.flatMap(({ boxes, row }) =>
    boxes.map(({ above, name, below }) => {
      const cells = [above, [name], below].map((part) => {
        const source = joined(part.map((cell) => originals.get(cell) ?? cell));
        const cell = readCell(source, table.rows[row - 1]?.revision, context);
        return { ...cell, flow: cell.asOneLine() };
      });
      return readRow(cells, { passage: context.passage, table });
    }),
  );
}

export function readRows(table: WordTable, context: FlowContext): Row[] {
  const boxes = readBoxes(table, context);
  if (boxes.length > 0) return boxes;
  return table.rows.map((source) =>
    readRow(
      source.cells.map((cell) => readCell(cell, source.revision, context)),
      { passage: context.passage, table, source },
    ),
  );
}

/** A table that only sets an equation beside its number, as one paragraph. */
export function equationParagraph({ rows: [row, second] }: WordTable, tagPattern: RegExp): WordBlock[] | undefined {
  if (!row || second) return undefined;
  const paragraphs: WordParagraph[] = row.cells.flatMap(({ blocks }) => [...paragraphsOf(blocks)]);
  const runs = paragraphs.flatMap((paragraph) => [...paragraph.runs, textRun(" ")]);
  const [first] = paragraphs;
  if (!first || !runs.some(({ type }) => type === "math")) return undefined;
  const onlyLabel = (side: Side): boolean => {
    const words = runs.map((run) => (run.type === "text" && standsOn(side, run) ? run.text : "")).join("");
    const untagged = words.replace(tagPattern, "");
    return untagged.trim() === typedLabel(untagged, "equation").trim();
  };
  if (!onlyLabel(runs.some((run) => run.type === "math" && standsOn("old", run)) ? "old" : "now")) return undefined;
  const blocks = [{ ...first, runs, revision: undefined }];
  return row.revision ? withRevision(blocks, row.revision) : blocks;
}
