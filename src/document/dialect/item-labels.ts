// The typed labels of list items: `-`, `1.`, `a)` and `ii)`.
import { roman } from "../../support/roman.ts";
import type { List } from "../nodes.ts";

export interface ItemLabel {
  readonly marker: List["marker"];
  readonly count: number;
}

/** i to xxxix: with l, c and d, words such as "mix" would be numerals. */
const NUMERALS = Array.from({ length: 39 }, (_, index) => roman(index + 1));

/** The pattern of what stands before ")" in a lettered or roman item. */
export const LETTERS = `(?:[a-z]|(?=[ivx]{2})x{0,3}(?:ix|iv|v?i{0,3}))`;

/**
 * `typed` is the label without its delimiter, and undefined for a dash. i, v and x are also letters: they are numerals
 * where the item before is, or where another numeral follows.
 */
export function readItemLabel(typed: string | undefined, before: ItemLabel | undefined, next = ""): ItemLabel {
  if (typed === undefined) return { marker: "dash", count: 1 };
  if (typed < "a") return { marker: "number", count: Number(typed) };
  const count = NUMERALS.indexOf(typed) + 1;
  const isRoman = typed.length > 1 || before?.marker === "roman" || (next !== typed && NUMERALS.includes(next));
  return count > 0 && isRoman ? { marker: "roman", count } : { marker: "letter", count: typed.charCodeAt(0) - 96 };
}

/** Without its delimiter. Items are counted, so those past the last letter or numeral can all be typed with that. */
export function typedLabel({ marker, count }: ItemLabel): string {
  if (marker === "dash") return "-";
  if (marker === "number") return String(count);
  return marker === "roman" ? roman(Math.min(NUMERALS.length, count)) : String.fromCharCode(96 + Math.min(26, count));
}
