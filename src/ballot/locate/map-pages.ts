import { align, byKey } from "../../diff/align.ts";
import { commonSubsequence } from "../../diff/subsequence.ts";
import { refuse } from "../../document/findings.ts";
import { clauseEntry, clausesOf } from "../../edition/digest/clauses.ts";
import type { Part } from "../../edition/digest/content.ts";
import { FORMATS, NEWEST_FORMAT } from "../../edition/digest/formats.ts";
import type { Edition } from "../../edition/model.ts";
import { addTo } from "../../support/collections.ts";
import { type Anchor, type PageMap, pageText } from "./page-map.ts";
import { wordsIn } from "./split-words.ts";
import { wordsOfPart } from "./words.ts";

export interface PrintedPage {
  readonly printed?: number;
  readonly lines: readonly { readonly number?: number; readonly text: string }[];
}

interface PrintedLine {
  readonly page: number | undefined;
  readonly line: number | undefined;
  readonly text: string;
}

/** A word of a printed line or of a part; `owner` is the index of that. */
interface Token {
  readonly word: string;
  readonly pair: string;
  readonly owner: number;
  readonly index: number;
}

const OPENING_WORDS = 4;
/** Equations, figures and wrapped table cells keep a true PDF well below all. */
const LEAST_FOUND = 0.5;
const CONTENTS_LINE = /(\. ?){4,}\s*\d+$/;

/** Pages and lines that bear no numbers are counted, if none does. */
function printedLines(pages: readonly PrintedPage[]): PrintedLine[] {
  const hasPageNumbers = pages.some(({ printed }) => printed !== undefined);
  const hasLineNumbers = pages.some(({ lines }) => lines.some(({ number }) => number !== undefined));
  return pages.flatMap(({ printed, lines }, page) =>
    lines.map(({ number, text }, line) => ({
      page: hasPageNumbers ? printed : page + 1,
      line: hasLineNumbers ? number : line + 1,
      text: CONTENTS_LINE.test(text) ? "" : text,
    })),
  );
}

const opening = (words: readonly string[]): string | undefined =>
  words.length < OPENING_WORDS ? undefined : words.slice(0, OPENING_WORDS).join();

/** From the end, so that a heading is matched with its last occurrence and not with the title page. */
function tokensOf(texts: readonly (readonly string[])[], first: number): Token[] {
  const tokens = texts.flatMap((words, at) =>
    words.map((word, index) => ({ word, pair: `${word} ${words[index + 1]}`, owner: first + at, index })),
  );
  return tokens.reverse();
}

/** The first matched word of each line. Paragraph openings cut the work into short stretches. */
function matchLines(
  lines: readonly PrintedLine[],
  parts: readonly Part[],
  edition: Edition,
): { firsts: Map<number, Token>; found: number } {
  const partWords = (part: Part): string[] => wordsOfPart(part, edition).map(({ word }) => word);
  const cuts = commonSubsequence(
    lines.map(({ text }) => opening(wordsIn(text))),
    parts.map((part) => (part.node.type === "paragraph" ? opening(partWords(part)) : undefined)),
  );
  const firsts = new Map<number, Token>();
  let [line, part, matched, total] = [0, 0, 0, 0];
  for (const [nextLine, nextPart] of [...cuts, [lines.length, parts.length] as const]) {
    const printed = tokensOf(
      lines.slice(line, nextLine).map(({ text }) => wordsIn(text)),
      line,
    );
    const written = tokensOf(parts.slice(part, nextPart).map(partWords), part);
    for (const step of align(printed, written, [byKey(({ pair }) => pair), byKey(({ word }) => word)])) {
      if (!step.paired) continue;
      firsts.set(step.before.owner, step.after);
      matched++;
    }
    [line, part, total] = [nextLine, nextPart, total + written.length];
  }
  return { firsts, found: total === 0 ? 1 : matched / total };
}

export function mapPages(edition: Edition, pages: readonly PrintedPage[], file: string): PageMap {
  const { draft } = edition.selection;
  const clauses = clausesOf(edition, FORMATS[NEWEST_FORMAT]);
  const lines = printedLines(pages);
  const { firsts, found } = matchLines(
    lines,
    clauses.flatMap(({ parts }) => parts),
    edition,
  );
  if (found < LEAST_FOUND)
    refuse(
      "wrong-pdf",
      `This PDF has only ${Math.floor(found * 100)}% of the words of ${draft}. Is it the PDF of that draft?`,
      file,
    );
  const matchedLines = [...firsts.keys()].sort((a, b) => a - b);
  const byPage = new Map<number, Anchor[]>();
  let passed = 0;
  for (const [index, { page, line }] of lines.entries()) {
    if (matchedLines[passed] === index) passed++;
    const [last, next] = [firsts.get(matchedLines[passed - 1] ?? -1), firsts.get(matchedLines[passed] ?? -1)];
    if (!last || page === undefined || line === undefined) continue;
    // A line with no word of the source is one of the equations or pictures between its neighbours, if there are any.
    const part = Math.min(last.owner + index - (matchedLines[passed - 1] ?? index), (next?.owner ?? 0) - 1);
    addTo(byPage, page, part > last.owner ? { line, part, word: 0 } : { line, part: last.owner, word: last.index });
  }
  const entries = [...byPage].map(([page, anchors]) => [page, pageText(anchors)]);
  return {
    draft,
    format: NEWEST_FORMAT,
    clauses: clauses.map((clause) => clauseEntry(edition.project, clause)),
    pages: Object.fromEntries(entries),
  };
}
