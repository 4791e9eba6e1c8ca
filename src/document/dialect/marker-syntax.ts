// How markers are written, and where their parts stand. `read/markers.ts` reads them.
import type { Cids } from "../nodes.ts";
import { type Range, rangeOf, sliceOf } from "../range.ts";
import type { Marker, Quote } from "../source-nodes.ts";

type Kind = Marker["kind"];

export interface Brackets {
  readonly open: string;
  readonly close: string;
}

export const cidAttribute = (cids: Cids): string => (cids.length === 1 ? `cid=${cids[0]}` : `cid="${cids.join(",")}"`);

export const cidBraces = (cids: Cids, ...more: string[]): string => `{${[cidAttribute(cids), ...more].join(" ")}}`;

export const inlineMarker = (kind: Kind, cids: Cids): Brackets => ({ open: `:${kind}[`, close: `]${cidBraces(cids)}` });

/** The empty marker that speaks for the whole thing which it stands first in. */
export const leadingMarker = (kind: Kind, cids: Cids, scope: "item" | "row" | "column" | "line"): string =>
  `:${kind}[]${cidBraces(cids, scope)}`;

export function moveMarker(
  { first, last, from, depth }: Quote,
  cids: Cids,
  scope: "block" | "sentence" | "item" | "row",
): string {
  const more = [
    scope === "item" || scope === "row" ? scope : "",
    from ? `from=${from}` : "",
    depth ? `depth=${depth}` : "",
  ];
  const label = last === undefined ? first : `${first} … ${last}`;
  return `${scope === "block" ? "::" : ":"}move[${label}]${cidBraces(cids, ...more.filter(Boolean))}`;
}

export const SHORTEST_FENCE = 3;

/** The length of a fence that can hold this text. */
export function fenceAround(text: string): number {
  let longest = SHORTEST_FENCE - 1;
  for (const [line] of text.matchAll(/^[ \t>]*:{3,}[ \t]*$/gm)) longest = Math.max(longest, line.split(":").length - 1);
  return longest + 1;
}

/** `indent` starts each further line of the block. */
export function blockMarker(kind: Kind, cids: Cids, content: string, indent: string, least = SHORTEST_FENCE): Brackets {
  const fence = ":".repeat(Math.max(least, fenceAround(content)));
  return { open: `${fence}${kind}${cidBraces(cids)}\n${indent}`, close: `\n${indent}${fence}` };
}

/** The colons that open a block which ends in a fence. A table's caption may stand before them. */
export function openingFence(text: string, block: Range): Range | undefined {
  const typed = sliceOf(text, block);
  const fence = typed.endsWith(":::") ? /:{3,}(?=[a-z])/.exec(typed) : null;
  return fence ? { start: block.start + fence.index, end: block.start + fence.index + fence[0].length } : undefined;
}

/** Where a marker names its CIDs. Undefined for the `:del[…]` of a short replacement, which shares those of its `:ins`. */
export function cidRange(text: string, marker: Marker): Range | undefined {
  const { start, end } = rangeOf(marker);
  const from = text.startsWith(":::", start) ? start : text.lastIndexOf("]", end - 1);
  const found = /cid\s*=\s*(?:"[^"]*"|'[^']*'|[^\s}]*)/.exec(text.slice(from, end));
  return found ? { start: from + found.index, end: from + found.index + found[0].length } : undefined;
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
