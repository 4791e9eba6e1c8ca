// Characters that XML forbids. No format can show them, so each prints a visible sign and warns alike.
import { type Finding, type Place, warningAt } from "../document/findings.ts";

const UNPRINTABLE = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** Control characters have pictures of their own, which tell the reader what stood there. */
export function standIn(character: string): string {
  const code = character.charCodeAt(0);
  return code < 0x20 ? String.fromCharCode(0x2400 + code) : "\uFFFD";
}

export const replaceUnprintable = (text: string): string => text.replace(UNPRINTABLE, standIn);

/** A warning of the first such character, if the text has one. */
export function unprintableWarnings(text: string, at: Place | undefined): Finding[] {
  const code = text.match(UNPRINTABLE)?.[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  if (code === undefined) return [];
  const message = `The character U+${code} cannot be printed, so a visible sign stands in its place.`;
  return [warningAt("forbidden-character", message, at)];
}
