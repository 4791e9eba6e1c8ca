import type { Text } from "../nodes.ts";
import { type Range, rangeOf } from "../range.ts";
import { COMMENT_SPAN, matchAt } from "./syntax.ts";

const LINE_BREAK = /[ \t]*\n[ \t>]*/y;
const ENTITY = /&#?\w+;/y;

/** How many characters of the source, at `offset`, stand for the one at `index` of the text. */
function typedLength(value: string, index: number, source: string, offset: number): number {
  const [printed, typed] = [value[index], source[offset]];
  if (typed === "\\" && source[offset + 1] === printed) return 2;
  if (typed === "&") {
    const entity = matchAt(ENTITY, source, offset);
    return entity && !value.startsWith(entity, index) ? entity.length : 1;
  }
  const lineBreak = printed === " " ? matchAt(LINE_BREAK, source, offset) : undefined;
  if (!lineBreak) return 1;
  // On a line that is indented far enough, ">" is text.
  const own = /^>[ \t>]*/.exec(value.slice(index + 1))?.[0] ?? "";
  return lineBreak.endsWith(own) ? lineBreak.length - own.length : lineBreak.length;
}

/**
 * Where each UTF-16 unit of a text node is typed. An escape, an entity or a line break with its indentation is longer
 * than what it prints, and a comment belongs to no character.
 */
export function characterRanges(node: Text, source: string): Range[] {
  const { value } = node;
  const { start, end } = rangeOf(node);
  const ranges: Range[] = [];
  let offset = start;
  for (let index = 0; index < value.length; index++) {
    // A "<!--" that closes only in a later paragraph is text.
    while (source[offset] === "<" && !value.startsWith("<!--", index) && matchAt(COMMENT_SPAN, source, offset)) {
      offset = COMMENT_SPAN.lastIndex;
    }
    // An entity can print two units.
    const isSecondHalf = /[\uDC00-\uDFFF]/.test(value.charAt(index)) && source[offset] !== value[index];
    const next = isSecondHalf ? offset : Math.min(end, offset + typedLength(value, index, source, offset));
    ranges.push({ start: Math.min(offset, next), end: next });
    offset = next;
  }
  return ranges;
}
