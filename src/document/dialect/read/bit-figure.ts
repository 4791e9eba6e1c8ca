import type { ContainerDirective } from "mdast-util-directive";
import { BOX_COLUMNS, figureContent, inlinesIn, isBox } from "../../bit-rows.ts";
import type { SourceBlock } from "../../source-nodes.ts";
import { hasMarkedColumns } from "../../table-columns.ts";
import { markersIn, sourceText } from "../../walk-source.ts";
import { attributesOf } from "./attributes.ts";
import { type Context, fail, linesOf } from "./context.ts";
import { rangedAs } from "./ranges.ts";

const SHAPE =
  ":::bits holds one table with the columns First, Last, Name and the unit, such as Bits:. " +
  "Only a name may have markup, and only a box may have markers.";

/** A bit figure that no layout stands behind. */
export function readBitFigure(node: ContainerDirective, context: Context): SourceBlock[] {
  attributesOf(node, [], context);
  const blocks = context.readBlocks(node.children, { ...context, inside: "figure" });
  const [table, more] = blocks;
  const isPipeTable = table?.type === "table" && node.children[0]?.type === "table";
  const [header, ...rows] = isPipeTable && !more && table.children.every(isBox) ? table.children : [];
  if (!isPipeTable || !header || hasMarkedColumns(table) || markersIn([header]).length > 0) {
    fail(context, "table", SHAPE, node);
    return blocks;
  }
  const unit = sourceText(inlinesIn(header, BOX_COLUMNS.width));
  const ranged = context.ranges && { ...rangedAs(context, node), typed: table };
  return [{ type: "bitFigure", unit, ...figureContent(rows), at: linesOf(node, context), ...ranged }];
}
