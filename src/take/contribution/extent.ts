// How much an instruction means by the words that it quotes.
import { cannotPlace } from "../place/placement.ts";
import type { FoundWords } from "./quotation.ts";

/** Of `the sentence "…"`, the noun. */
export const nounOf = (order: string): string | undefined => /\bthe (\w+) ""/.exec(order)?.[1];

const WHOLE_LINES = ["paragraph", "item", "bullet", "note", "heading"];

function wholeSentences(found: FoundWords): FoundWords {
  const sentences = new Intl.Segmenter("en", { granularity: "sentence" }).segment(found.line.text);
  const [first, last] = [sentences.containing(found.start), sentences.containing(found.end - 1)];
  return first && last ? { ...found, start: first.index, end: last.index + last.segment.trimEnd().length } : found;
}

/** A sentence or a paragraph is often named by its first words. `quotation` is as the instruction has it. */
export function extentOf(found: FoundWords, order: string, quotation: string): FoundWords {
  const noun = nounOf(order) ?? "";
  if (noun === "sentence") return wholeSentences(found);
  if (WHOLE_LINES.includes(noun)) return { ...found, start: 0, end: found.line.text.length };
  if (noun !== "row" && /(?:…|\.\.\.)$/.test(quotation))
    cannotPlace(
      "The quotation ends in dots, and the instruction does not say that it means a sentence or a paragraph.",
    );
  return found;
}
