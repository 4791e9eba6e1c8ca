// Word tracks paragraph marks. These functions find which paragraphs come or go whole, and which are split or joined.
import { isSpace } from "../../adopt/line.ts";
import type { WordParagraph, WordRun } from "../../office/docx/model.ts";

/** Whether nothing of a paragraph is left on the side that lacks this mark. */
function goesWith({ revision }: WordParagraph, { runs }: WordParagraph): boolean {
  return runs.every((run) => isSpace(run) || run.revision?.kind === revision?.kind);
}

/** Paragraphs with tracked marks and the one after them, in groups that share no kept text. */
export function groupParagraphs(linked: readonly WordParagraph[]): WordParagraph[][] {
  let [start, end] = [0, linked.length];
  const at = (index: number): WordParagraph => linked[index] as WordParagraph;
  while (end - start > 1 && goesWith(at(start), at(start))) start++;
  // Typing Enter at the end of a paragraph tracks its mark, though only the text after it is new.
  while (end - start > 1 && goesWith(at(end - 2), at(end - 1))) end--;
  const alone = (paragraph: WordParagraph): WordParagraph[] => [paragraph];
  return [...linked.slice(0, start).map(alone), linked.slice(start, end), ...linked.slice(end).map(alone)];
}

/** The lines of a listing, as paragraphs whose marks are its line breaks. */
export function listingLines(paragraph: WordParagraph): WordParagraph[] {
  const lines: WordParagraph[] = [];
  let runs: WordRun[] = [];
  for (const run of paragraph.runs) {
    const parts = run.type === "text" ? run.text.split("\n").map((text) => ({ ...run, text })) : [run];
    for (const [index, part] of parts.entries()) {
      if (index > 0) {
        lines.push({ ...paragraph, runs, revision: run.revision });
        runs = [];
      }
      runs.push(part);
    }
  }
  return [...lines, { ...paragraph, runs }];
}
