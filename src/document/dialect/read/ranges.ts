// Source ranges, for the readings that ask for them. remark and the quick reader differ in the spaces that their
// positions take in, so those are left out here.
import type { Node, PhrasingContent, TableCell } from "mdast";
import type { Text } from "../../nodes.ts";
import { type Range, type Ranged, spanOf } from "../../range.ts";
import { characterRanges } from "../character-ranges.ts";
import { type Context, offsetOf } from "./context.ts";

export const offsetsOf = (node: Node): Range => ({ start: offsetOf(node), end: node.position?.end.offset ?? 0 });

function trimmed({ start, end }: Range, source: string): Range {
  let last = end;
  while (last > start && /[ \t\n]/.test(source.charAt(last - 1))) last--;
  return { start, end: last };
}

/** From the start of the first block to the end of the last. */
export function blocksRange(nodes: readonly Node[], { source }: Context): Range | undefined {
  const range = spanOf(nodes.map(offsetsOf));
  return range && trimmed(range, source);
}

/** To be spread into the node that these blocks make. */
export const rangedAs = (context: Context, ...nodes: Node[]): Ranged =>
  context.ranges ? { range: blocksRange(nodes, context) } : {};

/** The spaces around a line break belong to the text that holds it. */
export function inlineRange(
  previous: Node | undefined,
  node: PhrasingContent,
  next: Node | undefined,
  { source }: Context,
): Range {
  const { start, end } = offsetsOf(node);
  const value = node.type === "text" ? node.value : "";
  if (node.type === "break") return { start, end: source.indexOf("\n", start) + 1 };
  return {
    start: previous && value.startsWith("\n") ? offsetsOf(previous).end : start,
    end: next && value.endsWith("\n") ? offsetOf(next) : end,
  };
}

/** The words between a cell's pipes. In an empty cell, where they would start. */
export function cellRange(cell: TableCell, context: Context): Range {
  const start =
    offsetOf(cell) + (/^\|? ?/.exec(context.source.slice(offsetOf(cell), offsetOf(cell) + 2))?.[0].length ?? 0);
  return blocksRange(cell.children, context) ?? { start, end: start };
}

/** Cuts a text down to the characters from `from` up to `to`, and its range with it. */
export function keepCharacters(node: Text, from: number, to: number, { source }: Context): void {
  if (node.range) node.range = spanOf(characterRanges(node, source).slice(from, to));
  node.value = node.value.slice(from, to);
}
