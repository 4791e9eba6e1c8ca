import { splitWords } from "../../../diff/words.ts";
import { characterRanges } from "../../../document/dialect/character-ranges.ts";
import { type Range, sliceOf, spanOf } from "../../../document/range.ts";
import type { TypedNode } from "../../markers/markdown/typed-tree.ts";
import { shapeOf, signatureOf } from "./traits.ts";

/** A word, a run of spaces, a sign, or a piece of markup with all in it. */
export interface Token extends Range {
  /** Equal for tokens that print the same. */
  readonly key: string;
  readonly source: string;
  readonly markup?: TypedNode & { readonly shape: string };
}

export function tokensOf(text: string, line: TypedNode): Token[] {
  return line.children.flatMap((child): Token | Token[] => {
    const { node, start, end } = child;
    if (node.type !== "text") {
      const markup = { ...child, shape: shapeOf(text, child) };
      return { start, end, key: signatureOf(text, child), source: sliceOf(text, child), markup };
    }
    const characters = characterRanges(node, text);
    let done = 0;
    return splitWords(node.value).flatMap((word) => {
      const range = spanOf(characters.slice(done, done + word.length));
      done += word.length;
      return range ? { key: word.replace(/[ \t]+/g, " "), source: sliceOf(text, range), ...range } : [];
    });
  });
}
