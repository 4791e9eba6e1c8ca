import { errorAt, type Finding } from "../findings.ts";
import { LIMITS } from "./syntax.ts";

/** Up to here remark is quick enough, and the tree tells the exact depth. */
const MOST_OPENERS = 256;

/** What opens a quote or a list item, and what opens emphasis or a marker. */
const CONTAINER = /[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)]|[a-z]\))[ \t])/y;
const INLINE_RUN = new RegExp(`[*_]{${MOST_OPENERS + 1}}|(?::[a-z]{1,9}\\[){${MOST_OPENERS + 1}}`);
const INLINE_OPENER = /[*_]|:[a-z]{1,9}\[/y;
const CODE_FENCE = /^[ \t>]{0,99}(`{3,}|~{3,})/;
const isRule = (line: string): boolean => !/[^-*_ \t]/.test(line);

function countFrom(opener: RegExp, line: string, offset: number): number {
  const sticky = new RegExp(opener);
  sticky.lastIndex = offset;
  let count = 0;
  while (sticky.test(line)) count++;
  return count;
}

function openersIn(line: string): number {
  if (line.length <= MOST_OPENERS || isRule(line)) return 0;
  const run = line.search(INLINE_RUN);
  return Math.max(countFrom(CONTAINER, line, 0), run < 0 ? 0 : countFrom(INLINE_OPENER, line, run));
}

/** remark takes quadratic time over a line of thousands of `>`, so such a line is refused before it starts. */
export function runawayLine(source: string, file: string, firstLine: number): Finding | undefined {
  let fence: string | undefined;
  for (const [index, line] of source.split("\n").entries()) {
    const marks = CODE_FENCE.exec(line)?.[1];
    if (marks && (fence === undefined || marks.startsWith(fence))) fence = fence === undefined ? marks : undefined;
    const count = fence === undefined ? openersIn(line) : 0;
    if (count <= MOST_OPENERS) continue;
    const message = `This line has ${count} signs in a row that each open a level; the limit of nesting is ${LIMITS.nesting}.`;
    return errorAt("limit", message, { file, line: firstLine + index, column: 1 });
  }
  return undefined;
}
