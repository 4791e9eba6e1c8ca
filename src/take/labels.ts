// The numbers and bullets that the draft counts, and that a Word file may have as typed text.

import { OBJECT } from "../adopt/line.ts";
import { CAPTION_NUMBER, CLAUSE_NUMBER } from "../adopt/outline/numbers.ts";
import { wordKey } from "./text.ts";

export type LabelKind = "heading" | "caption" | "item" | "note" | "equation";

const KIND = String.raw`\((?:in)?(?:for|nor)mative\)`;
const GAP = String.raw`(?:\s*[—–:.]\s*|\s+-{1,3}\s+|\s+|$)`;
const HEADING = String.raw`(?:(?:(?:clause|chapter|section)\s+)?${CLAUSE_NUMBER}(?:\.?x+)*\)?|(?:annex|appendix)\s+[A-Z]{1,2})${GAP}`;

/** Each matches at the start of a line, but for an equation's number, which ends it. */
const LABELS: Record<LabelKind, RegExp> = {
  heading: new RegExp(String.raw`^\s*(?:${HEADING})?(?:${KIND}[\s.:–—-]*)?`, "i"),
  caption: new RegExp(String.raw`^\s*\p{L}+\.?\s+${CAPTION_NUMBER}(?:${GAP}|-{1,3})`, "u"),
  item: /^\s*(?:[•·▪●◦○■—☐☑☒]\s*|[-–*o]\s+|\(?(?:\d{1,3}|[a-z]|[ivx]+)[.)]\s+)/,
  note: /^\s*NOTE(?:\s?\d+)?(?:\s*(?:[—–:]|-{1,3})\s*|\s+)/,
  equation: new RegExp(String.raw`\s*\(\s*${CAPTION_NUMBER}\s*\)\s*$`),
};

const AFTER_WORDS = new RegExp(
  String.raw`^\.?(?:\s?(?:${CAPTION_NUMBER}|[A-Z]{1,2}\b(?!\p{L})))?\s*(?:${KIND})?(?:\s*[—–:.|-]+)?\s*`,
  "u",
);

/** The label of this kind that the text has, or nothing. */
export const typedLabel = (text: string, kind: LabelKind): string => LABELS[kind].exec(text)?.[0] ?? "";

/** The same for a label that the draft prints as `printed`, which may be in a house style's own words. */
export function typedLabelLike(text: string, kind: LabelKind, printed: string): string {
  const usual = typedLabel(text, kind);
  const [words] = usual.trim() === "" && kind !== "item" ? (/^\D*\p{L}{2}/u.exec(printed) ?? []) : [];
  if (!words || !text.trimStart().startsWith(words)) return usual;
  const start = text.indexOf(words) + words.length;
  return text.slice(0, start) + (AFTER_WORDS.exec(text.slice(start))?.[0] ?? "");
}

const ANY_LABELS = new RegExp(
  String.raw`^(?:\s*(?:${HEADING}|${KIND}|(?:table|figure|fig\.|tab\.)\s+${CAPTION_NUMBER}|NOTE(?:\s?\d+)?\b|\(?(?:[a-z]|[ivx]+)\)|[•·▪●◦○■—–*-]))+`,
  "i",
);

/** Equal for one line of two documents, whatever its number. Empty for a line that says nothing. */
export function lineKey(text: string): string {
  const rest = text.replace(ANY_LABELS, "");
  const key = text.includes(OBJECT) ? wordKey(rest.replace(LABELS.equation, "")) || OBJECT : wordKey(rest);
  return /\p{L}|\ufffc/u.test(key) ? key : wordKey(text) || text.trim();
}

/** `9 4 2`, `table 9 3`: the label that the text begins with, or an equation's number. */
export function labelKey(text: string): string {
  return wordKey(text.includes(OBJECT) ? typedLabel(text, "equation") : (ANY_LABELS.exec(text)?.[0] ?? ""));
}
