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

export const wordsIn = (text: string): string[] => text.replace(LABEL, capitalised).match(WORD) ?? [];

/** Takes one from a count, if any is left. */
function take(counts: Map<string, number>, key: string): boolean {
  const left = counts.get(key) ?? 0;
  if (left > 0) counts.set(key, left - 1);
  return left > 0;
}

/** The draft has an item's label apart from its text. */
function takeItem(unpaired: Map<string, DraftLine[]>, [label = "", ...rest]: readonly string[]): DraftLine | undefined {
  const [labels, texts] = [unpaired.get(label), unpaired.get(rest.join(" "))];
  if (label.length > 4 || !labels?.length || !texts?.length || labels === texts) return undefined;
  labels.pop();
  return texts.pop();
}

/** What a paragraph that has lost a word is still known by. */
const endsOf = (words: readonly string[]): string[] => [`${words.slice(0, 2)}…`, `…${words.slice(-2)}`];

/** Pairs off equal paragraphs, and then looks for the words of the others in the draft's paragraphs that are left. */
export function compareWords(original: readonly string[], rebuilt: readonly DraftLine[]): Comparison {
  const unpaired = new Map<string, DraftLine[]>();
  for (const line of rebuilt.toReversed()) addTo(unpaired, wordsIn(line.text).join(" "), line);
  let words = 0;
  let near: DraftLine["at"];
  const changed = original.flatMap((text) => {
    const own = wordsIn(text);
    words += own.length;
    const twin = own.length > 0 ? (unpaired.get(own.join(" "))?.pop() ?? takeItem(unpaired, own)) : undefined;
    // A short line, such as a digit in a cell, has twins everywhere.
    if (own.length > 2) near = twin?.at ?? near;
    return twin || own.length === 0 ? [] : { text, own, near };
  });
  const spare = new Map<string, number>();
  const byEnds = new Map<string, DraftLine[]>();
  for (const [key, lines] of unpaired) {
    for (const line of lines) for (const end of endsOf(key.split(" "))) addTo(byEnds, end, line);
    if (lines.length > 0) for (const word of key.split(" ")) spare.set(word, (spare.get(word) ?? 0) + lines.length);
  }
  const losses = changed.flatMap(({ text, own, near }): Loss | Loss[] => {
    const at =
      endsOf(own)
        .map((end) => byEnds.get(end))
        .find((lines) => lines?.length === 1)?.[0]?.at ?? near;
    const lost = own.filter((word) => !take(spare, word));
    const whole = squeezed(text);
    const paragraph = whole.length > EXCERPT ? `${whole.slice(0, EXCERPT)}…` : whole;
    return lost.length > 0 ? { words: lost, paragraph, file: at?.file ?? "", line: at?.line ?? 0 } : [];
  });
  return { words, kept: words - sumOf(losses, (loss) => loss.words.length), losses };
}
