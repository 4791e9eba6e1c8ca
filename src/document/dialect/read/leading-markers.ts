import type { Node, PhrasingContent } from "mdast";
import type { TextDirective } from "mdast-util-directive";
import type { Marker } from "../../source-nodes.ts";
import { attributesOf, isBlank } from "./attributes.ts";
import { type Context, fail } from "./context.ts";
import { markerOf } from "./markers.ts";
import { readMove } from "./moves.ts";

export type MarkerScope = "item" | "row" | "column";

function marks(node: PhrasingContent, scope: MarkerScope): node is TextDirective {
  if (node.type !== "textDirective" || !node.data?.written?.split(/\s+/).includes(scope)) return false;
  return node.name === "move" ? scope !== "column" : ["ins", "del"].includes(node.name) && node.children.length === 0;
}

/** Parts the markers of a whole item, row or column from the text that they stand before. A move is the last. */
export function leadingMarkers(
  nodes: readonly PhrasingContent[],
  scope: MarkerScope,
  context: Context,
): { markers: Marker[]; rest: PhrasingContent[] } {
  const markers: Marker[] = [];
  let taken = 0;
  for (const [index, node] of nodes.entries()) {
    if (isBlank(node)) continue;
    if (!marks(node, scope) || markers.at(-1)?.quote) break;
    const marker =
      node.name === "move" && scope !== "column"
        ? readMove(node, context.readLine(node.children, context), context, scope)
        : markerOf(node, attributesOf(node, ["cid", scope], context), context);
    if (marker) markers.push(marker);
    taken = index + 1;
  }
  return { markers, rest: nodes.slice(taken) };
}

export const isMove = (markers: readonly Marker[]): boolean => markers.some(({ quote }) => quote);

export function refuseTextBesideMove(scope: "item" | "row", node: Node, context: Context): void {
  fail(context, "move", `A move stands alone in its ${scope}. To edit the moved text, edit it at its origin.`, node);
}
