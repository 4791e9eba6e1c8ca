// When two ways of writing a ledger's value mean the same.
import { folded } from "../../support/fold.ts";

const CATEGORIES: readonly (readonly [RegExp, string])[] = [
  [/^(t|te|technical)$/i, "Technical"],
  [/^(e|ed|editorial)$/i, "Editorial"],
  [/^(g|ge|general)$/i, "General"],
];

export const categoryNamed = (word: string): string | undefined =>
  CATEGORIES.find(([pattern]) => pattern.test(word))?.[1];

/** `TR`, a technical comment that is required for approval, is `Technical` too. */
export function categoryOf(written: string): string {
  return categoryNamed(written.trim().replace(/[\s,(]*r(equired\)?)?$/i, "")) ?? written;
}

/** The people in an assignee's cell: `Alice, Bob` or `Alice and Bob`. */
export const peopleIn = (assignee: string): string[] => assignee.split(/\s*[,;]\s+|\s+(?:[/&]|and)\s+/).filter(Boolean);

const spacedWords = (text: string): string =>
  ` ${folded(text)
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim()} `;

/** Whether the cell has these words of a name. */
export const namesPerson = (assignee: string, wanted: string): boolean =>
  spacedWords(assignee).includes(spacedWords(wanted));

/** The same for `D1.0`, `1` and `Draft 1.00`. */
export function draftKey(name: string): string {
  const bare = name.toLowerCase().replace(/^d(?:raft)? ?(?=\d)/, "");
  return /^\d+(?:[.,]\d+)?$/.test(bare) ? String(Number(bare.replace(",", "."))) : bare;
}

/** Whether a clause is `wanted` or a subclause of it: 9.1.2 is within 9.1, and 9.10 is not. */
export function isWithinClause(clause: string | undefined, wanted: string): boolean {
  const [own, outer] = [folded(clause), folded(wanted).replace(/\.$/, "")];
  return own.startsWith(outer) && !/^[\da-z]/.test(own.slice(outer.length));
}
