// A released PDF's lines, each as a part of the draft's text and a count of words into it.
import { posix } from "node:path";
import { isRecord } from "../../define/json.ts";
import type { Project } from "../../project/model.ts";
import { isClauseList, type RecordFormat, readRecord, refuseDamaged } from "../../project/releases.ts";

export interface Anchor {
  readonly line: number;
  /** Counts all parts of the draft from 0. */
  readonly part: number;
  readonly word: number;
}

export interface PageMap {
  readonly format: RecordFormat;
  readonly draft: string;
  /** As in a seal. A copy, so that the map outlives a seal that is taken again. */
  readonly clauses: readonly string[];
  /** By page number. */
  readonly pages: Readonly<Record<string, unknown>>;
}

export const pageMapFile = (sealFile: string): string => `releases/pages/${posix.basename(sealFile)}`;

/** `LINE=PART.WORD` for each line, without the line if it is the next, and without the part if it is the same. */
export function pageText(anchors: readonly Anchor[]): string {
  const written = anchors.map(({ line, part, word }, index) => {
    const previous = anchors[index - 1];
    return `${line === (previous?.line ?? 0) + 1 ? "" : `${line}=`}${part === previous?.part ? "" : `${part}.`}${word}`;
  });
  return written.join(" ");
}

export function anchorsOf(page: string): Anchor[] {
  let last = { line: 0, part: 0, word: 0 };
  return [...page.matchAll(/(?:(\d+)=)?(?:(\d+)\.)?(\d+)/g)].map(([, line, part, word]) => {
    last = { line: Number(line ?? last.line + 1), part: Number(part ?? last.part), word: Number(word) };
    return last;
  });
}

export function readPageMap({ files, releases }: Project, draft: string): PageMap | undefined {
  const seal = releases.sealed.get(draft);
  const record = seal && readRecord(files, pageMapFile(seal.file));
  if (!seal || !record) return undefined;
  const { format, clauses, pages } = record;
  return isClauseList(clauses) && isRecord(pages)
    ? { format, draft, clauses, pages }
    : refuseDamaged(pageMapFile(seal.file), 'it needs "clauses" and "pages", as they were written');
}
