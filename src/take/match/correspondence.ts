// How a line of Word's and a printed line correspond, word by word.
import { commonSubsequence } from "../../diff/subsequence.ts";
import { type Range, sliceOf } from "../../document/range.ts";
import { once } from "../../support/memoize.ts";
import { isBlankText, PARAGRAPH, type Token, tokensOf } from "../text.ts";

/** Each range runs from the last word that both have to the next, so it takes in the spaces. */
export interface Difference {
  readonly word: Range;
  readonly printed: Range;
}

const hasSpace = (text: string): boolean => /\s/.test(text);

/** The gaps before each pair of equal tokens, and after the last. */
function gapsBetween(word: string, printed: string): Difference[] {
  const [ours, theirs] = [tokensOf(word), tokensOf(printed)];
  const keys = (tokens: readonly Token[]): string[] => tokens.map(({ key }) => key);
  const gaps: Difference[] = [];
  let [wordEnd, printedEnd] = [0, 0];
  for (const [from, to] of commonSubsequence(keys(ours), keys(theirs))) {
    const [a, b] = [ours[from] as Token, theirs[to] as Token];
    gaps.push({ word: { start: wordEnd, end: a.start }, printed: { start: printedEnd, end: b.start } });
    [wordEnd, printedEnd] = [a.end, b.end];
  }
  gaps.push({ word: { start: wordEnd, end: word.length }, printed: { start: printedEnd, end: printed.length } });
  return gaps;
}

export class Correspondence {
  readonly word: string;
  readonly printed: string;
  readonly differences: Difference[];
  readonly #gaps: () => Difference[];

  constructor(word: string, printed: string) {
    this.word = word;
    this.printed = printed;
    this.#gaps = once(() => gapsBetween(word, printed));
    this.differences = word === printed ? [] : this.#gaps().filter((gap) => this.#differs(gap));
  }

  #differs(gap: Difference): boolean {
    const [word, printed] = [sliceOf(this.word, gap.word), sliceOf(this.printed, gap.printed)];
    if (word === " " && printed === " ") return false;
    const isInner = ![gap.word.start - 1, gap.word.end].some(
      (offset) => (this.word[offset] ?? PARAGRAPH) === PARAGRAPH,
    );
    return (
      !isBlankText(word + printed) ||
      (word + printed).includes(PARAGRAPH) ||
      (isInner && hasSpace(word) !== hasSpace(printed))
    );
  }

  /**
   * The printed offset for one of Word's, or undefined among words that differ. Where the draft has more between two
   * words than Word has, `cling` says whether the offset stays with the word before it or the word after it.
   */
  printedOffset(offset: number, cling: "before" | "after"): number | undefined {
    const gap = this.#gaps().findLast(({ word }) => word.start <= offset);
    if (!gap) return undefined;
    const { word, printed } = gap;
    if (offset > word.end) return printed.end + offset - word.end;
    const [lead, rest] = [this.word.slice(word.start, offset), this.word.slice(offset, word.end)];
    const between = sliceOf(this.printed, printed);
    const early = printed.start + (hasSpace(lead) && /^\s/.test(between) ? 1 : 0);
    const late = printed.end - (hasSpace(rest) && /\s$/.test(between) ? 1 : 0);
    if (!isBlankText(lead)) return isBlankText(rest) ? late : undefined;
    if (!isBlankText(rest)) return early;
    if (hasSpace(lead) !== hasSpace(rest)) return hasSpace(lead) ? printed.end : printed.start;
    return cling === "before" ? early : late;
  }
}
