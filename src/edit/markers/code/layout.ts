// Keeping TypeScript tidy, and its comments whole, where a `cid()` call gives way to one of its sides.

import type { Node } from "oxc-parser";
import { matchAt } from "../../../document/dialect/syntax.ts";
import type { Range } from "../../../document/range.ts";
import { childrenOf } from "../../../project/modules/syntax.ts";
import { applySplices, leadOf, removal } from "../../splices.ts";
import { type Cut, unwrap } from "../model.ts";
import { itemsOf, pastComma } from "./lists.ts";

/** Comments that stand in a marker, but in neither side, are somebody's work too. */
export function looseComments(text: string, marker: Range, sides: readonly (Range | undefined)[]): string {
  const cuts = sides.flatMap((side) => (side ? removal(side.start - marker.start, side.end - marker.start) : []));
  const comments = applySplices(text.slice(marker.start, marker.end), cuts).match(/\/\/.*|\/\*[\s\S]*?\*\//g) ?? [];
  const inBlock = (note: string): string =>
    note.startsWith("//") ? `/* ${note.slice(2).trim().replaceAll("*/", "* /")} */` : note;
  return comments.map((note) => `${inBlock(note)} `).join("");
}

/** The line ends in a template are text. */
export const canReindent = (source: string): boolean =>
  source.split("\n").every((line) => line.split("`").length % 2 === 1);

const indentAt = (text: string, offset: number): number => leadOf(text, offset).search(/\S|$/);

/** Moves the kept lines left to where the marker began. The markers around have moved them by `earlier`. */
export function outdentCuts(text: string, marker: Range, kept: Range, earlier: number): { cuts: Cut[]; by: number } {
  const source = text.slice(kept.start, kept.end);
  const by = indentAt(text, kept.start) - indentAt(text, marker.start);

  if (by <= 0 || !canReindent(source)) return { cuts: [], by: 0 };
  const indents = [...source.matchAll(/(?<=\n)[ \t]+/g)].filter(([blank]) => blank.length >= earlier + by);
  return {
    cuts: indents.map(({ index }) => removal(kept.start + index + earlier, kept.start + index + earlier + by)),
    by,
  };
}

/** Puts what stands between the brackets of `list` in the place of the marker, after `lead`. */
export function spillCuts(text: string, marker: Range, list: Node, lead: string): { cuts: Cut[]; kept: Range } {
  const start = list.start + 1 + text.slice(list.start + 1, list.end).search(/\S/);
  const lastEnd = childrenOf(list).at(-1)?.end ?? start;
  const rest = text.slice(lastEnd, list.end - 1).trimEnd();
  const hasItems = itemsOf(list) !== undefined;
  if (!rest.includes("/")) {
    const kept = { start, end: lastEnd };
    return { kept, cuts: unwrap(marker, kept, lead) };
  }
  // A comment ends the list, so the comma must come before it.
  const kept = { start, end: lastEnd + rest.length };
  const end = hasItems ? pastComma(text, marker.end) : marker.end;
  const comma = hasItems && pastComma(text, lastEnd) === lastEnd ? [{ start: lastEnd, end: lastEnd, text: "," }] : [];
  const lineBreak = /\/\/.*$/.test(rest) && matchAt(/[ \t]*\n/y, text, end) === undefined ? "\n" : "";
  return { kept, cuts: [...comma, ...unwrap({ start: marker.start, end }, kept, lead, lineBreak)] };
}
