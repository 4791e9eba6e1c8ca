// When two ways of writing a ledger's value mean the same.
import { folded } from "../../support/fold.ts";
import type { Entry } from "./comment.ts";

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

const splitNames = (assignee: string): string[] => assignee.split(/\s*;\s+|\s+(?:[/&]|and)\s+/).filter(Boolean);

/**
 * Returns a function that gives the people in an assignee's cell. Only the other cells tell `Alice, Bob` from
 * `Doe, Jane`: it is two people if one of them is named alone somewhere.
 */
export function peopleAmong(entries: readonly Pick<Entry, "assignee">[]): (assignee: string) => string[] {
  const cells = new Set(entries.flatMap(({ assignee }) => assignee ?? []));
  const alone = new Set([...cells].flatMap(splitNames).map(folded));
  return (assignee) =>
    splitNames(assignee).flatMap((name) => {
      const parts = name.split(/\s*,\s+/).filter(Boolean);
      const mayBeInverted = parts.length === 2 && parts.some((part) => !part.includes(" "));
      return mayBeInverted && !parts.some((part) => alone.has(folded(part))) ? name : parts;
    });
}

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
