import type { WordCell } from "../model.ts";
import { distinct, filled, isReadable, oneLine, parseBitRange, parseWidth, unitBits, untagged } from "./cells.ts";
import type { WrittenField, WrittenLayout } from "./model.ts";

type Grid = readonly (readonly WordCell[])[];

const NAME = /^(?:(?:sub-?)?fields?(?: name)?|name)$/i;
const PLACE = /^bits?(?:\(s\))?(?: (?:positions?|ranges?|allocation|numbers?|index|no\.?|#))?(?: \(.*\))?$/i;
const WIDTH =
  /^(?:(?:number|no\.?|#) ?(?:of )?(?:bits|octets|bytes)|(?:bit )?width|(?:size|length|width) (?:\(|in )(?:in )?(?:bits|octets|bytes)\)?)$/i;
const DESCRIPTION = /^(?:description|meaning|definition|notes?|encoding)$/i;

interface Columns {
  name: number;
  /** One for each variant, such as a channel width. */
  places: number[];
  width?: number;
  description?: number;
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

/** A place may have its width after it: `B4–B11 (8)`. */
function readField(grid: Grid, index: number, columns: Columns, place: number | undefined): WrittenField | undefined {
  const row = grid[index];
  const [[nameCell], placeCells, widthCells] = [at(row, columns.name), at(row, place), at(row, columns.width)];
  if (!nameCell || placeCells.includes(nameCell) || widthCells.includes(nameCell)) return undefined;
  const name = oneLine(nameCell);
  const goesOn = nameCell === grid[index - 1]?.[columns.name] && placeCells[0] === at(grid[index - 1], place)[0];
  if (goesOn || (/^total\b/i.test(name) && !/\D/.test(untagged(placeCells[0])))) return undefined;
  const [, placeText = "", inBrackets] = /^(.*?)(?: ?\((\d+)(?: bits?)?\))?$/.exec(untagged(placeCells[0])) ?? [];
  const unit = inBrackets ? 1 : unitBits(oneLine(at(grid[0], columns.width)[0]));
  const width = parseWidth(inBrackets ?? untagged(widthCells[0]), unit);
  const [description] = at(row, columns.description);
  return {
    name,
    row: index + 1,
    range: parseBitRange(placeText),
    width,
    nameCell,
    placeCells,
    widthCells,
    description,
  };
}

/** The fields by one column of places. They start afresh where a group of rows counts from bit 0 again. */
function readVariant(grid: Grid, headerRows: number, columns: Columns, place: number | undefined): WrittenLayout[] {
  const groups: { label: string; fields: WrittenField[] }[] = [];
  const last = distinct(grid.at(-1));
  const notes = last.length === 1 && /^NOTE\b/.test(oneLine(last[0])) ? last[0] : undefined;
  let label = "";
  let whole = columns.places.length <= 1 && headerRows === 1;
  for (const [index, row] of grid.entries()) {
    if (index < headerRows || filled(row).length === 0 || row[0] === notes) continue;
    const field = readField(grid, index, columns, place);
    const own = field ? [field.nameCell, field.description, ...field.placeCells, ...field.widthCells] : [];
    const others = filled(row).filter((cell) => !own.includes(cell));
    if (others[0]?.column === 0 && (field || others.length === 1)) label = oneLine(others[0]);
    whole &&= field !== undefined && others.length === 0 && isReadable(field);
    if (!field) continue;
    if (groups.length === 0 || (field.range?.first === 0 && label !== groups.at(-1)?.label))
      groups.push({ label, fields: [] });
    groups.at(-1)?.fields.push(field);
  }
  const variant = columns.places.length > 1 ? oneLine(at(grid[headerRows - 1], place)[0]) : "";
  return groups.map((group) => ({
    kind: "table",
    label: [variant, groups.length > 1 ? group.label : ""].filter(Boolean).join(", ") || undefined,
    fields: group.fields,
    whole: whole && groups.length === 1,
    inOctets: unitBits(oneLine(at(grid[0], columns.width)[0])) > 1,
    notes,
  }));
}

/** Reads a table with a row for each field, and columns for its name and its bits or width. */
export function readFieldTable(grid: Grid): WrittenLayout[] {
  const [header = []] = grid;
  const headerRows = header.reduce((most, cell) => Math.max(most, cell.rowSpan), 1);
  const columns = findColumns(header, grid.slice(headerRows));
  if (!columns) return [];
  // A column that merely lies under the same cells as its neighbour is no variant.
  const places = columns.places.filter((column) => grid.some((row) => row[column] !== row[column - 1]));
  const known = [columns.name, columns.width, columns.description, ...places];
  const explained = distinct(header).every((cell) => known.includes(cell.column));
  return (places.length > 0 ? places : [undefined])
    .flatMap((place) => readVariant(grid, headerRows, { ...columns, places }, place))
    .filter(({ fields }) => fields.some((field) => field.range ?? field.width))
    .map((layout) => ({ ...layout, whole: layout.whole && explained }));
}
