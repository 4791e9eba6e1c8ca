// The draft's text as a contributor would have pasted it, for an instruction that only names it.
import { textRun } from "../../adopt/line.ts";
import type { Range } from "../../document/range.ts";
import type { WordBlock, WordParagraph, WordRow, WordRun } from "../../office/docx/model.ts";
import { runsOf } from "../../support/runs.ts";
import { cannotPlace } from "../place/placement.ts";
import type { PrintedLine, PrintedRow, PrintedUnit } from "../printed/units.ts";
import { BLANK, tokensOf } from "../text.ts";

const paragraphOf = (runs: WordRun[]): WordParagraph => ({
  type: "paragraph",
  style: { id: "", name: "", names: [], format: {} },
  bookmarks: [],
  runs,
});

const shownRun = (text: string): WordRun => textRun(text.replaceAll(BLANK, ""));

function labelled({ label }: PrintedLine, runs: WordRun[]): WordParagraph {
  const isTyped = label?.kind === "heading" || label?.kind === "caption" || label?.kind === "note";
  return paragraphOf(isTyped ? [textRun(`${label.text} `), ...runs] : runs);
}

export const quotedRow = ({ cells }: PrintedRow): WordRow => ({
  header: false,
  cells: cells.map(({ units }, column) => ({ column, colSpan: 1, rowSpan: 1, blocks: quotation(units) })),
});

export function quotation(units: readonly PrintedUnit[]): WordBlock[] {
  return runsOf(units, (unit) => (unit.type === "row" ? unit.table : unit)).flatMap((run): WordBlock[] => {
    const rows = run.flatMap((unit) => (unit.type === "row" ? quotedRow(unit) : []));
    const [first] = run;
    return [first.type === "line" ? labelled(first, [shownRun(first.text)]) : { type: "table", widths: [], rows }];
  });
}

export interface FoundWords extends Range {
  readonly line: PrintedLine;
  /** The row, if the line stands in a cell. */
  readonly row?: PrintedRow;
}

const folded = (key: string): string =>
  key
    .replace(/[‘’]/, "'")
    .replace(/[“”]/, '"')
    .replace(/[‐-—−]/, "-");

/** The one place that has these words. Dots at their end are left out. */
export function findWords(words: string, units: readonly PrintedUnit[], where: string): FoundWords {
  const wanted = tokensOf(words.replace(/\s*(?:…|\.\.\.)$/, "")).map(({ key }) => folded(key));
  const lines = units.flatMap((unit): Omit<FoundWords, keyof Range>[] =>
    unit.type === "line"
      ? [{ line: unit }]
      : unit.cells.flatMap((cell) => cell.units.flatMap((line) => (line.type === "line" ? { line, row: unit } : []))),
  );
  const found = lines.flatMap((place) => {
    const tokens = tokensOf(place.line.text);
    const keys = tokens.map(({ key }) => folded(key));
    return tokens.flatMap(({ start }, from) => {
      const last = tokens[from + wanted.length - 1];
      return last && wanted.every((key, index) => keys[from + index] === key) ? { ...place, start, end: last.end } : [];
    });
  });
  const [only, second] = found;
  if (!only) cannotPlace(`The words "${words}" are not in ${where}.`);
  if (second) cannotPlace(`The words "${words}" stand in ${found.length} places in ${where}.`);
  return only;
}

/** The paragraph or row around some words, with these replaced by tracked runs. */
export function withWordsReplaced(
  { line, row, start, end }: FoundWords,
  added: readonly WordRun[],
  author: string,
): WordBlock {
  const { text } = line;
  const from =
    added.length === 0 && text[start - 1] === " " && !/^[\p{L}\p{N}]/u.test(text.slice(end)) ? start - 1 : start;
  const paragraph = labelled(line, [
    shownRun(text.slice(0, from)),
    { ...shownRun(text.slice(from, end)), revision: { kind: "del", author } },
    ...added.map((run): WordRun => ({ ...run, revision: { kind: "ins", author } })),
    shownRun(text.slice(end)),
  ]);
  if (!row) return paragraph;
  const blocksOf = (units: readonly PrintedUnit[]): WordBlock[] =>
    units.flatMap((unit) => (unit === line ? paragraph : quotation([unit])));
  const cells = row.cells.map(({ units }, column) => ({ column, colSpan: 1, rowSpan: 1, blocks: blocksOf(units) }));
  return { type: "table", widths: [], rows: [{ header: false, cells }] };
}
