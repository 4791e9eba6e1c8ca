import type { WordCell, WordRun } from "../model.ts";
import { cellText, paragraphsOf } from "../text.ts";
import type { BitRange, WrittenField } from "./model.ts";

/** The cell at each row and column. */
export type Grid = readonly (readonly WordCell[])[];

/** Comment tags, as in `(#12, #34)` and `(CID 12)`. */
export const TAGS = / ?\((?:#[^()]*|(?:CID|CR) \d+(?:, [A-Z \d]+)*)\)/g;
export const CONTINUED = /\s*\((?:continued|cont\.?|cont['’]d|concluded)\)$/i;
/** The name of bits that carry nothing. */
export const FILLER = /^(?:reserved|spare|rsvd|rfu|unused)\.?(?: bits?)?$/i;
const RANGE = /^(?:bits? ?|[bd] ?)?(\d+)(?:(?: ?(?:[-‐-―−:~…]|\.{2,3}|to) ?(?:[bd] ?)?| ?[bd] ?| )(\d+))?$/i;
const WIDTH = /^(\d+)(?: ?(bits?|octets?|bytes?))?$/i;

/** A cell's text on one line. */
export const oneLine = (cell: WordCell | undefined): string => cellText(cell).replace(/\s+/g, " ");

/** The runs of the cells that show anything. */
export function shownRuns(cells: readonly WordCell[]): WordRun[] {
  const runs = [...paragraphsOf(cells.flatMap(({ blocks }) => blocks))].flatMap((paragraph) => paragraph.runs);
  return runs.filter((run) => !run.format.hidden && (run.type !== "text" || run.text.trim() !== ""));
}

/** Struck digits no longer count, and 2³ is not 23. */
function asMeant(run: WordRun): WordRun {
  if (run.type !== "text") return run;
  if (run.format.strike) return { ...run, text: "" };
  return run.format.script ? { ...run, text: run.text.replace(/^\d/, "^$&") } : run;
}

/** A cell's text as a number or a heading is read: without comment tags, which follow it without changing it. */
export function untagged(cell: WordCell | undefined): string {
  if (!cell) return "";
  const blocks = cell.blocks.map((block) =>
    block.type === "paragraph" ? { ...block, runs: block.runs.map(asMeant) } : block,
  );
  return oneLine({ ...cell, blocks })
    .replace(TAGS, "")
    .trim();
}

/** Reads `B3`, `B3–B7`, `B3 B7`, `B3B7`, `B3-7`, `3 to 7` and `7:3`, and keeps the order as written. */
export function parseBitRange(text: string): BitRange | undefined {
  const [, first, last = first] = RANGE.exec(text.replace(/^\[(.*)\]$/, "$1")) ?? [];
  return first === undefined ? undefined : { first: Number(first), last: Number(last) };
}

/** In bits. `unit` is the bits of one where the text names no unit. */
export function parseWidth(text: string, unit: number): number | undefined {
  const [, count, named] = WIDTH.exec(text) ?? [];
  return count === undefined ? undefined : Number(count) * (named ? unitBits(named) : unit);
}

export const unitBits = (label: string): number => (/octet|byte/i.test(label) ? 8 : 1);

/** Whether what is written of a field's place and width is plain numbers. */
export function isReadable({ range, width, open, placeCells, widthCells }: WrittenField): boolean {
  if (open) return placeCells.length === 0;
  return (placeCells.length === 0 || range !== undefined) && (widthCells.length === 0 || width !== undefined);
}

export const distinct = (cells: readonly WordCell[] = []): WordCell[] => [...new Set(cells)];

export const filled = (cells: readonly WordCell[] = []): WordCell[] => distinct(cells).filter((cell) => oneLine(cell));
