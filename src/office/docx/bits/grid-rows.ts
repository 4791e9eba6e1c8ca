// The rows of an octet grid as they are meant: people draw one box over several rows of the table.
import type { WordCell, WordTable } from "../model.ts";
import { distinct, FILLER, filled, type Grid, oneLine, untagged } from "./cells.ts";

const CLEAR_SHARE = 2 / 3;
const OCTET_WORD = /\b(?:octets?|oct\b\.?|bytes?) ?/gi;

export interface GridRow {
  /** From 1, in the table. */
  readonly row: number;
  /** The cell under each heading. */
  cells: readonly WordCell[];
  /** What stands beside it and beside the rows that it takes in, without the word "octet": `3`, `4*`, `2-n`. */
  readonly labels: string[];
}

/** Rows that were edited one by one have their edges a little apart, so a bit belongs to the cell that has most of it. */
function cellUnder(heading: WordCell, row: readonly WordCell[], widths: readonly number[]): WordCell | undefined {
  const shares = new Map<WordCell | undefined, number>();
  let total = 0;
  for (let column = heading.column; column < heading.column + heading.colSpan; column++) {
    const width = widths[column] || 1;
    shares.set(row[column], (shares.get(row[column]) ?? 0) + width);
    total += width;
  }
  return [...shares].find(([, share]) => share > CLEAR_SHARE * total)?.[0];
}

/** The rows of the table that hold anything, from the one after `top`. */
export function tableRows(grid: Grid, top: number, headings: readonly WordCell[], { widths }: WordTable): GridRow[] {
  return grid.flatMap((row, index) => {
    if (index <= top || filled(row).length === 0) return [];
    const cells = headings.flatMap((heading) => cellUnder(heading, row, widths) ?? []);
    const own = filled(row).filter((cell) => !cells.includes(cell) && !grid[index - 1]?.includes(cell));
    return { row: index + 1, cells, labels: own.map((cell) => untagged(cell).replace(OCTET_WORD, "").trim()) };
  });
}

export const isOneBox = ({ cells }: GridRow): boolean => distinct(cells).length === 1;

const isEmpty = ({ cells }: GridRow): boolean => filled(cells).length === 0;

/** "Spare" under a run of zeros names them. Undefined if the lower row is anything else. */
function withCaptions(upper: GridRow, lower: GridRow): WordCell[] | undefined {
  const captions = filled(lower.cells).filter((cell) => !upper.cells.includes(cell));
  const above = (caption: WordCell): WordCell[] => distinct(upper.cells.filter((_, at) => lower.cells[at] === caption));
  const names = (caption: WordCell): boolean =>
    FILLER.test(oneLine(caption)) && above(caption).every((cell) => /^[01]$/.test(oneLine(cell)));
  if (captions.length === 0 || !captions.every(names)) return undefined;
  if (upper.labels.length > 0 === lower.labels.length > 0) return undefined;
  const boxes = new Map(
    captions.map((caption) => [
      caption,
      { ...caption, blocks: [...above(caption), caption].flatMap(({ blocks }) => blocks) },
    ]),
  );
  return upper.cells.map((cell, at) => boxes.get(lower.cells[at] ?? cell) ?? cell);
}

function hasLineBetween(upper: GridRow, lower: GridRow, { look }: WordTable): boolean {
  const [bottom, top] = [upper.cells[0]?.borders?.bottom, lower.cells[0]?.borders?.top];
  return Boolean(bottom || top || (bottom === undefined && top === undefined && look?.borders.insideH));
}

/** Joins the rows of each box. An empty row stays apart where it could belong to either neighbour. */
export function joinRows(rows: readonly GridRow[], table: WordTable): GridRow[] {
  const joined: GridRow[] = [];
  /** The name of the last box stands between its first octet and its last, which is still to come. */
  let awaitsEnd = false;
  for (let at = 0, row = rows[0]; row; row = rows[++at]) {
    const [last, before, next] = [joined.at(-1), rows[at - 1], rows[at + 1]];
    const captioned = last && withCaptions(last, row);
    const isNamedNext = next !== undefined && !isEmpty(next);
    const opens = isEmpty(row) && !awaitsEnd && isNamedNext && isOneBox(next) && next.labels.length === 0;
    if (opens && !hasLineBetween(row, next, table)) {
      joined.push({ ...next, labels: [...row.labels] });
      [awaitsEnd, at] = [true, at + 1];
      continue;
    }
    const isMerged = row.cells.every((cell, bit) => cell === before?.cells[bit]);
    const isClosed = awaitsEnd || !isNamedNext || hasLineBetween(row, next, table);
    const goesOn = last && before && isEmpty(row) && isOneBox(last) && isClosed && !hasLineBetween(before, row, table);
    if (last && (captioned || isMerged || goesOn)) {
      last.cells = captioned ?? last.cells;
      last.labels.push(...row.labels);
    } else joined.push({ ...row, labels: [...row.labels] });
    awaitsEnd = false;
  }
  return joined;
}
