/** The source of a regular expression that matches these words, however they are spaced. */
export function literalPattern(phrase: string): string {
  return phrase.replace(/[.*+?^${}()|[\]\\]/g, "\\$&").replace(/\s+/g, String.raw`(?:\s|&nbsp;)+`);
}
