import { MARKDOWN_FILE } from "../../project/source-files.ts";
import { applySplices } from "../splices.ts";
import { settleCode } from "./code/settle.ts";
import { settleMarkdown } from "./markdown/settle.ts";
import type { Cut, Decide, Mark } from "./model.ts";

export const cutsFor = (file: string, text: string, decide: Decide): Cut[] =>
  (MARKDOWN_FILE.test(file) ? settleMarkdown : settleCode)(text, decide);

/** The text without the markers that `decide` settles. */
export const settled = (file: string, text: string, decide: Decide): string =>
  applySplices(text, cutsFor(file, text, decide));

/** In the order in which they start. */
export function marksOf(file: string, text: string): Mark[] {
  const marks: Mark[] = [];
  cutsFor(file, text, (mark) => void marks.push(mark));
  return marks.sort((a, b) => a.start - b.start);
}
