import type { List, ListItem } from "mdast";
import type { List as PrintedList } from "../../nodes.ts";
import type { Marker, SourceBlock, SourceItem, Written } from "../../source-nodes.ts";
import { type ItemLabel, readItemLabel } from "../item-labels.ts";
import { type Context, linesOf, typedAt, warn } from "./context.ts";
import { isMove, leadingMarkers, type MarkerScope, refuseTextBesideMove } from "./leading-markers.ts";
import { insideChanges } from "./markers.ts";
import { rangedAs } from "./ranges.ts";

type SourceList = PrintedList<Written>;

const BELOW_TEXT = /(?<=[^\s>][ \t]*\n[ \t>]*)(?<!:::.*\n[ \t>]*)/y;

/** The blocks of an item, after the markers that stand first in it. */
export function unmarked(
  item: Pick<ListItem, "children">,
  scope: MarkerScope,
  context: Context,
): { markers: Marker[]; blocks: ListItem["children"] } {
  const [first, ...others] = item.children;
  if (first?.type !== "paragraph") return { markers: [], blocks: item.children };
  const { markers, rest } = leadingMarkers(first.children, scope, context);
  if (rest.length === first.children.length) return { markers, blocks: item.children };
  return { markers, blocks: [{ ...first, children: rest, data: { unmarked: true } }, ...others] };
}

function readItem(item: ListItem, context: Context): SourceItem {
  const { markers, blocks } = unmarked(item, "item", context);
  const children = context.readBlocks(blocks, insideChanges(markers.length, item, context));
  if (isMove(markers) && children.length > 0) refuseTextBesideMove("item", item, context);
  return {
    type: "listItem",
    ...(markers.length > 0 ? { markers } : {}),
    children,
    at: linesOf(item, context),
    ...rangedAs(context, item),
  };
}

/** remark takes `a)` and `1)` for one list, so one of its lists may be several. */
export function readList(node: List, context: Context): SourceBlock[] {
  const inner: Context = { ...context, inside: "list" };
  const lists: SourceList[] = [];
  const typed = node.children.map((item) => typedAt(item, /\d+|[a-z]+/y, context));
  let before: ItemLabel | undefined;
  for (const [index, item] of node.children.entries()) {
    const previous = before?.count ?? 0;
    before = readItemLabel(typed[index], before, typed[index + 1]);
    const { marker, count } = before;
    const read = readItem(item, inner);
    if (marker === "roman" && typedAt(item, BELOW_TEXT, context) !== undefined) read.tight = true;
    const list = lists.at(-1);
    if (list?.marker !== marker || (marker !== "number" && count === 1 && previous > 1)) {
      lists.push({
        type: "list",
        marker,
        ...(count === 1 ? {} : { start: count }),
        children: [read],
        at: linesOf(item, context),
        ...rangedAs(context, item),
      });
    } else {
      list.children.push(read);
      if (list.at) list.at.endLine = read.at?.endLine;
      if (list.range && read.range) list.range = { start: list.range.start, end: read.range.end };
      if (marker === "letter" && count > previous + 1) {
        warn(context, "list", "This item skips a letter, but items are counted: it prints with the next one.", item);
      }
    }
  }
  return lists;
}
