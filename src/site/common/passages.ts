// A passage is a paragraph, heading, caption, row, equation or code block. It is known by its opening words, as ids
// name only clauses and offsets do not outlive an edit.
import { folded } from "../../support/fold.ts";

const OPENING_LENGTH = 40;

/** Letters and digits alone. The text must leave out what is computed: numbers, references, tags and equations. */
export const openingOf = (text: string): string =>
  folded(text)
    .replace(/[^\p{L}\p{N}]/gu, "")
    .slice(0, OPENING_LENGTH);

export interface PassageAddress {
  readonly opening: string;
  /** How many passages with the same opening stand between the address's anchor and this one. */
  readonly twins: number;
  /** Its distance from the top of the window, where a place is kept. Without it, the passage is pointed out. */
  readonly top?: number;
}

export const PASSAGE_PARAMETER = "at";

/** For a page's address. The first that is found counts. */
export function passageQuery(addresses: readonly PassageAddress[]): string {
  const values = addresses.map(({ opening, twins, top }) => [opening, twins, top ?? []].flat().join("."));
  return values.length > 0 ? `?${new URLSearchParams(values.map((value) => [PASSAGE_PARAMETER, value]))}` : "";
}

export function readPassageQuery(query: string): PassageAddress[] {
  return new URLSearchParams(query).getAll(PASSAGE_PARAMETER).map((value) => {
    const [opening = "", twins, top] = value.split(".");
    return { opening, twins: Number(twins), top: top === undefined ? undefined : Number(top) };
  });
}
