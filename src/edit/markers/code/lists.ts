// Removing items and statements from TypeScript without leaving stray commas or blank lines.

import type { Node } from "oxc-parser";
import { matchAt } from "../../../document/dialect/syntax.ts";
import type { Range } from "../../../document/range.ts";
import { leadOf, lineStart, past, removal, type Splice } from "../../splices.ts";

const COMMA = /(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*,/y;

export function itemsOf(node: Node | undefined): Node[] | undefined {
  if (node?.type === "ObjectExpression") return node.properties;
  return node?.type === "ArrayExpression" && node.elements.every((item) => item !== null) ? node.elements : undefined;
}

export const isDeclaration = (node: Node): boolean => node.type.endsWith("Declaration");

export const startsLine = (text: string, offset: number): boolean => leadOf(text, offset).trim() === "";

/** What parts an item from a neighbour that is typed like it. */
export const gapBefore = (text: string, offset: number): string =>
  startsLine(text, offset) ? `\n${leadOf(text, offset)}` : " ";

/** Where the comments start that stand on the lines right above an item. Without any, where the item does. */
export function startWithComments(text: string, offset: number): number {
  const line = lineStart(text, offset);
  const above = line > 0 && startsLine(text, offset) ? lineStart(text, line - 1) : undefined;
  const indent = above === undefined ? undefined : matchAt(/[ \t]*(?=\/\/|\/?\*)/y, text, above);
  return above === undefined || indent === undefined ? offset : startWithComments(text, above + indent.length);
}

/** Puts items into a list before one that it has, on lines of their own if that has one. */
export function insertBefore(text: string, item: Range, entries: readonly string[]): Splice {
  const [start, gap] = [startWithComments(text, item.start), gapBefore(text, item.start)];
  return { start, end: start, text: entries.map((entry) => `${entry},${gap}`).join("") };
}

/** Just past the comma that follows the offset, or the offset itself if none does. */
export const pastComma = (text: string, offset: number): number => past(COMMA, text, offset);

/** `list` has its brackets. */
export function removeItems<Item extends Range>(
  text: string,
  list: Range,
  items: readonly Item[],
  goes: (item: Item) => boolean,
): Splice[] {
  const lastKept = items.findLastIndex((item) => !goes(item));
  const hasComments = items.some((item, index) =>
    text.slice(items[index - 1]?.end ?? list.start, item.start).includes("/"),
  );
  if (lastKept < 0 && items.length > 0 && !hasComments) return [removal(list.start + 1, list.end - 1)];
  return items.flatMap((item, index) => {
    if (!goes(item)) return [];
    const end = pastComma(text, item.end);
    const restOfLine = matchAt(/[ \t]*\n/y, text, end);
    if (restOfLine && startsLine(text, item.start))
      return removal(lineStart(text, item.start), end + restOfLine.length);
    const previous = items[index - 1];
    if (index > lastKept && previous && /^\s*,\s*$/.test(text.slice(previous.end, item.start)))
      return removal(previous.end, item.end);
    return removal(item.start, past(/ */y, text, end));
  });
}

/** With its line, and with the blank line before it unless that still parts two others. */
export function removeStatement(text: string, { start, end }: Range): Splice {
  const restOfLine = matchAt(/[ \t]*(\n|$)/y, text, end);
  if (restOfLine === undefined || !startsLine(text, start)) return removal(start, end);
  const [from, to] = [lineStart(text, start), end + restOfLine.length];
  const blankAfter = text[to] === "\n";
  if (from === 0) return removal(0, blankAfter ? to + 1 : to);
  return removal(text[from - 2] === "\n" && (blankAfter || to === text.length) ? from - 1 : from, to);
}
