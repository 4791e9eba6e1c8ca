// What the columns of a field table hold, by their headings.
import type { WordCell } from "../model.ts";
import { type Grid, parseBitRange, unitBits, untagged } from "./cells.ts";

const NAME = /^(?:(?:sub-?|data |bit ?)?fields?(?: name)?|name|mnemonic)$/i;
const PLACE = /^bits?(?:\(s\))?(?: (?:positions?|ranges?|allocation|numbers?|index|no\.?|#))?(?: \(.*\))?$/i;
const OFFSET = /^(?:(?:bit|octet|byte) )?offset(?: ?\(?(?:in )?(?:bit|octet|byte)s?\)?)?$/i;
const WIDTH =
  /^(?:(?:number|no\.?|#) ?(?:of )?(?:bits|octets|bytes)|(?:bit )?width|(?:size|len(?:gth)?\.?|width) ?(?:\(|in )(?:in )?(?:bit|octet|byte)s?\)?)$/i;
/** A width only beside a column of places, as a list of anything may have sizes. */
const SIZE = /^(?:size|len(?:gth)?)$/i;
const DESCRIPTION = /^(?:description|meaning|definition|details|function|notes?|encoding)$/i;

export interface Columns {
  readonly name: number;
  /** One for each variant, such as a channel width. */
  readonly places: readonly number[];
  readonly width?: number;
  readonly description?: number;
  /** A first column that names groups of rows. */
  readonly group?: number;
  /** The bits that one counts for among the widths. */
  readonly widthUnit: number;
  /** Where the places are offsets, which may name only a field's beginning. */
  readonly offsets?: { readonly unit: number; readonly isStated: boolean; readonly isKnown: boolean };
}

const statedUnit = (title = ""): number | undefined => (/bit|octet|byte/i.test(title) ? unitBits(title) : undefined);

/** "Bits" above plain numbers gives widths, unless the numbers count up from 0. */
function holdsWidths(title: string | undefined, cells: readonly (WordCell | undefined)[]): boolean {
  const isPlace = (text: string): boolean => text === "0" || (parseBitRange(text) !== undefined && !/^\d+$/.test(text));
  return /^bits$/i.test(title ?? "") && !cells.map(untagged).some(isPlace);
}

/** "Bits" above `0110`, `0` and `0001 0010` gives an example's values. */
function holdsValues(cells: readonly (WordCell | undefined)[]): boolean {
  const texts = cells.map((cell) => untagged(cell).replaceAll(" ", "")).filter((text) => /\d/.test(text));
  if (texts.some((text) => /^0[01]{2,}$/.test(text)) && !texts.some((text) => /\d[-–:]|^b/i.test(text))) return true;
  if (!texts.every((text) => /^[01x]+$/i.test(text))) return false;
  return texts.some((text) => /^0.|^.{3}/.test(text)) || (texts.includes("0") && texts.length > 2);
}

function placesAndWidth(
  grid: Grid,
  headerRows: number,
  usualUnit: number | undefined,
): Pick<Columns, "places" | "width" | "widthUnit" | "offsets"> {
  const titles = grid[0]?.map(untagged) ?? [];
  const all = (title: RegExp): number[] => titles.flatMap((text, column) => (title.test(text) ? column : []));
  const below = (column: number): (WordCell | undefined)[] => grid.slice(headerRows).map((row) => row[column]);
  // A column that merely lies under the same cells as its neighbour is no variant.
  const places = all(PLACE).filter(
    (column) => grid.some((row) => row[column] !== row[column - 1]) && !holdsValues(below(column)),
  );
  const [[place], [offset]] = [places, all(OFFSET)];
  const width = all(WIDTH)[0] ?? ((place ?? offset) === undefined ? undefined : all(SIZE)[0]);
  const widthUnit = width === undefined ? undefined : statedUnit(titles[width]);
  if (place === undefined && offset !== undefined && width !== undefined) {
    const own = statedUnit(titles[offset]);
    const unit = own ?? widthUnit ?? usualUnit;
    const offsets = { unit: unit ?? 1, isStated: own !== undefined, isKnown: unit !== undefined };
    return { places: [offset], width, widthUnit: widthUnit ?? offsets.unit, offsets };
  }
  if (width === undefined && place !== undefined && holdsWidths(titles[place], below(place)))
    return { places: [], width: place, widthUnit: 1 };
  return { places, width, widthUnit: widthUnit ?? 1 };
}

/** Undefined unless there is a column for the names, and one for their places or widths. */
export function findColumns(grid: Grid, headerRows: number, offsetUnit: number | undefined): Columns | undefined {
  const titles = grid[0]?.map(untagged) ?? [];
  const [name = -1, described = -1] = [NAME, DESCRIPTION].map((title) => titles.findIndex((text) => title.test(text)));
  if (name < 0) return undefined;
  const found = placesAndWidth(grid, headerRows, offsetUnit);
  if (found.places.length === 0 && found.width === undefined) return undefined;
  const description = described < 0 ? undefined : described;
  const group = [name, description, found.width, ...found.places].includes(0) ? undefined : 0;
  return { ...found, name, description, group };
}
