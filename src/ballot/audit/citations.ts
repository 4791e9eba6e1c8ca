import { headingKey } from "../comments/find/headings.ts";
import type { Passage } from "./audited.ts";

export interface Label {
  readonly kind: string;
  /** With a plain hyphen. */
  readonly number: string;
  /** In the form in which titles are compared; empty where there is none. */
  readonly title: string;
}

const NUMBER = String.raw`(?:\d+|[A-Z]{1,2})(?:[-‑–.][a-z]*\d+[a-z]*)*`;
const CAPTION = new RegExp(String.raw`^(Table|Figure) (${NUMBER})(?: ?[—–:.-]+ ?| (?=[A-Z]))(\S.{0,200})$`);
const CITATION = new RegExp(String.raw`\b(Table|Figure) (${NUMBER})\b(?: ?\(((?:[^()]|\([^()]*\))*))?`, "g");

export const titleKey = (title: string): string => headingKey(title.replace(/\(#[^()]*\)/g, ""));

const labelOf = ([, kind = "", number = "", title = ""]: RegExpMatchArray): Label => ({
  kind,
  number: number.replace(/[‑–]/g, "-"),
  title: titleKey(title),
});

export function captionOf({ text }: Passage): Label | undefined {
  const match = CAPTION.exec(text);
  return match ? labelOf(match) : undefined;
}

export const citationsIn = (passage: Passage): Label[] =>
  captionOf(passage) ? [] : [...passage.text.matchAll(CITATION)].map(labelOf);
