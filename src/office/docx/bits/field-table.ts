import type { WordCell } from "../model.ts";
import { distinct, filled, type Grid, isReadable, oneLine, parseBitRange, parseWidth, untagged } from "./cells.ts";
import { ascending, bitFaults } from "./faults.ts";
import { type Columns, findColumns } from "./field-columns.ts";
import type { BitRange, WrittenField, WrittenLayout } from "./model.ts";

/** In place of the bits of a field that a variant lacks. */
const ABSENT = /^(?:[-–—]|n\/?a|not present)$/i;

const at = (row: readonly WordCell[] | undefined, column: number | undefined): WordCell[] =>
  column === undefined ? [] : (row?.slice(column, column + 1) ?? []);

const unread = (
  row: readonly WordCell[] | undefined,
  { name, width, description, group, places }: Columns,
): WordCell[] => filled(row).filter(({ column }) => ![name, width, description, group, ...places].includes(column));

const isTotal = (row: readonly WordCell[], { name, places }: Columns): boolean =>
  /^total\b/i.test(oneLine(row[name])) &&
  places.every((place) => row[place] === row[name] || !/\D/.test(untagged(row[place])));

/** An offset alone is where a field begins. */
function rangeOf(text: string, width: number | undefined, { offsets }: Columns): BitRange | undefined {
  const range = parseBitRange(text);
  if (!range || !offsets) return range;
  const first = range.first * offsets.unit;
  if (range.last !== range.first) return { first, last: (range.last + 1) * offsets.unit - 1 };
  return width ? { first, last: first + width - 1 } : undefined;
}

/** A place may have its width after it: `B4–B11 (8)`. */
function readField(grid: Grid, index: number, columns: Columns, place: number | undefined): WrittenField | undefined {
  const row = grid[index];
  const [[nameCell], placeCells, widthCells] = [at(row, columns.name), at(row, place), at(row, columns.width)];
  if (!nameCell || placeCells.includes(nameCell) || widthCells.includes(nameCell)) return undefined;
  if (nameCell === grid[index - 1]?.[columns.name] && placeCells[0] === at(grid[index - 1], place)[0]) return undefined;
  const [, placeText = "", inBrackets] = /^(.*?)(?: ?\(([^()]*)\))?$/.exec(untagged(placeCells[0])) ?? [];
  const unit = inBrackets ? 1 : columns.widthUnit;
  const width = parseWidth(inBrackets ?? untagged(widthCells[0]), unit);
  const [[description], [group]] = [at(row, columns.description), at(row, columns.group)];
  return {
    name: oneLine(nameCell),
    row: index + 1,
    range: rangeOf(placeText, width, columns),
    width,
    nameCell,
    placeCells,
    widthCells,
    description,
    group,
    others: unread(row, columns),
  };
}

/** Whether a field begins the count again, upwards from bit 0 or downwards to it, after a run that looks complete. */
function restarts(fields: readonly WrittenField[], { range }: WrittenField): boolean {
  const [first, last] = [fields[0]?.range, fields.at(-1)?.range];
  if (!range || !first || !last) return false;
  const [from, to, next] = [ascending(first), ascending(last), ascending(range)];
  if (from.first > 0) return to.first === 0 && next.last > 0 && (next.last === from.last || next.last % 8 === 7);
  return next.first === 0 && (to.first > 0 || to.last % 8 === 7);
}

/** The fields by one column of places. They start afresh where the rows count their bits from the start again. */
function readVariant(grid: Grid, headerRows: number, columns: Columns, place: number | undefined): WrittenLayout[] {
  const groups: { label: string; fields: WrittenField[] }[] = [];
  const last = distinct(grid.at(-1));
  const notes = last.length === 1 && /^NOTE\b/.test(oneLine(last[0])) ? last[0] : undefined;
  const variant = columns.places.length > 1 ? oneLine(at(grid[headerRows - 1], place)[0]) : undefined;
  let whole = headerRows === (variant === undefined ? 1 : 2) && unread(grid[0], columns).length === 0;
  let label = "";
  for (const [index, row] of grid.entries()) {
    const isAbsent = variant !== undefined && ABSENT.test(untagged(at(row, place)[0]));
    if (index < headerRows || filled(row).length === 0 || row[0] === notes || isTotal(row, columns) || isAbsent)
      continue;
    const repeatsHeader = row.every((cell, column) => oneLine(cell) === oneLine(grid[0]?.[column]));
    const field = repeatsHeader ? undefined : readField(grid, index, columns, place);
    label = oneLine(field ? field.group : filled(row).length === 1 ? row[0] : undefined) || label;
    whole &&= field !== undefined && isReadable(field) && unread(row, columns).length === 0;
    // Brackets after a place hold its width, or else something that is not read.
    whole &&= field?.width !== undefined || !untagged(field?.placeCells[0]).includes("(");
    if (!field) continue;
    const group = groups.at(-1);
    if (!group || (field.range?.first === 0 && label !== group.label)) groups.push({ label, fields: [field] });
    else if (restarts(group.fields, field)) {
      // Without a label of its own, nothing says what the new run is.
      whole &&= label !== group.label;
      groups.push({ label, fields: [field] });
    } else group.fields.push(field);
  }
  return groups.map((group) => ({
    kind: "table",
    label: [variant, groups.length > 1 ? group.label : ""].filter(Boolean).join(", ") || undefined,
    variant,
    fields: group.fields,
    whole,
    inOctets: columns.widthUnit > 1 || (columns.offsets?.unit ?? 1) > 1,
    lacksUnit: columns.offsets?.isKnown === false,
    notes,
    totals: grid.some((row) => isTotal(row, columns)),
  }));
}

/** Reads a table with a row for each field, and columns for its name and its bits or width. */
export function readFieldTable(grid: Grid, offsetUnit?: number): WrittenLayout[] {
  const [header = []] = grid;
  const headerRows = header.reduce((most, cell) => Math.max(most, cell.rowSpan), 1);
  const columns = findColumns(grid, headerRows, offsetUnit);
  if (!columns) return [];
  const layouts = (columns.places.length > 0 ? columns.places : [undefined])
    .flatMap((place) => readVariant(grid, headerRows, columns, place))
    .filter(({ fields }) => fields.some((field) => field.range ?? field.width));
  // Offsets of no stated unit that do not add up may just be in another unit than the sizes.
  const isMisread = columns.offsets?.isStated === false && layouts.some((layout) => bitFaults(layout).length > 0);
  return isMisread ? [] : layouts;
}
