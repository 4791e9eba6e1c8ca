// What a table or figure without faults says of the bits, if it says so for certain.
import type { Symbols } from "../../define/model.ts";
import { isReadable, shownRuns, untagged } from "../../office/docx/bits/cells.ts";
import type { WrittenField, WrittenLayout } from "../../office/docx/bits/model.ts";
import { paragraphsOf } from "../../office/docx/text.ts";
import { addTo, sumOf } from "../../support/collections.ts";
import { hasFlaggedOctets } from "./lengths.ts";
import { fieldsOf, type View, widthOf } from "./views.ts";

const WIDEST_FIELD = 65536;
/** Above groups of rows that are sent one after the other. Under any other heading they may be alternatives. */
const IN_SEQUENCE = /symbol|\bparts?\b|\bword|octet|byte/i;

export const COUNTS_AGAIN = "it counts its bits more than once";

export interface Shape {
  /** Each with its width in every variant; undefined where a variant lacks it. */
  readonly fields: readonly { readonly field: WrittenField; readonly widths: readonly (number | undefined)[] }[];
  /** The headings of its columns of places, if it has several. */
  readonly variants: readonly string[];
  readonly symbols?: Symbols;
  /** Its fields stand from the highest bit down to bit 0, as a register's do. */
  readonly descending?: boolean;
}

export const bitsOf = (fields: readonly WrittenField[]): number => sumOf(fields, (field) => widthOf(field) ?? 0);

function isTracked({ part, entry, tables }: View): boolean {
  const paragraphs = [...paragraphsOf(entry?.source ?? tables)];
  const marked = [
    part,
    ...tables.flatMap(({ rows }) => rows),
    ...paragraphs,
    ...paragraphs.flatMap(({ runs }) => runs),
  ];
  return marked.some(({ revision }) => revision);
}

function countsDown({ kind, fields }: WrittenLayout): boolean {
  let next = bitsOf(fields) - 1;
  const follows = ({ range }: WrittenField): boolean => {
    const isNext = range?.first === next && range.last <= next;
    next = (range?.last ?? 0) - 1;
    return isNext;
  };
  return kind !== "grid" && next > 0 && fields.every(follows);
}

function doubtOf(layout: WrittenLayout): string | undefined {
  const { kind, fields, whole, lacksUnit, doubt } = layout;
  const cells = fields.flatMap(({ nameCell, placeCells, widthCells }) => [nameCell, ...placeCells, ...widthCells]);
  if (shownRuns(cells).some(({ format }) => format.strike)) return "a name or a number in it is struck out";
  if (lacksUnit) return "it does not say whether it counts bits or octets";
  if (doubt) return doubt;
  const unsized = fields.find((field) => {
    const width = widthOf(field);
    return !field.open && (!width || width > WIDEST_FIELD);
  });
  if (unsized) return `"${unsized.name}" has no fixed width`;
  const isPlaced = kind === "table" ? fields.every((field) => field.range && isReadable(field)) : whole;
  if (!isPlaced) return "not every field has a plain position and width";
  if (fields.some(({ name }) => !name)) return "a field has no name";
  if (countsDown(layout)) return undefined;
  let next = 0;
  for (const field of fields) {
    if (field.range && (field.range.first !== next || field.range.last < next))
      return "its bits count neither up from 0 nor down to it";
    next += widthOf(field) ?? 0;
  }
  return undefined;
}

/** Whether the groups are named as they would be with symbols of this size, counted from 1. */
function namesFit(fields: readonly WrittenField[], { bits, name }: Symbols): boolean {
  const groups = new Map<string, WrittenField[]>();
  for (const field of fields) addTo(groups, untagged(field.group), field);
  const nameAt = (bit: number): string => name.replace("{n}", String(Math.floor(bit / bits) + 1));
  let start = 0;
  return [...groups].every(([label, members]) => {
    const [first, last] = [nameAt(start), nameAt(start + bitsOf(members) - 1)];
    const beginsSymbol = start % bits === 0;
    start += bitsOf(members);
    return (
      beginsSymbol && (first === last ? label === first : label.startsWith(`${first} `) && label.endsWith(` ${last}`))
    );
  });
}

function symbolsOf(view: View): Symbols | undefined {
  const {
    layouts,
    first,
    tables: [table],
  } = view;
  const fields = fieldsOf(view);
  const label = untagged(fields[0]?.group).replace(/ (and|to) .*/, "");
  if (!IN_SEQUENCE.test(untagged(table?.rows[0]?.cells[0])) || !/(?<!\d)1$/.test(label)) return undefined;
  const name = label.replace(/1$/, "{n}");
  const inFirst = bitsOf(fields.filter(({ group }) => untagged(group) === untagged(fields[0]?.group)));
  const sizes =
    layouts.length > 1 ? [bitsOf(first.fields)] : [1, 2, 3, 4].map((count) => inFirst / count).filter(Number.isInteger);
  return sizes
    .map((bits) => ({ bits, name, ...(layouts.length > 1 && { restart: true }) }))
    .find((symbols) => namesFit(fields, symbols));
}

/** The shape, or else why there is none. */
export function shapeOf(view: View): Shape | string {
  const { layouts } = view;
  if (isTracked(view)) return "it has tracked changes";
  if (view.isPart) return "it is one of several parts";
  const doubt = layouts.map(doubtOf).find(Boolean);
  if (doubt) return doubt;
  if (hasFlaggedOctets(view)) return "flags seem to say which of its optional octets are sent";
  const descending = layouts.some(countsDown);
  if (descending && layouts.length > 1) return COUNTS_AGAIN;
  const fields = fieldsOf(view);
  const variants = [...new Set(layouts.flatMap(({ variant }) => variant || []))];
  if (variants.length === layouts.length) {
    const rows = [...new Map(fields.map((field) => [field.row, field])).values()].sort((a, b) => a.row - b.row);
    const byRow = layouts.map((layout) => new Map(layout.fields.map((field) => [field.row, widthOf(field)])));
    return { variants, fields: rows.map((field) => ({ field, widths: byRow.map((widths) => widths.get(field.row)) })) };
  }
  const symbols = variants.length === 0 && !descending ? symbolsOf(view) : undefined;
  if (layouts.length > 1 && !symbols) return COUNTS_AGAIN;
  return { variants: [], symbols, descending, fields: fields.map((field) => ({ field, widths: [widthOf(field)] })) };
}
