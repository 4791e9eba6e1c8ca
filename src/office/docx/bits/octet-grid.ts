import type { WordBlock, WordCell, WordTable } from "../model.ts";
import { CONTINUED, distinct, filled, type Grid, oneLine, untagged } from "./cells.ts";
import { type Octets, octetsOf, withoutRepeats } from "./grid-labels.ts";
import { type GridRow, joinRows, tableRows } from "./grid-rows.ts";
import type { WrittenField, WrittenLayout } from "./model.ts";

const WORD_BITS = Array.from({ length: 32 }, (_, bit) => bit);
const HEADINGS = ["8 7 6 5 4 3 2 1", "7 6 5 4 3 2 1 0"];
const WORD_HEADINGS = [WORD_BITS.join(" "), WORD_BITS.map((bit) => bit % 10).join(" ")];
const CAPTION_WORD = /^(?:(?:bits?|octets?|bytes?|msb|lsb)\b|[0-3]$)/i;
/** A name that says how long its field is, or may be, says that the box is not to scale. */
const OWN_LENGTH = /\b(?:variable|optional|if present)\b|(?:\d|\b[nm]) ?(?:octets|bytes)\b/i;
const HALF = /[ ,]*\(?\b(msb|lsb)s?\)?$/i;

/** The cells that number the bits of an octet, most significant first, or those of a 32-bit word from 0. */
function bitHeadings(row: readonly WordCell[]): WordCell[] | undefined {
  const cells = filled(row).filter((cell) => /^(?:(?:bit ?|b)?\d|\d\d)$/i.test(oneLine(cell)));
  const texts = cells.map(oneLine);
  const isOctet = HEADINGS.includes(texts.map((text) => text.replace(/^\D+/, "")).join(" "));
  return isOctet || WORD_HEADINGS.includes(texts.join(" ")) ? cells : undefined;
}

/** The cell with its text alone, and that cut short. */
function renamed(cell: WordCell, ending: RegExp): Pick<WrittenField, "name" | "nameCell"> {
  const name = oneLine(cell).replace(ending, "");
  const blocks = cell.blocks
    .slice(0, 1)
    .map(
      (block): WordBlock =>
        block.type === "paragraph" ? { ...block, runs: [{ type: "text", text: name, format: {}, fields: [] }] } : block,
    );
  return { name, nameCell: { ...cell, blocks } };
}

/** Whether two boxes are the upper and then the lower half of one number. */
function areHalves(upper: string, lower: string): boolean {
  const halves = [upper, lower].map((name) => HALF.exec(name)?.[1]?.toLowerCase());
  return halves.join() === "msb,lsb" && upper.replace(HALF, "") === lower.replace(HALF, "") && upper.search(HALF) > 0;
}

/** A field goes on in the next row if its cell does, or if the next says "(continued)" or holds its lower bits. */
function fieldsOf(rows: readonly GridRow[], octets: readonly Octets[]): WrittenField[] {
  const fields: WrittenField[] = [];
  let bit = 0;
  let before: WordCell | undefined;
  for (const [index, { row, cells }] of rows.entries()) {
    const { count, optional } = octets[index] ?? { count: 1, optional: false };
    for (const cell of distinct(cells)) {
      const name = oneLine(cell);
      const last = bit + cells.filter((other) => other === cell).length * (count ?? 1) - 1;
      const previous = fields.at(-1);
      const isLowerHalf = areHalves(previous?.name ?? "", name);
      const goesOn = cell === before || (CONTINUED.test(name) && name.replace(CONTINUED, "") === previous?.name);
      if ((goesOn || isLowerHalf) && previous?.range && count && Boolean(previous.optional) === optional) {
        const range = { ...previous.range, last };
        fields[fields.length - 1] = {
          ...previous,
          range,
          continued: cell !== before,
          ...(isLowerHalf && renamed(previous.nameCell, HALF)),
        };
      } else {
        const extent = count ? { range: { first: bit, last } } : { open: true };
        const cellsOfField = { nameCell: cell, placeCells: [], widthCells: [] };
        fields.push({ name, row, ...extent, ...(optional && { optional }), ...cellsOfField });
      }
      before = cell;
      bit = last + 1;
    }
  }
  return fields;
}

function doubtOfBoxes(fields: readonly WrittenField[]): string | undefined {
  const unnamed = fields.find(({ name }) => !/[\p{L}\d]/u.test(name));
  if (unnamed) return `a box in row ${unnamed.row} has no name`;
  const unscaled = fields.find(({ name }) => OWN_LENGTH.test(name));
  if (unscaled) return `"${unscaled.name}" is not drawn to scale`;
  const parted = fields.find(
    ({ name, nameCell }, at) => CONTINUED.test(name) || fields.findIndex((one) => one.nameCell === nameCell) < at,
  );
  return parted && `the bits of "${parted.name}" do not follow each other`;
}

/** Reads a figure with a row for each octet, or for each 32 bits. */
export function readOctetGrid(grid: Grid, table: WordTable): WrittenLayout[] {
  const top = grid.slice(0, 3).findIndex(bitHeadings);
  const headings = bitHeadings(grid[top] ?? []);
  if (!headings) return [];
  const rowBits = headings.length;
  const drawn = tableRows(grid, top, headings, table);
  // A grid of nothing but digits shows values, not fields.
  if (!drawn.some(({ cells }) => cells.some((cell) => /\p{L}{3}|\p{L}{2}(?<!to)/u.test(oneLine(cell))))) return [];
  const isNumbered = drawn.some(({ labels }) => labels.length > 0);
  const all = isNumbered && rowBits === 8 ? joinRows(drawn, table) : drawn;
  const list = withoutRepeats(all);
  const { rows, repeats } = typeof list === "string" ? { rows: all, repeats: false } : list;
  const octets = isNumbered && rowBits > 8 ? "its rows of 32 bits have labels" : octetsOf(rows);
  const fields = fieldsOf(rows, typeof octets === "string" ? [] : octets).map((field, at, { length }) =>
    repeats && at === length - 1 ? { ...field, ...renamed(field.nameCell, / 1$/), repeats } : field,
  );
  const stray = filled(grid.slice(0, top + 1).flat()).find(
    (cell) => !headings.includes(cell) && !CAPTION_WORD.test(oneLine(cell)),
  );
  const ragged = rows.find(({ cells }) => cells.length !== rowBits);
  const doubt = [
    stray && `"${oneLine(stray)}" stands above its bits`,
    ragged && `the boxes of row ${ragged.row} do not end where bits do`,
    list,
    octets,
    doubtOfBoxes(fields),
  ].find((found) => typeof found === "string");
  const label = filled(grid[(drawn[0]?.row ?? 0) - 1]).find((cell) => !drawn[0]?.cells.includes(cell));
  const topBit = Number(oneLine(headings[0]).at(-1));
  return [{ kind: "grid", fields, whole: !doubt, doubt, rowBits, topBit, firstOctet: untagged(label) }];
}
