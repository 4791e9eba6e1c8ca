/** Offsets into a text with `\n` line ends and no byte order mark. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Ranged {
  /** Where the node is typed. Only a reading that asks for `ranges` has it, as it would double the parse cache. */
  range?: Range;
}

export const sliceOf = (text: string, { start, end }: Range): string => text.slice(start, end);

export const covers = (outer: Range, inner: Range): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** From the start of the first to the end of the last. */
export function spanOf(ranges: readonly Range[]): Range | undefined {
  const [first, last] = [ranges[0], ranges.at(-1)];
  return first && last && { start: first.start, end: last.end };
}

/** For a node that was read with `ranges`. */
export function rangeOf({ range }: Ranged): Range {
  if (!range) throw new Error("This node was read without its range.");
  return range;
}
