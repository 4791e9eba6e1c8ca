import type { Nodes } from "mdast";
import { normalMarkerCid } from "../../../define/cid-form.ts";
import type { Cids } from "../../../document/nodes.ts";
import type { Range } from "../../../document/range.ts";
import { leadOf } from "../../splices.ts";

export const rangeOf = ({ position }: Nodes): Range => ({
  start: position?.start.offset ?? 0,
  end: position?.end.offset ?? 0,
});

export function spanOf(nodes: readonly Nodes[]): Range | undefined {
  const [first, last] = [nodes[0], nodes.at(-1)];
  return first && last && { start: rangeOf(first).start, end: rangeOf(last).end };
}

export const childNodes = (node: Nodes): readonly Nodes[] =>
  "children" in node ? node.children : (node.data?.label ?? []);

/** The `[…]` after the name of a fence. */
export const isFenceLabel = (node: Nodes | undefined): boolean =>
  node?.type === "paragraph" && node.data?.directiveLabel === true;

/** Undefined for a node that is no marker. */
export function markerCids(node: Nodes): Cids | undefined {
  if (node.type !== "textDirective" && node.type !== "containerDirective") return undefined;
  const written = node.name === "ins" || node.name === "del" ? node.attributes?.cid : undefined;
  return written?.split(",").flatMap((cid) => normalMarkerCid(cid) ?? []);
}

/** The empty markers that speak for a whole item or row. */
export function leadingMarkers(itemOrRow: Nodes): Nodes[] {
  const first = childNodes(itemOrRow)[0];
  // In a table that is written as a list of rows, the first cell holds the row's markers.
  if (first?.type === "list") return first.children.slice(0, 1).flatMap(markersIn).filter(isRowMarker);
  return markersIn(itemOrRow).filter((marker) => itemOrRow.type === "tableRow" || !isRowMarker(marker));
}

const isRowMarker = (node: Nodes): boolean => node.type === "textDirective" && node.attributes?.row !== undefined;

function markersIn(node: Nodes): Nodes[] {
  const first = childNodes(node)[0];
  const isLine = first?.type === "paragraph" || first?.type === "tableCell";
  return isLine ? first.children.filter((child) => markerCids(child) && childNodes(child).length === 0) : [];
}

/** What must start a further line of the block that begins at the offset. */
export function indentOf(text: string, offset: number): string {
  return leadOf(text, offset)
    .replace(/\[\^[^\]]*\]: */, "    ")
    .replace(/[^>\t]/g, " ");
}

export const ITEM_LABEL = /[-*+]|\d+[.)]|[a-z]\)/y;

/** The length of a fence that can hold this text. */
export function fenceAround(text: string): number {
  let longest = 2;
  for (const [, colons = ""] of text.matchAll(/^[ \t>]*(:{3,})[ \t]*$/gm)) longest = Math.max(longest, colons.length);
  return longest + 1;
}

/** The offsets of the brackets in these ranges that have no partner, among the escaped ones or among the others. */
export function loneBrackets(text: string, ranges: readonly Range[], escaped: boolean): number[] {
  const [open, lone]: [number[], number[]] = [[], []];
  for (const { start, end } of ranges) {
    for (const { 0: typed, index } of text.slice(start, end).matchAll(/\\.|[[\]]/g)) {
      if (typed.length > 1 !== escaped) continue;
      const offset = start + index + typed.length - 1;
      if (text[offset] === "[") open.push(offset);
      else if (text[offset] === "]" && open.pop() === undefined) lone.push(offset);
    }
  }
  return [...lone, ...open];
}
