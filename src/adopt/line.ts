// A paragraph's runs as one string that patterns can search, with offsets that lead back to the runs.
import type { WordBlock, WordCell, WordParagraph, WordRun } from "../office/docx/model.ts";
import { paragraphsOf } from "../office/docx/text.ts";

/** Stands for an equation, a picture or a footnote. */
export const OBJECT = "\ufffc";

/** Proposed insertions take no room: a line reads as the draft has it until they are approved. */
function shown(run: WordRun): string {
  if (run.format.hidden || run.revision?.kind === "ins") return "";
  return run.type === "text" ? run.text : OBJECT;
}

export const lineText = (runs: readonly WordRun[]): string => runs.map(shown).join("");

/** The runs from an offset of their `lineText` on. */
export function runsFrom(runs: readonly WordRun[], offset: number): WordRun[] {
  let end = 0;
  return runs.flatMap((run) => {
    const start = end;
    end += shown(run).length;
    if (start >= offset || run.format.hidden) return run;
    return end > offset && run.type === "text" ? { ...run, text: run.text.slice(offset - start) } : [];
  });
}

export const isSpace = (run: WordRun): boolean => run.type === "text" && run.text.trim() === "";

export const isBlank = (paragraph: WordParagraph): boolean => !paragraph.page && paragraph.runs.every(isSpace);

export const isBlankBlock = (block: WordBlock): boolean => block.type === "paragraph" && isBlank(block);

/** Whether the runs have words, and all of them pass the test. */
export function allWords(runs: readonly WordRun[], test: (run: WordRun) => unknown): boolean {
  const words = runs.filter((run) => run.type === "text" && !isSpace(run) && !run.format.hidden);
  return words.length > 0 && words.every(test);
}

export const hasStyle = ({ style }: WordParagraph, name: RegExp): boolean =>
  style.names.some((found) => name.test(found));

export const textRun = (text: string): WordRun => ({ type: "text", text, format: {}, fields: [] });

/** A cell's paragraphs as one line. */
export function cellRuns({ blocks }: WordCell): WordRun[] {
  return [...paragraphsOf(blocks)].flatMap((paragraph) => [textRun(" "), ...labelledRuns(paragraph)]).slice(1);
}

/** The runs with the number that Word counts as text in front. */
export function labelledRuns({ number, runs, style }: WordParagraph): WordRun[] {
  return number ? [{ type: "text", text: `${number.label}\t`, format: style.format, fields: [] }, ...runs] : runs;
}

/** The value that occurs most often; of two that tie, the first. */
export function commonest<T>(values: Iterable<T>): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
