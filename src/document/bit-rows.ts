// The boxes of a `:::bits` figure are typed as rows: First, Last, Name and the width.
import type { SourceBitFigure, SourceInline, SourceRow } from "./source-nodes.ts";
import { sourceText } from "./walk-source.ts";

export const BOX_COLUMNS = { first: 0, last: 1, name: 2, width: 3 } as const;
const PLAIN_COLUMNS = [BOX_COLUMNS.first, BOX_COLUMNS.last, BOX_COLUMNS.width];

export function inlinesIn(row: SourceRow, column: number): SourceInline[] {
  const [block] = row.children[column]?.children ?? [];
  return block?.type === "paragraph" ? block.children : [];
}

const isText = ({ type }: SourceInline): boolean => type === "text";
const isMarkedText = (node: SourceInline): boolean =>
  isText(node) || (node.type === "change" && node.children.every(isMarkedText));

const outsideName = (row: SourceRow): SourceInline[] => PLAIN_COLUMNS.flatMap((column) => inlinesIn(row, column));

export const isBox = (row: SourceRow): boolean => row.children.length === 4 && outsideName(row).every(isMarkedText);

/** The rows stay rows for as long as one has a marker outside its name. */
export function figureContent(rows: SourceRow[]): Pick<SourceBitFigure, "boxes" | "rows"> {
  if (rows.some((row) => row.markers?.length || !outsideName(row).every(isText))) return { boxes: [], rows };
  const boxes = rows.map((row, index) => ({
    key: String(index),
    first: sourceText(inlinesIn(row, BOX_COLUMNS.first)),
    last: sourceText(inlinesIn(row, BOX_COLUMNS.last)),
    name: inlinesIn(row, BOX_COLUMNS.name),
    width: sourceText(inlinesIn(row, BOX_COLUMNS.width)),
    ...(row.range && { range: row.range }),
  }));
  return { boxes };
}
