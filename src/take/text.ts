// Lines of a Word file and of the draft as strings that can be compared.
import type { Range } from "../document/range.ts";
import { squeezed } from "../support/squeezed.ts";

/** Stands between the paragraphs of a stretch. */
export const PARAGRAPH = "\ufff9";
/** Takes the place of each character that comparing ignores, so that offsets hold. */
export const BLANK = "\u200b";

export interface Token extends Range {
  readonly key: string;
}

const TOKEN = /[\p{L}\p{N}\p{M}\u00ad]+|[^\s\u200b]/gu;
const KEY_WORD = /[\p{L}\p{N}\p{M}]+|\p{Sm}/gu;

/** Word's reader drops soft hyphens, and reads a no-break hyphen as a plain one. */
const normalToken = (token: string): string =>
  token === "\u2011" ? "-" : token.replaceAll("\u00ad", "").normalize("NFC");

/** Words and single signs. */
export function tokensOf(text: string): Token[] {
  let end = 0;
  return (text.match(TOKEN) ?? []).map((token) => {
    const start = text.indexOf(token, end);
    end = start + token.length;
    return { start, end, key: /^[ -~]*$/.test(token) ? token : normalToken(token) };
  });
}

/** Equal for texts that differ only in case, spaces and punctuation. */
export const wordKey = (text: string): string => text.toLowerCase().match(KEY_WORD)?.join(" ") ?? "";

export const isBlankText = (text: string): boolean => !/[^\s\u200b\ufff9]/.test(text);

export const isEllipsis = (text: string): boolean => /^[\s|]*[[(]?(?:…|\. ?\. ?\.)[\])]?[\s|]*$/.test(text);

export const blanked = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (found) => BLANK.repeat(found.length));

/** As a message shows it. */
export const readable = (text: string): string =>
  squeezed(text.replaceAll(BLANK, "").replaceAll(PARAGRAPH, " ¶ ").replaceAll("\ufffc", "▯"));

export const isEmpty = ({ start, end }: Range): boolean => end <= start;

/** Whether they share a character, or an empty one lies strictly inside the other. */
export const overlaps = (a: Range, b: Range): boolean => a.start < b.end && b.start < a.end;

export const touches = (a: Range, b: Range): boolean => a.start <= b.end && b.start <= a.end;
