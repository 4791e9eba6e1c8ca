import type { Column } from "../../document/nodes.ts";
import type { SourceBlock, SourceCell, SourceRow, SourceTable } from "../../document/source-nodes.ts";
import type { WordBlock, WordCell, WordParagraph, WordRow, WordTable } from "../../office/docx/model.ts";
import { cellText } from "../../office/docx/text.ts";
import { allWords, commonest, isBlank, isBlankBlock } from "../line.ts";
import { settleRows } from "../proposals.ts";
import { convertBitFigure } from "./bit-figures.ts";
import { type Context, changed, inside, markerOf } from "./context.ts";

const LONGEST_HEADING = 60;

const paragraphsIn = (cells: readonly WordCell[]): WordParagraph[] =>
  cells
    .flatMap(({ blocks }) => blocks.filter((block) => block.type === "paragraph"))
    .filter((block) => !isBlank(block));

const isBold = ({ cells }: WordRow): boolean =>
  allWords(
    paragraphsIn(cells).flatMap(({ runs }) => runs),
    (run) => run.format.bold,
  );

/** Word marks only the header rows that repeat on each page, so a first row that reads like one counts too. */
function headerRows({ rows }: WordTable, isFigure: boolean): number {
  const [first] = rows;
  const isHeading = (cell: WordCell): boolean =>
    /^(?=.*\p{L}).*[^.]$/su.test(cellText(cell)) && cellText(cell).length <= LONGEST_HEADING;
  const looksLikeOne =
    first &&
    !first.revision &&
    !isFigure &&
    (isBold(first) || (first.cells.length > 1 && first.cells.every(isHeading)));
  let count = Math.max(
    rows.findIndex((row) => !row.header),
    looksLikeOne ? 1 : 0,
  );
  // No merged cell may reach from the header into the body.
  for (let index = 0; index < count; index++)
    for (const { rowSpan } of rows[index]?.cells ?? []) count = Math.max(count, index + rowSpan);
  return count < rows.length ? count : 0;
}

/** Where the cells can name their styles, most of them are enough. */
function columnOf(cells: readonly WordCell[], { looks }: Context): Column {
  const aligns = paragraphsIn(cells).map(({ align }) => align ?? "left");
  const align = commonest(aligns);
  return align && align !== "left" && (looks || aligns.every((each) => each === align)) ? { align } : {};
}

/** Each column's share of the table's width, in percent; none unless the file states them all, and they differ. */
function widthsOf({ widths }: WordTable, starts: readonly number[]): number[] {
  const sum = (some: readonly number[]): number => some.reduce((total, width) => total + width, 0);
  if (widths.some((width) => width <= 0)) return [];
  const shares = starts.map((start, index) =>
    Math.max(1, Math.round((100 * sum(widths.slice(start, starts[index + 1]))) / sum(widths))),
  );
  return new Set(shares).size > 1 ? shares : [];
}

/** In a heading or a figure's box, a new paragraph is only a new line. As one, it fits a row of Markdown. */
function asLines(blocks: SourceBlock[], { looks }: Context): SourceBlock[] {
  const lines = blocks.flatMap((block) => (block.type === "paragraph" && !block.role ? [block.children] : []));
  // A floating shape is placed from the top of its own paragraph.
  const hasPicture = lines.some((line) => line.some(({ type }) => type === "image"));
  if (blocks.length < 2 || lines.length < blocks.length || hasPicture) return blocks;
  const joined: SourceBlock = {
    type: "paragraph",
    children: lines.flatMap((line) => [{ type: "break" as const }, ...line]).slice(1),
  };
  looks?.inherit(joined, blocks[0]);
  return [joined];
}

/** Where a cell's paragraphs have no space between them, an empty one stands for it. A line break keeps that space. */
function withEmptyLines(blocks: readonly WordBlock[]): WordBlock[] {
  const last = blocks.findLastIndex((block) => !isBlankBlock(block));
  return blocks.map((block, index) => {
    const next = blocks[index + 1];
    const isSpaced = index + 1 < last && next && isBlankBlock(next) && !next.revision;
    return isSpaced && block.type === "paragraph" && !isBlank(block) ? { ...block, endsInEmptyLine: true } : block;
  });
}

function sourceTable(table: WordTable, head: Pick<SourceTable, "id" | "caption">, context: Context): SourceTable {
  // Word's grid has a line wherever any row has a cell's edge; a line at which no cell begins says nothing.
  const starts = [...new Set(table.rows.flatMap(({ cells }) => cells.map(({ column }) => column)))].sort(
    (a, b) => a - b,
  );
  const header = headerRows(table, context.inFigure === true);
  const bodyCells = table.rows.slice(header).flatMap(({ cells }) => cells);
  const madeOf = new Map<WordCell, SourceCell>();
  const children = table.rows.map((row, index): SourceRow => {
    const within = { ...context, inHeader: index < header };
    const cells = row.cells.map((cell) => {
      const { column, colSpan: width, rowSpan, blocks } = cell;
      const colSpan = width > 1 ? starts.filter((start) => start >= column && start < column + width).length : 1;
      const quoted = context.quoted.get(cell);
      const content: SourceBlock[] = quoted
        ? [{ type: "paragraph", children: quoted }]
        : inside(context.looks ? withEmptyLines(blocks) : blocks, within);
      if (quoted && content[0]) context.looks?.see(content[0], blocks[0]);
      const made: SourceCell = {
        type: "tableCell",
        ...(colSpan > 1 && { colSpan }),
        ...(rowSpan > 1 && { rowSpan }),
        children: within.inHeader || within.inFigure ? asLines(content, context) : content,
      };
      madeOf.set(cell, made);
      return made;
    });
    return {
      type: "tableRow",
      ...(index < header && { header: true }),
      ...(row.revision && { markers: [markerOf(row.revision, context)] }),
      children: cells,
    };
  });
  const widths = widthsOf(table, starts);
  const columns = starts.map((start, index) => ({
    ...columnOf(
      bodyCells.filter(({ column }) => column === start),
      context,
    ),
    ...(widths[index] && { width: widths[index] }),
  }));
  const node: SourceTable = { type: "table", columns, children, ...head };
  context.looks?.seeTable(node, table, madeOf);
  return node;
}

/** Rows that share a merged cell cannot come and go one by one, so such a table changes whole. */
export function convertTable(
  table: WordTable,
  context: Context,
  head: Pick<SourceTable, "id" | "caption"> = {},
): SourceBlock[] {
  const strips = head.caption ? undefined : convertBitFigure(table, context);
  if (strips) return strips;
  const convert = (version: WordTable): SourceBlock[] =>
    version.rows.length > 0 ? [sourceTable(version, head, context)] : [];
  const revision = table.rows.find((row) => row.revision)?.revision;
  if (!revision || table.rows.every(({ cells }) => cells.every(({ rowSpan }) => rowSpan === 1))) return convert(table);
  return [
    ...changed(convert(settleRows(table, "reject")), { ...revision, kind: "del" }, context),
    ...changed(convert(settleRows(table, "accept")), { ...revision, kind: "ins" }, context),
  ];
}
