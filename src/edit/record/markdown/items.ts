// List items and table rows, which carry an empty marker at their start.

import type { Nodes } from "mdast";
import { CAPTION_LABEL, matchAt, NOTE_LABEL } from "../../../document/dialect/syntax.ts";
import type { Range } from "../../../document/range.ts";
import { childNodes, ITEM_LABEL, indentOf, leadingMarkers, rangeOf, spanOf } from "../../markers/markdown/outline.ts";
import { cidAttribute } from "../../markers/model.ts";
import { type Addition, beforeBlock, insertion } from "../additions.ts";
import { allOf, type Hunk, markSiblings, type Traits } from "../siblings.ts";
import { markBlocks, markPairs } from "./blocks.ts";
import { reindented, type Sides, shapeOf, signatureOf, sourceOf } from "./sides.ts";
import { type Line, markWords } from "./words.ts";

interface Entry extends Range, Traits {
  readonly node: Nodes;
}

function entriesOf(text: string, nodes: readonly Nodes[]): Entry[] {
  return nodes.map((node) => {
    const shape = leadingMarkers(node).map(shapeOf).join() + (node.type === "tableRow" ? node.children.length : "");
    return {
      ...rangeOf(node),
      node,
      shape,
      signature: signatureOf(node),
      text: sourceOf(text, node).replace(/^\w+[.)]/, ""),
    };
  });
}

function cellLine(text: string, cell: Nodes): Line {
  const { start } = rangeOf(cell);
  const inside = start + (matchAt(/\|? ?/y, text, start) ?? "").length;
  return { nodes: childNodes(cell), ...(spanOf(childNodes(cell)) ?? { start: inside, end: inside }) };
}

/** The marker joins the first line, unless that has a meaning only at the start of a block. */
function wholeMarker(text: string, node: Nodes, marker: string): Addition {
  const [first] = childNodes(node);
  const { end } = rangeOf(node);
  if (first?.type === "list" && first.children[0] && marker.endsWith("row}"))
    return wholeMarker(text, first.children[0], marker);
  if (!first) return insertion(end, ` ${marker}`);
  if (first.type === "tableCell") return beforeBlock(cellLine(text, first).start, `${marker} `);
  const { start } = rangeOf(first);
  const isPlain =
    first.type === "paragraph" &&
    [NOTE_LABEL, CAPTION_LABEL, /!\[/y].every((label) => matchAt(label, text, start) === undefined);
  const indent = indentOf(text, start);
  return beforeBlock(
    start,
    isPlain ? `${marker} ` : `${marker}\n${first.type === "list" ? "" : `${indent.trimEnd()}\n`}${indent}`,
  );
}

/** The old item or row with its marker, and with the label of its new neighbour, so that the list stays one. */
function deletedEntry(
  entry: Entry,
  neighbour: Entry | undefined,
  marker: string,
  indent: string,
  sides: Sides,
): string {
  const { start, open } = wholeMarker(sides.old, entry.node, marker);
  const marked = sides.old.slice(0, start) + open + sides.old.slice(start, entry.end);
  const text = reindented(marked, { start: entry.start, end: marked.length }, indent);
  if (entry.node.type !== "listItem" || !neighbour) return text;
  const [own = "", label = ""] = [matchAt(ITEM_LABEL, text, 0), matchAt(ITEM_LABEL, sides.now, neighbour.start)];
  return own.length === label.length ? label + text.slice(own.length) : text;
}

interface Place {
  readonly scope: "item" | "row";
  /** Between two items or rows. */
  readonly gap: string;
  readonly indent: string;
  /** Of the last line of the list or table. */
  readonly end: number;
}

function replaceEntries(
  { removed, added, previous, next }: Hunk<Entry>,
  { scope, gap, indent, end }: Place,
  sides: Sides,
): Addition[] {
  const marker = (name: string): string => `:${name}[]{${cidAttribute(sides.cids)} ${scope}}`;
  const following = added[0] ?? next;
  const deleted = removed.map((entry) => deletedEntry(entry, following ?? previous, marker("del"), indent, sides));
  return [
    ...deleted.map((text) => (following ? insertion(following.start, text + gap) : insertion(end, gap + text))),
    ...added.map((entry) => wholeMarker(sides.now, entry.node, marker("ins"))),
  ];
}

function markItem(old: Entry, now: Entry, sides: Sides): Addition[] | undefined {
  const [before, after] = [childNodes(old.node), childNodes(now.node)];
  if (old.shape !== now.shape || before.length === 0 || after.length === 0) return undefined;
  // The first block shares its line with the label, so it is not fenced.
  return allOf([
    markPairs(before.slice(0, 1), after.slice(0, 1), sides),
    markBlocks(before.slice(1), after.slice(1), sides, after[0]),
  ]);
}

/** `row` is for a table that is written as a list of rows. */
export function markItems(
  old: readonly Nodes[],
  now: readonly Nodes[],
  sides: Sides,
  scope: Place["scope"],
): Addition[] | undefined {
  const [before, after] = [entriesOf(sides.old, old), entriesOf(sides.now, now)];
  const indent = indentOf(sides.now, after[0]?.start ?? 0);
  const [text, [first, second]] = before.length > 1 ? [sides.old, before] : [sides.now, after];
  const isLoose = first && second && /\n.*\n/.test(text.slice(first.end, second.start));
  const place = {
    scope,
    indent,
    gap: `${isLoose ? `\n${indent.trimEnd()}` : ""}\n${indent}`,
    end: after.at(-1)?.end ?? 0,
  };
  return markSiblings(before, after, {
    inside: (was, is) => markItem(was, is, sides),
    replace: (hunk) => replaceEntries(hunk, place, sides),
  });
}

function markRow(old: Entry | undefined, now: Entry | undefined, sides: Sides): Addition[] | undefined {
  if (!old || old.shape !== now?.shape) return undefined;
  const cells = childNodes(old.node).map((cell) => cellLine(sides.old, cell));
  return allOf(
    childNodes(now.node).map(
      (cell, index) => cells[index] && markWords(cells[index], cellLine(sides.now, cell), sides),
    ),
  );
}

export function markRows(old: Nodes, now: Nodes, sides: Sides): Addition[] | undefined {
  const [[oldHeader, ...before], [header, ...after]] = [
    entriesOf(sides.old, childNodes(old)),
    entriesOf(sides.now, childNodes(now)),
  ];
  const { start, end } = rangeOf(now);
  const indent = indentOf(sides.now, start);
  const rows = markSiblings(before, after, {
    inside: (was, is) => markRow(was, is, sides),
    replace: (hunk) => replaceEntries(hunk, { scope: "row", gap: `\n${indent}`, indent, end }, sides),
  });
  return allOf([markRow(oldHeader, header, sides), rows]);
}
