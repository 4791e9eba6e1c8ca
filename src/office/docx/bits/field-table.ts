import type { WordCell } from "../model.ts";
import { distinct, filled, oneLine, parseBitRange, parseWidth, unitBits, untagged } from "./cells.ts";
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

/** The fields by one column of places. They start afresh where a group of rows counts from bit 0 again. */
function readVariant(grid: Grid, headerRows: number, columns: Columns, place: number | undefined): WrittenLayout[] {
  const at = (row: readonly WordCell[] | undefined, column: number | undefined): WordCell | undefined =>
    column === undefined ? undefined : row?.[column];
  const unit = unitBits(oneLine(at(grid[0], columns.width)));
  const groups: { label: string; fields: WrittenField[] }[] = [];
  let label = "";
  let whole = columns.places.length <= 1 && headerRows === 1;
  for (const [index, row] of grid.entries()) {
    const nameCell = row[columns.name];
    if (index < headerRows || !nameCell || filled(row).length === 0) continue;
    const [placeCell, widthCell] = [at(row, place), at(row, columns.width)];
    const description = at(row, columns.description);
    const others = filled(row).filter((cell) => ![nameCell, placeCell, widthCell, description].includes(cell));
    const across = nameCell === (placeCell ?? widthCell);
    const continued = nameCell === grid[index - 1]?.[columns.name] && placeCell === at(grid[index - 1], place);
    const total = /^total\b/i.test(oneLine(nameCell)) && !/\D/.test(untagged(placeCell));
    if (across || others[0]?.column === 0) label = oneLine(across ? nameCell : others[0]);
    if (across || continued || total || others.length > 0) whole = false;
    if (across || continued || total) continue;
    const [, placeText = "", inBrackets] = /^(.*?)(?: ?\((\d+)(?: bits?)?\))?$/.exec(untagged(placeCell)) ?? [];
    const range = parseBitRange(placeText);
    const width = parseWidth(inBrackets ?? untagged(widthCell), inBrackets ? 1 : unit);
    if ((placeCell && !range) || (widthCell && width === undefined)) whole = false;
    if (groups.length === 0 || (range?.first === 0 && label !== groups.at(-1)?.label))
      groups.push({ label, fields: [] });
    groups.at(-1)?.fields.push({ name: oneLine(nameCell), row: index + 1, range, width, nameCell, description });
  }
  const variant = columns.places.length > 1 ? oneLine(at(grid[headerRows - 1], place)) : "";
  return groups.map((group) => ({
    kind: "table",
    label: [variant, groups.length > 1 ? group.label : ""].filter(Boolean).join(", ") || undefined,
    fields: group.fields,
    whole: whole && groups.length === 1,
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
