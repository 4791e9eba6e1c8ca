import { sumOf } from "../../../support/collections.ts";
import type { WordCell } from "../model.ts";
import { filled, type Grid, isReadable, oneLine, parseBitRange, parseWidth, unitBits, untagged } from "./cells.ts";
import type { WrittenField, WrittenLayout } from "./model.ts";

const UNIT = /^(?:bits?|octets?|bytes?|size) ?:?$/i;
const ROWS_OF_BAND = 3;
const BARE_POSITIONS = /^\d+(?:[ \-–]+\d+)?$/;
const POSITIONS = /^b ?\d+(?:[ \-–]*b? ?\d+)?$/i;

/** A row of boxes, with the positions above and the widths below where the figure has them. */
interface Band {
  readonly row: number;
  /** The label in front of the widths. */
  readonly unit: string;
  readonly boxes: readonly { readonly name: WordCell; readonly above: WordCell[]; readonly below: WordCell[] }[];
  /** Whether every filled cell belongs to one box. */
  readonly whole: boolean;
}

const isPositionRow = (cells: readonly WordCell[] = []): boolean =>
  cells.some((cell) => POSITIONS.test(untagged(cell))) &&
  cells.every((cell) => /^b ?[\d(nk]/i.test(untagged(cell)) || UNIT.test(untagged(cell)));

const isWidthRow = (cells: readonly WordCell[] = []): boolean => cells.length > 1 && UNIT.test(untagged(cells[0]));

/** Numbers with no letter before them are positions only above a row of widths that are not in octets. */
const isBarePositionRow = (cells: readonly WordCell[] = [], widths: readonly WordCell[] = []): boolean =>
  isWidthRow(widths) &&
  unitBits(untagged(widths[0])) === 1 &&
  cells.every((cell) => BARE_POSITIONS.test(untagged(cell)));

/** Spares reading the whole of a long table that is none. */
function beginsAsFigure(grid: Grid): boolean {
  const rows: WordCell[][] = [];
  for (const row of grid) {
    const cells = filled(row);
    if (cells.length > 0 && rows.push(cells) === ROWS_OF_BAND) break;
  }
  return isPositionRow(rows[0]) || rows.some(isWidthRow);
}

/** The bands of a table that is a bit figure and nothing else; otherwise none. */
export function readBands(grid: Grid): Band[] {
  if (!beginsAsFigure(grid)) return [];
  const rows = grid
    .map((cells, index) => ({ cells: filled(cells), row: index + 1 }))
    .filter(({ cells }) => cells.length > 0);
  const bands: Band[] = [];
  for (let at = 0; at < rows.length; ) {
    const isPlaced = isPositionRow(rows[at]?.cells) || isBarePositionRow(rows[at]?.cells, rows[at + 2]?.cells);
    const positions = isPlaced ? (rows[at++]?.cells ?? []) : [];
    const names = rows[at++];
    const [unit, ...widths] = isWidthRow(rows[at]?.cells) ? (rows[at++]?.cells ?? []) : [];
    const stated = positions.length > 0 || oneLine(unit).endsWith(":") || (unit && names?.cells[0]?.column !== 0);
    if (!names || !stated || isPositionRow(names.cells) || !names.cells.some((cell) => /\p{L}/u.test(oneLine(cell))))
      return [];
    const within = (cells: readonly WordCell[], name: WordCell): WordCell[] =>
      cells.filter(({ column }) => column >= name.column && column < name.column + name.colSpan);
    const boxes = names.cells.map((name) => ({ name, above: within(positions, name), below: within(widths, name) }));
    const placed = sumOf(boxes, (box) => box.above.length + box.below.length);
    bands.push({ row: names.row, unit: oneLine(unit), boxes, whole: placed === positions.length + widths.length });
  }
  return bands;
}

/** The fields of the bands of one figure. They start afresh where a band counts from bit 0 again. */
export function bandLayouts(bands: readonly Band[], offsetUnit?: number): WrittenLayout[] {
  const groups: WrittenField[][] = [];
  for (const { row, unit, boxes } of bands) {
    for (const [index, { name, above, below }] of boxes.entries()) {
      const range = parseBitRange(above.map(untagged).join(" "));
      const width = parseWidth(below.map(untagged).join(" "), unitBits(unit));
      if (groups.length === 0 || (index === 0 && range?.first === 0)) groups.push([]);
      const isLast = name === bands.at(-1)?.boxes.at(-1)?.name;
      const open = isLast && unitBits(unit) === 8 && /^variable$/i.test(untagged(below[0])) && { open: true };
      groups.at(-1)?.push({
        name: oneLine(name),
        row,
        range,
        width,
        ...open,
        nameCell: name,
        placeCells: above,
        widthCells: below,
      });
    }
  }
  const whole = bands.every((band) => band.whole) && groups.flat().every(isReadable);
  const inOctets = bands.some(({ unit }) => unitBits(unit) > 1);
  const lacksUnit = offsetUnit !== 1 && bands.some(({ unit }) => /^size/i.test(unit));
  const unit = bands.every((band) => band.unit === bands[0]?.unit) ? bands[0]?.unit : undefined;
  return groups.map((fields) => ({ kind: "figure", fields, inOctets, whole, lacksUnit, unit }));
}
