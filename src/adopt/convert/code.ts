import type { SourceCode } from "../../document/source-nodes.ts";
import type { WordParagraph, WordRun } from "../../office/docx/model.ts";
import { allWords, hasStyle, lineText } from "../line.ts";

export const isTypewriter = ({ format }: WordRun): boolean =>
  /courier|consol|\bmono\b|menlo|monaco/i.test(format.font ?? "");

/** A line of code holds nothing that a code block would lose. */
export function isCode(paragraph: WordParagraph, fontMarksCode = true): boolean {
  const { runs, number } = paragraph;
  const marked =
    hasStyle(paragraph, /\bcode\b|sourcecode|preformatted|verbatim|listing/) ||
    (fontMarksCode && allWords(runs, isTypewriter));
  const isPlain = ({ type, revision, format }: WordRun): boolean =>
    type === "text" && !revision && !format.hidden && !format.script && !format.strike && !format.underline;
  return marked && !number && runs.every(isPlain);
}

export function codeBlock(lines: readonly WordParagraph[]): SourceCode {
  const value = lines.map(({ runs }) => lineText(runs).replaceAll("\u00a0", " ")).join("\n");
  return { type: "code", value: value.replace(/^\n+/, "").trimEnd() };
}
