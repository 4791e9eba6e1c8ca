import type { WordCell } from "../model.ts";
import { distinct, filled, isReadable, oneLine, parseBitRange, parseWidth, unitBits, untagged } from "./cells.ts";
import type { WrittenField, WrittenLayout } from "./model.ts";

type Grid = readonly (readonly WordCell[])[];

const NAME = /^(?:(?:sub-?)?fields?(?: name)?|name)$/i;
const PLACE = /^bits?(?:\(s\))?(?: (?:positions?|ranges?|allocation|numbers?|index|no\.?|#))?(?: \(.*\))?$/i;
const WIDTH =
  /^(?:(?:number|no\.?|#) ?(?:of )?(?:bits|octets|bytes)|(?:bit )?width|(?:size|length|width) (?:\(|in )(?:in )?(?:bits|octets|bytes)\)?)$/i;
const DESCRIPTION = /^(?:description|meaning|definition|notes?|encoding)$/i;
/** In place of the bits of a field that a variant lacks. */
const ABSENT = /^(?:[-–—]|n\/?a|not present)$/i;

interface Columns {
  name: number;
  /** One for each variant, such as a channel width. */
  places: number[];
  width?: number;
  description?: number;
  group?: number;
}

function findColumns(header: readonly WordCell[], body: Grid): Columns | undefined {
  const titles = header.map(untagged);
  const all = (title: RegExp): number[] => titles.flatMap((text, column) => (title.test(text) ? column : []));
  const [name] = all(NAME);
  if (name === undefined) return undefined;
  const columns: Columns = { name, places: all(PLACE), width: all(WIDTH)[0], description: all(DESCRIPTION)[0] };
  // "Bits" above plain numbers gives widths, unless another column does or the numbers count up from 0.
  const [place] = columns.places;
  if (columns.width === undefined && place !== undefined && /^bits$/i.test(titles[place] ?? "")) {
    const texts = body.map((row) => untagged(row[place]));
    const hasRange = texts.some((text) => text === "0" || (parseBitRange(text) && !/^\d+$/.test(text)));
    if (!hasRange) return { ...columns, places: [], width: place };
  }
  return columns.places.length > 0 || columns.width !== undefined ? columns : undefined;
}

const at = (row: readonly WordCell[] | undefined, column: number | undefined): WordCell[] =>
  column === undefined ? [] : (row?.slice(column, column + 1) ?? []);

const isTotal = (row: readonly WordCell[], { name, places }: Columns): boolean =>
  /^total\b/i.test(oneLine(row[name])) &&
  places.every((place) => row[place] === row[name] || !/\D/.test(untagged(row[place])));

/** A place may have its width after it: `B4–B11 (8)`. */
function readField(grid: Grid, index: number, columns: Columns, place: number | undefined): WrittenField | undefined {
  const row = grid[index];
  const [[nameCell], placeCells, widthCells] = [at(row, columns.name), at(row, place), at(row, columns.width)];
  if (!nameCell || placeCells.includes(nameCell) || widthCells.includes(nameCell)) return undefined;
  if (nameCell === grid[index - 1]?.[columns.name] && placeCells[0] === at(grid[index - 1], place)[0]) return undefined;
  const [, placeText = "", inBrackets] = /^(.*?)(?: ?\(([^()]*)\))?$/.exec(untagged(placeCells[0])) ?? [];
  const unit = inBrackets ? 1 : unitBits(oneLine(at(grid[0], columns.width)[0]));
  const width = parseWidth(inBrackets ?? untagged(widthCells[0]), unit);
  const [[description], [group]] = [at(row, columns.description), at(row, columns.group)];
  const range = parseBitRange(placeText);
  return {
    name: oneLine(nameCell),
    row: index + 1,
    range,
    width,
    nameCell,
    placeCells,
    widthCells,
    description,
    group,
  };
}

/** The fields by one column of places. They start afresh where a group of rows counts from bit 0 again. */
function readVariant(grid: Grid, headerRows: number, columns: Columns, place: number | undefined): WrittenLayout[] {
  const groups: { label: string; fields: WrittenField[] }[] = [];
  const last = distinct(grid.at(-1));
  const notes = last.length === 1 && /^NOTE\b/.test(oneLine(last[0])) ? last[0] : undefined;
  const variant = columns.places.length > 1 ? oneLine(at(grid[headerRows - 1], place)[0]) : undefined;
  const known = [columns.name, columns.width, columns.description, columns.group, ...columns.places];
  let whole =
    headerRows === (variant === undefined ? 1 : 2) && filled(grid[0]).every(({ column }) => known.includes(column));
  let label = "";
  for (const [index, row] of grid.entries()) {
    const isAbsent = variant !== undefined && ABSENT.test(untagged(at(row, place)[0]));
    if (index < headerRows || filled(row).length === 0 || row[0] === notes || isTotal(row, columns) || isAbsent)
      continue;
    const field = readField(grid, index, columns, place);
    label = oneLine(field ? field.group : filled(row).length === 1 ? row[0] : undefined) || label;
    whole &&= field !== undefined && isReadable(field) && filled(row).every(({ column }) => known.includes(column));
    // Brackets after a place hold its width, or else something that is not read.
    whole &&= field?.width !== undefined || !untagged(field?.placeCells[0]).includes("(");
    if (!field) continue;
    if (groups.length === 0 || (field.range?.first === 0 && label !== groups.at(-1)?.label))
      groups.push({ label, fields: [] });
    groups.at(-1)?.fields.push(field);
  }
  return groups.map((group) => ({
    kind: "table",
    label: [variant, groups.length > 1 ? group.label : ""].filter(Boolean).join(", ") || undefined,
    variant,
    fields: group.fields,
    whole,
    inOctets: unitBits(oneLine(at(grid[0], columns.width)[0])) > 1,
    notes,
    totals: grid.some((row) => isTotal(row, columns)),
  }));
}

/** Reads a table with a row for each field, and columns for its name and its bits or width. */
export function readFieldTable(grid: Grid): WrittenLayout[] {
  const [header = []] = grid;
  const headerRows = header.reduce((most, cell) => Math.max(most, cell.rowSpan), 1);
  const found = findColumns(header, grid.slice(headerRows));
  if (!found) return [];
  // A column that merely lies under the same cells as its neighbour is no variant.
  const places = found.places.filter((column) => grid.some((row) => row[column] !== row[column - 1]));
  const group = [found.name, found.width, found.description, ...places].includes(0) ? undefined : 0;
  return (places.length > 0 ? places : [undefined])
    .flatMap((place) => readVariant(grid, headerRows, { ...found, places, group }, place))
    .filter(({ fields }) => fields.some((field) => field.range ?? field.width));
}
