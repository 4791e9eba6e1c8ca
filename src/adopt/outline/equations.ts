import type { WordParagraph, WordRun } from "../../office/docx/model.ts";
import { isSpace, labelledRuns, lineText, OBJECT, textRun } from "../line.ts";
import { toLatex } from "../math/latex.ts";
import type { Entry } from "./model.ts";
import { CAPTION_NUMBER } from "./numbers.ts";

const NUMBER = String.raw`\(\s*(${CAPTION_NUMBER})\s*\)`;
const BESIDE = new RegExp(
  String.raw`^\s*(?:${OBJECT}\s*([,.;]?)\s*((?:\(#[^()]*\)\s*)?)${NUMBER}|${NUMBER}\s*${OBJECT})\s*$`,
);

/** Word sets what follows a `#` at the right margin; other programs leave a wide space. */
const INSIDE = new RegExp(
  String.raw`(?:\\#|(?:\\quad ?)+)(?:\\ )*(?:\\text\{)?${NUMBER}\}?(?=(?: \\end\{aligned\})?$)`,
);

/** The LaTeX of an equation, without the number that it may hold. */
export const withoutNumber = (latex: string): string => latex.replace(INSIDE, "").trim();

/** The programs whose objects are equations. */
export const EQUATION_OBJECT = /equation|math/i;

const isEquation = (run: WordRun): boolean =>
  run.type === "math" || (run.type === "graphic" && EQUATION_OBJECT.test(run.kind));

/** Reads a paragraph that is one equation and its number. Its tags are the title, and a full stop is the separator. */
export function readEquation(paragraph: WordParagraph): Entry | undefined {
  const [run, second] = paragraph.runs.filter((found) => found.type !== "text");
  if (!run || second || !isEquation(run) || paragraph.runs.some((found) => found.revision || found.format.hidden))
    return undefined;
  const [, stop = "", tags = "", after, before] = BESIDE.exec(lineText(labelledRuns(paragraph))) ?? [];
  const isAlone = paragraph.runs.every((found) => found === run || isSpace(found));
  const number = after ?? before ?? (isAlone && run.type === "math" ? INSIDE.exec(toLatex(run.omml))?.[1] : undefined);
  if (!number) return undefined;
  const { bookmarks, revision } = paragraph;
  const title = tags ? [textRun(tags)] : [];
  const content = [{ ...paragraph, runs: [run] }];
  return {
    type: "entry",
    kind: "equation",
    id: "",
    number,
    title,
    separator: stop,
    content,
    bookmarks,
    revision,
    source: [paragraph],
  };
}
