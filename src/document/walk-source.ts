import type { TableCell } from "./nodes.ts";
import type { Marker, SourceBlock, SourceInline, SourceItem, SourceRow, Written } from "./source-nodes.ts";

export type SourceNode = SourceBlock | SourceInline | SourceItem | SourceRow | TableCell<Written>;

const NO_MARKERS: readonly Marker[] = [];

/** The markers that a node carries itself, outermost first. */
export function markersOf(node: SourceNode): readonly Marker[] {
  if (node.type === "change" || node.type === "blockChange") return [node];
  return ((node.type === "listItem" || node.type === "tableRow") && node.markers) || NO_MARKERS;
}

/** Visits every node, switched on or not, with the markers around it. Returning false skips what is inside. */
export function walkSource(
  nodes: readonly SourceNode[],
  visit: (node: SourceNode, around: readonly Marker[]) => unknown,
  around: readonly Marker[] = [],
): void {
  for (const node of nodes) {
    if (visit(node, around) === false || node.type === "text" || !("children" in node)) continue;
    const own = markersOf(node);
    const inside = own.length > 0 ? [...around, ...own] : around;
    if ((node.type === "table" || node.type === "figure") && node.caption) walkSource(node.caption, visit, inside);
    walkSource(node.children, visit, inside);
  }
}
