import type { List, ListItem } from "mdast";
import type { List as PrintedList } from "../../nodes.ts";
import type { Marker, SourceBlock, SourceItem, Written } from "../../source-nodes.ts";
import { type Context, linesOf, typedAt, warn } from "./context.ts";
import { isMove, leadingMarkers, type MarkerScope, refuseTextBesideMove } from "./leading-markers.ts";
import { insideChanges } from "./markers.ts";
import { rangedAs } from "./ranges.ts";

type SourceList = PrintedList<Written>;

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

function labelOf(item: ListItem, context: Context): { marker: SourceList["marker"]; count: number } {
  const typed = typedAt(item, /\d+|[a-z]/y, context);
  if (typed === undefined) return { marker: "dash", count: 1 };
  return typed >= "a"
    ? { marker: "letter", count: typed.charCodeAt(0) - 96 }
    : { marker: "number", count: Number(typed) };
}

/** remark takes `a)` and `1)` for one list, so one of its lists may be several. */
export function readList(node: List, context: Context): SourceBlock[] {
  const inner: Context = { ...context, inside: "list" };
  const lists: SourceList[] = [];
  let previous = 0;
  for (const item of node.children) {
    const { marker, count } = labelOf(item, context);
    const read = readItem(item, inner);
    const list = lists.at(-1);
    if (list?.marker !== marker || (marker === "letter" && count === 1 && previous > 1)) {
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
    previous = count;
  }
  return lists;
}
