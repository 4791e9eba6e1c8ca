import type { Directives } from "mdast-util-directive";
import { isQuotedId, quotedEnds } from "../../quotes.ts";
import type { Marker, SourceInline } from "../../source-nodes.ts";
import { LIMITS } from "../syntax.ts";
import { attributesOf } from "./attributes.ts";
import { type Context, fail } from "./context.ts";
import { markerOf } from "./markers.ts";

/** The destination of a move: an insertion that is empty until the project's moves are resolved. */
export function readMove(
  node: Directives,
  label: readonly SourceInline[],
  context: Context,
  scope?: "item" | "row",
): Marker | undefined {
  const own = node.type === "leafDirective" ? "depth" : scope;
  const attributes = attributesOf(node, ["cid", "from", ...(own ? [own] : [])], context);
  const marker = markerOf(node, attributes, context);
  const ends = quotedEnds(label);
  const [from, depth] = [attributes.get("from")?.replace(/^#/, ""), attributes.get("depth")];
  const refuse = (message: string): undefined => void fail(context, "move", message, node);
  if (!ends) return refuse('A move names its text: "[#id]", "[its opening words]", or "[the first … the last]".');
  if (node.type !== "leafDirective" && [ends.first, ends.last ?? ""].some(isQuotedId))
    return refuse("What has an id is a block. Write ::move[#id]{cid=…} alone on its line.");
  if (depth !== undefined && !(/^[1-9]\d*$/.test(depth) && Number(depth) <= LIMITS.headings))
    return refuse(`"depth" is the level of a heading, from 1 to ${LIMITS.headings}, not "${depth}".`);
  const quote = { ...ends, ...(from && { from }), ...(depth && { depth: Number(depth) }) };
  return marker && { ...marker, kind: "ins", quote };
}
