import type { WordCell } from "../model.ts";
import { distinct, filled, oneLine, parseBitRange, untagged } from "./cells.ts";
import type { WrittenField, WrittenLayout } from "./model.ts";

const HEADINGS = ["8 7 6 5 4 3 2 1", "7 6 5 4 3 2 1 0"];
const CAPTION_WORD = /^(?:bits?|octets?|bytes?|msb|lsb)\b/i;
const CONTINUED = /\s*\((?:continued|cont\.?|cont['’]d)\)$/i;

/** The eight cells that number an octet's bits, most significant first. */
function bitHeadings(row: readonly WordCell[]): WordCell[] | undefined {
  const cells = filled(row).filter((cell) => /^(?:bit ?|b)?\d$/i.test(oneLine(cell)));
  return HEADINGS.includes(cells.map((cell) => oneLine(cell).at(-1)).join(" ")) ? cells : undefined;
}

/** Reads a figure with a row for each octet, whose labels may give a row several: `2–5`. */
export function readOctetGrid(grid: readonly (readonly WordCell[])[]): WrittenLayout[] {
  const top = grid.slice(0, 3).findIndex(bitHeadings);
  const headings = bitHeadings(grid[top] ?? []);
  if (!headings) return [];
  const fields: WrittenField[] = [];
  const seen = new Map<WordCell, number>();
  let whole = filled(grid.slice(0, top + 1).flat()).every(
    (cell) => headings.includes(cell) || CAPTION_WORD.test(oneLine(cell)),
  );
  let [bit, nextOctet]: [number, number | undefined] = [0, undefined];
  for (const [index, row] of grid.entries()) {
    if (index <= top || filled(row).length === 0) continue;
    const cells = headings.flatMap(({ column }) => row[column] ?? []);
    const labels = filled(row).filter((cell) => !cells.includes(cell));
    const octets = parseBitRange(untagged(labels[0]).replace(/\b(?:octets?|bytes?) ?/gi, ""));
    const inOrder = octets && octets.last >= octets.first && octets.first === (nextOctet ?? octets.first);
    const count = inOrder ? octets.last - octets.first + 1 : 1;
    if (labels.length > (inOrder ? 1 : 0) || (count > 1 && distinct(cells).length > 1)) whole = false;
    nextOctet = octets && octets.last + 1;
    for (const cell of distinct(cells)) {
      const width = cells.filter((other) => other === cell).length * count;
      const previous = fields.at(-1);
      const name = oneLine(cell);
      const goesOn =
        seen.get(cell) === fields.length - 1 ||
        (CONTINUED.test(name) && name.replace(CONTINUED, "") === previous?.name);
      if (goesOn && previous?.range)
        fields[fields.length - 1] = { ...previous, range: { ...previous.range, last: bit + width - 1 } };
      else {
        if (seen.has(cell) || !/[\p{L}\d]/u.test(name)) whole = false;
        fields.push({
          name,
          row: index + 1,
          range: { first: bit, last: bit + width - 1 },
          nameCell: cell,
          placeCells: [],
          widthCells: [],
        });
      }
      seen.set(cell, fields.length - 1);
      bit += width;
    }
  }
  // A grid of nothing but digits shows values, not fields.
  return fields.some(({ name }) => /\p{L}{2}/u.test(name)) ? [{ kind: "grid", fields, whole }] : [];
}
