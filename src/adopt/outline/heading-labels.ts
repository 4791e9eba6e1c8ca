import type { WordParagraph, WordRun } from "../../office/docx/model.ts";
import { labelledRuns, lineText, runsFrom } from "../line.ts";
import { CLAUSE_NUMBER } from "./numbers.ts";

const NUMBERED = new RegExp(
  String.raw`^\s*(?:(?:Clause|Chapter|Section)\s+)?(${CLAUSE_NUMBER})[.:)]?(\s+(?:[-–—]\s+)?|[–—]|$)`,
);
const LETTERED = /^\s*([A-Z]{1,2})\.?(\t)/;
const ANNEX =
  /^\s*(Annex|Appendix|ANNEX|APPENDIX)\s+([A-Z]{1,2})(?![\p{L}\d]|\.\d)[\s.:–—-]*(?:\(((?:[Ii]nfor|[Nn]or)mative)\)[\s.:–—-]*)?/u;
export const ANNEX_KIND = /^\s*\((informative|normative)\)\s*/i;

/** A paragraph that begins as a numbered heading does. */
export interface HeadingLabel {
  readonly number: string;
  readonly title: WordRun[];
  readonly annex?: string;
  /** The word before an annex's letter. */
  readonly label?: string;
  /** Word counts the number, or a tab follows it: it is no quantity that begins a title. */
  readonly setOff: boolean;
}

export function readHeadingLabel(paragraph: WordParagraph): HeadingLabel | undefined {
  const runs = labelledRuns(paragraph);
  const text = lineText(runs);
  const annex = ANNEX.exec(text);
  if (annex) {
    const [whole, word = "", number = "", kind = ""] = annex;
    const label = word.charAt(0) + word.slice(1).toLowerCase();
    return { number, title: runsFrom(runs, whole.length), annex: kind.toLowerCase(), label, setOff: true };
  }
  const [whole, number, gap = ""] = NUMBERED.exec(text) ?? (paragraph.outline === 1 ? LETTERED.exec(text) : null) ?? [];
  // "Section 1" alone is all the title that there is.
  if (whole?.trim() === text.trim() && /^\s*\p{L}{3}/u.test(text)) return undefined;
  return whole && number ? { number, title: runsFrom(runs, whole.length), setOff: gap.includes("\t") } : undefined;
}
