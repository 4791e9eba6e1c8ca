import type { Range } from "../document/range.ts";

/** Replaces a range of a text. */
export interface Splice extends Range {
  readonly text: string;
}

export const removal = (start: number, end: number): Splice => ({ start, end, text: "" });

/** Insertions at one offset keep their order. */
export const inOrder = <T extends Range>(splices: readonly T[]): T[] =>
  splices.toSorted((a, b) => a.start - b.start || a.end - b.end);

/** Ranges may overlap; what any of them covers is removed. */
export function applySplices(text: string, splices: readonly Splice[]): string {
  const parts: string[] = [];
  let done = 0;
  for (const splice of inOrder(splices)) {
    parts.push(text.slice(done, splice.start), splice.text);
    done = Math.max(done, splice.end);
  }
  return parts.join("") + text.slice(done);
}

export const lineStart = (text: string, offset: number): number => offset && text.lastIndexOf("\n", offset - 1) + 1;

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}

/** What stands before the offset on its line. */
export const leadOf = (text: string, offset: number): string => text.slice(lineStart(text, offset), offset);

/** The end of what a sticky pattern matches at the offset, or the offset itself if it matches nothing. */
export function past(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}
