import { commonSubsequence, type Match } from "../../../diff/subsequence.ts";
import type { Token } from "./tokens.ts";

interface Sentence {
  readonly key: string;
  readonly start: number;
  readonly length: number;
}

function endsSentence(tokens: readonly Token[], index: number): boolean {
  if (index === tokens.length - 1) return true;
  const sign = tokens[tokens[index]?.markup?.node.type === "footnote" ? index - 1 : index];
  return /^[.!?]$/.test(sign?.key ?? "") && tokens[index + 1]?.key === " ";
}

function sentencesOf(tokens: readonly Token[]): Sentence[] {
  const sentences: Sentence[] = [];
  let start = 0;
  for (const [index, { key }] of tokens.entries()) {
    if (key === " " && index === start) start++;
    else if (endsSentence(tokens, index)) {
      const keys = tokens.slice(start, index + 1).map((token) => token.key);
      sentences.push({ start, length: keys.length, key: keys.join("\0") });
      start = index + 1;
    }
  }
  return sentences;
}

/** Matches the sentences that are untouched first, so that a new one does not borrow the opening words of the next. */
export function byWholeSentences(old: readonly Token[], now: readonly Token[]): Match[] {
  const [before, after] = [sentencesOf(old), sentencesOf(now)];
  const keysOf = (sentences: readonly Sentence[]): string[] => sentences.map(({ key }) => key);
  return commonSubsequence(keysOf(before), keysOf(after)).flatMap(([from, to]) => {
    const [was, is] = [before[from], after[to]];
    return was && is ? Array.from({ length: was.length }, (_, at): Match => [was.start + at, is.start + at]) : [];
  });
}
