import type { WordCell } from "../model.ts";
import { CONTINUED, distinct, filled, type Grid, oneLine, parseBitRange, untagged } from "./cells.ts";
import type { BitRange, WrittenField, WrittenLayout } from "./model.ts";

const HEADINGS = ["8 7 6 5 4 3 2 1", "7 6 5 4 3 2 1 0"];
const CAPTION_WORD = /^(?:bits?|octets?|bytes?|msb|lsb)\b/i;
/** A name that says how long its field is, or may be, says that the box is not to scale. */
const OWN_LENGTH = /\b(?:variable|optional|if present)\b|(?:\d|\b[nm]) ?(?:octets|bytes)\b/i;
const CLEAR_SHARE = 2 / 3;
const OCTET_WORD = /\b(?:octets?|oct\b\.?|bytes?) ?/gi;

/** The eight cells that number an octet's bits, most significant first. */
function bitHeadings(row: readonly WordCell[]): WordCell[] | undefined {
  const cells = filled(row).filter((cell) => /^(?:bit ?|b)?\d$/i.test(oneLine(cell)));
  return HEADINGS.includes(cells.map((cell) => oneLine(cell).at(-1)).join(" ")) ? cells : undefined;
}

interface OctetRow {
  /** From 1, in the table. */
  readonly row: number;
  /** The cell under each of the eight headings. */
  readonly cells: readonly WordCell[];
  readonly labels: readonly WordCell[];
  /** As its label numbers them; `2–5` gives a row several. */
  readonly octets?: BitRange;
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

function octetRows(grid: Grid, top: number, headings: readonly WordCell[], widths: readonly number[]): OctetRow[] {
  return grid.flatMap((row, index) => {
    if (index <= top || filled(row).length === 0) return [];
    const cells = headings.flatMap((heading) => cellUnder(heading, row, widths) ?? []);
    const labels = filled(row).filter((cell) => !cells.includes(cell));
    return { row: index + 1, cells, labels, octets: parseBitRange(untagged(labels[0]).replace(OCTET_WORD, "")) };
  });
}

const octetCount = ({ octets }: OctetRow): number => (octets ? Math.max(1, octets.last - octets.first + 1) : 1);

/** Whether the rows have no labels, or labels that count on from the first octet without a gap. */
function areInSequence(rows: readonly OctetRow[]): boolean {
  if (rows.every(({ labels }) => labels.length === 0)) return true;
  let next = rows[0]?.octets?.first === 0 ? 0 : 1;
  return rows.every(({ labels, octets, cells }) => {
    if (labels.length !== 1 || octets?.first !== next || octets.last < next) return false;
    next = octets.last + 1;
    return octets.last === octets.first || distinct(cells).length === 1;
  });
}

/** A field goes on in the next row if its cell does, or if the next says "(continued)". */
function fieldsOf(rows: readonly OctetRow[]): WrittenField[] {
  const fields: WrittenField[] = [];
  let bit = 0;
  let before: WordCell | undefined;
  for (const row of rows) {
    for (const cell of distinct(row.cells)) {
      const name = oneLine(cell);
      const last = bit + row.cells.filter((other) => other === cell).length * octetCount(row) - 1;
      const previous = fields.at(-1);
      const goesOn = cell === before || (CONTINUED.test(name) && name.replace(CONTINUED, "") === previous?.name);
      if (goesOn && previous?.range) fields[fields.length - 1] = { ...previous, range: { ...previous.range, last } };
      else
        fields.push({
          name,
          row: row.row,
          range: { first: bit, last },
          nameCell: cell,
          placeCells: [],
          widthCells: [],
        });
      before = cell;
      bit = last + 1;
    }
  }
  return fields;
}

/** Reads a figure with a row for each octet. `widths` are those of its columns. */
export function readOctetGrid(grid: Grid, widths: readonly number[]): WrittenLayout[] {
  const top = grid.slice(0, 3).findIndex(bitHeadings);
  const headings = bitHeadings(grid[top] ?? []);
  if (!headings) return [];
  const rows = octetRows(grid, top, headings, widths);
  const fields = fieldsOf(rows);
  // A grid of nothing but digits shows values, not fields.
  if (!fields.some(({ name }) => /\p{L}{2}/u.test(name))) return [];
  const whole =
    filled(grid.slice(0, top + 1).flat()).every(
      (cell) => headings.includes(cell) || CAPTION_WORD.test(oneLine(cell)),
    ) &&
    rows.every(({ cells }) => cells.length === headings.length) &&
    areInSequence(rows) &&
    distinct(fields.map(({ nameCell }) => nameCell)).length === fields.length &&
    fields.every(({ name }) => /[\p{L}\d]/u.test(name) && !OWN_LENGTH.test(name));
  const topBit = Number(oneLine(headings[0]).at(-1));
  return [{ kind: "grid", fields, whole, topBit, firstOctet: untagged(rows[0]?.labels[0]) }];
}
