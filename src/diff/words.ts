// The word diff, for any kind of token: printed words, words of Markdown source, or words of plain text.
import { align, byEnds, byKey, type Matcher, type Step } from "./align.ts";

const LETTER = String.raw`(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}\p{M}_])`;

/** A pattern for the `u` flag. `9.4.2.1`, `27-28`, `B0–B3` and `don't` are one word each. */
export const WORD = `${LETTER}+(?:[-.'’‑–]${LETTER}+)*`;

const TOKEN = new RegExp(String.raw`${WORD}|\s+|[^]\p{M}*`, "gu");

/** Words, runs of spaces and single signs, which together are the text. Scripts without spaces go by the character. */
export const splitWords = (text: string): string[] => text.match(TOKEN) ?? [];

/** Where a longer passage keeps less than this share of its words, they are kept by chance: it was rewritten. */
const LEAST_KEPT = 1 / 3;
const LONGER_PASSAGE = 8;

/**
 * Matches equal words, or none in a passage that was rewritten. `wordOf` gives undefined for a token that must not
 * anchor a match, such as a space. A new passage with a token that `mustStay` never counts as rewritten.
 */
export function byWords<T>(wordOf: (token: T) => string | undefined, mustStay?: (token: T) => boolean): Matcher<T> {
  const count = (tokens: readonly T[]): number => tokens.filter((token) => wordOf(token) !== undefined).length;
  return (before, after) => {
    const matches = byKey(wordOf)(before, after);
    const words = Math.min(count(before), count(after));
    const isRewritten = words >= LONGER_PASSAGE && matches.length < words * LEAST_KEPT;
    return isRewritten && !(mustStay && after.some(mustStay)) ? [] : matches;
  };
}

/** The steps from one plain text to another, over the tokens of `splitWords`. */
export function diffWords(before: string, after: string): Step<string>[] {
  const wordOf = (token: string): string | undefined => (token.trim() === "" ? undefined : token);
  return align(splitWords(before), splitWords(after), [byWords(wordOf), byEnds((token) => token)]);
}
