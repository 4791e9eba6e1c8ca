import type { ContainerDirective } from "mdast-util-directive";
import type { SourceBlock, SourceInline, SourceRow } from "../../source-nodes.ts";
import { attributesOf } from "./attributes.ts";
import { type Context, fail, linesOf } from "./context.ts";
import { rangedAs } from "./ranges.ts";

const SHAPE =
  ":::bits holds one table with the columns First, Last, Name and the unit, such as Bits:. " +
  "Only a name may have markup or markers.";

function inlinesOf(row: SourceRow, column: number): SourceInline[] {
  const [block] = row.children[column]?.children ?? [];
  return block?.type === "paragraph" ? block.children : [];
}

const wordsOf = (row: SourceRow, column: number): string =>
  inlinesOf(row, column)
    .map((node) => (node.type === "text" ? node.value : ""))
    .join("");

function isPlain(row: SourceRow): boolean {
  const isText = (column: number): boolean => inlinesOf(row, column).every((node) => node.type === "text");
  return !row.markers && row.children.length === 4 && [0, 1, 3].every(isText);
}

/** A bit figure that no layout stands behind. */
export function readBitFigure(node: ContainerDirective, context: Context): SourceBlock[] {
  attributesOf(node, [], context);
  const blocks = context.readBlocks(node.children, { ...context, inside: "figure" });
  const [table, more] = blocks;
  const isPipeTable = table?.type === "table" && node.children[0]?.type === "table";
  const [header, ...rows] = isPipeTable && !more && table.children.every(isPlain) ? table.children : [];
  if (!header) {
    fail(context, "table", SHAPE, node);
    return blocks;
  }
  const boxes = rows.map((row, index) => ({
    key: String(index),
    first: wordsOf(row, 0),
    last: wordsOf(row, 1),
    name: inlinesOf(row, 2),
    width: wordsOf(row, 3),
    ...(row.range && { range: row.range }),
  }));
  return [
    { type: "bitFigure", unit: wordsOf(header, 3), boxes, at: linesOf(node, context), ...rangedAs(context, node) },
  ];
}
