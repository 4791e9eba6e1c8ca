import { escapeRegExp } from "../../support/escape-regexp.ts";

/** The source of a regular expression that matches these words, however they are spaced. */
export function literalPattern(phrase: string): string {
  return escapeRegExp(phrase).replace(/\s+/g, String.raw`(?:\s|&nbsp;)+`);
}
