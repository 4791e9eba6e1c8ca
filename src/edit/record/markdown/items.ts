// List items and table rows, which carry an empty marker at their start.
import { leadingMarker } from "../../../document/dialect/marker-syntax.ts";
import { matchAt } from "../../../document/dialect/syntax.ts";
import { rangeOf } from "../../../document/range.ts";
import { ITEM_LABEL, indentOf, type Outline } from "../../markers/markdown/outline.ts";
import { type Addition, beforeBlock, insertion } from "../additions.ts";
import { allOf, type Hunk, markSiblings } from "../siblings.ts";
import { markNode } from "./blocks.ts";
import { reindented, type Sides } from "./sides.ts";
import { type Unit, unitsOf } from "./traits.ts";

/** What stands before the words of a row's first cell, which may be a merge sign and so no node. */
const ROW_START = /\|(?: +(?![ |])| ?)|(?:(?:[-*+]|\w+[.)])[\s>]+){2}|/y;

/** The marker joins the first line, unless that has a meaning only at the start of a block. */
function wholeMarker(text: string, entry: Outline, marker: string): Addition {
  const [outermost] = entry.markers;
  if (outermost) return beforeBlock(rangeOf(outermost).start, `${marker} `);
  const cell = entry.children[0]?.node.type === "cells" ? entry.children[0].children[0] : undefined;
  const words = entry.start + (matchAt(ROW_START, text, entry.start) ?? "").length;
  if (entry.node.type === "tableRow" && !(cell && cell.start < words)) return beforeBlock(words, `${marker} `);
  const {
    children: [first],
    end,
  } = cell ?? entry;
  if (!first) return insertion(end, ` ${marker}`);
  const isPlain = first.node.type === "paragraph" && !first.node.role;
  const indent = indentOf(text, first.start);
  return beforeBlock(
    first.start,
    isPlain ? `${marker} ` : `${marker}\n${first.form === "list" ? "" : `${indent.trimEnd()}\n`}${indent}`,
  );
}

/** The old item or row with its marker, and with the label of its new neighbour, so that the list stays one. */
function deletedEntry(
  entry: Outline,
  neighbour: Outline | undefined,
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
  old: readonly Outline[],
  now: readonly Outline[],
  holder: Outline,
  gap: string,
  sides: Sides,
): Addition[] | undefined {
  const indent = indentOf(sides.now, holder.start);
  const marker = (kind: "ins" | "del"): string =>
    leadingMarker(kind, sides.cids, holder.node.type === "rows" ? "row" : "item");
  const replace = ({ removed, added, previous, next }: Hunk<Outline>): Addition[] => {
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

/** What parts two entries of a list or table, in `text`, for a place where further lines start with `indent`. */
export function gapIn(text: string, { form, children: [first, second] }: Outline, indent: string): string {
  const isLoose = form === "list" && first && second && /\n.*\n/.test(text.slice(first.end, second.start));
  return `${isLoose ? `\n${indent.trimEnd()}` : ""}\n${indent}`;
}

/** Also for a table that is written as a list of rows. */
export function markItems(old: Outline, now: Outline, sides: Sides): Addition[] | undefined {
  const indent = indentOf(sides.now, now.start);
  const gap = old.children.length > 1 ? gapIn(sides.old, old, indent) : gapIn(sides.now, now, indent);
  return markEntries(old.children, now.children, now, gap, sides);
}

export function markRows(old: Outline, now: Outline, sides: Sides): Addition[] | undefined {
  const [[oldHeader, ...before], [header, ...after]] = [old.children, now.children];
  const rows = markEntries(before, after, now, gapIn(sides.now, now, indentOf(sides.now, now.start)), sides);
  return allOf([oldHeader && header && markNode(oldHeader, header, sides), rows]);
}
