import { INLINE_MATH, LIMITS, matchAt } from "./syntax.ts";

const SIGNIFICANT = /\\[^\n]|[`$[\]]|\n[ \t>]*\n/g;

/** A code span, or else the backticks that open none. */
const BACKTICKS = /(`+)(?!`)(?:(?!\n[ \t>]*\n)[\s\S])*?(?<!`)\1(?!`)|`+/y;

/**
 * The offset of the "]" that closes the label at `open`. Brackets in code and LaTeX do not count,
 * since they cannot be escaped there and need not balance, as in `$[0, 1)$`.
 */
export function labelEnd(source: string, open: number): number | undefined {
  let depth = 0;
  SIGNIFICANT.lastIndex = open;
  for (let match = SIGNIFICANT.exec(source); match; match = SIGNIFICANT.exec(source)) {
    const [sign] = match;
    if (sign.startsWith("\n") || (sign === "[" && ++depth > LIMITS.nesting * 2)) return undefined;
    if (sign === "]" && --depth === 0) return match.index;
    if (sign !== "`" && sign !== "$") continue;
    const literal = matchAt(sign === "$" ? INLINE_MATH : BACKTICKS, source, match.index);
    if (literal && !literal.includes("]{cid")) SIGNIFICANT.lastIndex = match.index + literal.length;
  }
  return undefined;
}
