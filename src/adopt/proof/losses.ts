import { capitalised } from "../../support/capitalised.ts";
import { addTo, sumOf } from "../../support/collections.ts";
import { squeezed } from "../../support/squeezed.ts";
import type { DraftLine } from "./draft-lines.ts";

/** Letters and digits, or one sign: those that Markdown could swallow must count. */
const WORD = /[\p{L}\p{M}\p{N}]+|[\p{Sm}\p{Sc}\p{Sk}*_\\#&%@[\]{}]/gu;
const EXCERPT = 80;

export interface Loss {
  readonly words: readonly string[];
  /** The beginning of the paragraph that had them. */
  readonly paragraph: string;
  /** Near where they would stand. */
  readonly file: string;
  readonly line: number;
}

export interface Comparison {
  /** How many the Word file has. */
  readonly words: number;
  readonly kept: number;
  readonly losses: readonly Loss[];
}

/** A reference prints its label with a capital, which the report tells apart. */
const LABEL = /\b(?:table|tab|figure|fig|equation|annex|appendix)\b/g;

const wordsIn = (text: string): string[] => text.replace(LABEL, capitalised).match(WORD) ?? [];

/** Takes one from a count, if any is left. */
function take(counts: Map<string, number>, key: string): boolean {
  const left = counts.get(key) ?? 0;
  if (left > 0) counts.set(key, left - 1);
  return left > 0;
}

/** Pairs off equal paragraphs, and then looks for the words of the others in the draft's paragraphs that are left. */
export function compareWords(original: readonly string[], rebuilt: readonly DraftLine[]): Comparison {
  const unpaired = new Map<string, DraftLine[]>();
  for (const line of rebuilt.toReversed()) addTo(unpaired, wordsIn(line.text).join(" "), line);
  let words = 0;
  let near: DraftLine["at"];
  const changed = original.flatMap((text) => {
    const own = wordsIn(text);
    words += own.length;
    const twin = own.length > 0 ? unpaired.get(own.join(" "))?.pop() : undefined;
    // A short line, such as a digit in a cell, has twins everywhere.
    if (own.length > 2) near = twin?.at ?? near;
    return twin || own.length === 0 ? [] : { text, own, near };
  });
  const spare = new Map<string, number>();
  for (const [key, lines] of unpaired) {
    if (lines.length > 0) for (const word of key.split(" ")) spare.set(word, (spare.get(word) ?? 0) + lines.length);
  }
  const losses = changed.flatMap(({ text, own, near: at }): Loss | Loss[] => {
    const lost = own.filter((word) => !take(spare, word));
    const whole = squeezed(text);
    const paragraph = whole.length > EXCERPT ? `${whole.slice(0, EXCERPT)}…` : whole;
    return lost.length > 0 ? { words: lost, paragraph, file: at?.file ?? "", line: at?.line ?? 0 } : [];
  });
  return { words, kept: words - sumOf(losses, (loss) => loss.words.length), losses };
}
