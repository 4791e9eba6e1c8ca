import { leadingMarker } from "../../../document/dialect/marker-syntax.ts";
import { matchAt } from "../../../document/dialect/syntax.ts";
import { entryMarker, gapIn } from "../../markers/markdown/entries.ts";
import { ITEM_LABEL, indentOf, reindented, type TypedNode } from "../../markers/markdown/typed-tree.ts";
import { type Addition, beforeBlock, insertion } from "../additions.ts";
import { allOf, type Hunk, markSiblings } from "../siblings.ts";
import { markNode } from "./blocks.ts";
import type { Sides } from "./sides.ts";
import { type Unit, unitsOf } from "./traits.ts";

function wholeMarker(text: string, entry: TypedNode, marker: string): Addition {
  const { start, text: typed } = entryMarker(text, entry, marker);
  return start === entry.end ? insertion(start, typed) : beforeBlock(start, typed);
}

/** The old item or row with its marker, and with the label of its new neighbour, so that the list stays one. */
function deletedEntry(
  entry: TypedNode,
  neighbour: TypedNode | undefined,
  marker: string,
  indent: string,
  sides: Sides,
): string {
  const { start, open } = wholeMarker(sides.old, entry, marker);
  const marked = sides.old.slice(0, start) + open + sides.old.slice(start, entry.end);
  const text = reindented(marked, { start: entry.start, end: marked.length }, indent);
  if (entry.form !== "item" || !neighbour) return text;
  const [own = "", label = ""] = [matchAt(ITEM_LABEL, text, 0), matchAt(ITEM_LABEL, sides.now, neighbour.start)];
  return own.length === label.length ? label + text.slice(own.length) : text;
}

/** `gap` parts two entries of `holder`, the new list or table. */
function markEntries(
  old: readonly TypedNode[],
  now: readonly TypedNode[],
  holder: TypedNode,
  gap: string,
  sides: Sides,
): Addition[] | undefined {
  const indent = indentOf(sides.now, holder.start);
  const marker = (kind: "ins" | "del"): string =>
    leadingMarker(kind, sides.cids, holder.node.type === "rows" ? "row" : "item");
  const replace = ({ removed, added, previous, next }: Hunk<TypedNode>): Addition[] => {
    const following = added[0] ?? next;
    const deleted = removed.map((entry) => deletedEntry(entry, following ?? previous, marker("del"), indent, sides));
    return [
      ...deleted.map((text) =>
        following ? insertion(following.start, text + gap) : insertion(holder.end, gap + text),
      ),
      ...added.map((entry) => wholeMarker(sides.now, entry, marker("ins"))),
    ];
  };
  return markSiblings<Unit>(unitsOf(sides.old, old), unitsOf(sides.now, now), {
    inside: (was, is) => markNode(was, is, sides),
    replace,
  });
}

/** Also for a table that is written as a list of rows. */
export function markItems(old: TypedNode, now: TypedNode, sides: Sides): Addition[] | undefined {
  const indent = indentOf(sides.now, now.start);
  const gap = old.children.length > 1 ? gapIn(sides.old, old, indent) : gapIn(sides.now, now, indent);
  return markEntries(old.children, now.children, now, gap, sides);
}

export function markRows(old: TypedNode, now: TypedNode, sides: Sides): Addition[] | undefined {
  const [[oldHeader, ...before], [header, ...after]] = [old.children, now.children];
  const rows = markEntries(before, after, now, gapIn(sides.now, now, indentOf(sides.now, now.start)), sides);
  return allOf([oldHeader && header && markNode(oldHeader, header, sides), rows]);
}
