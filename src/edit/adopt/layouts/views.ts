import type { HouseStyle } from "../../../define/house-style.ts";
import { ieeeStyle } from "../../../document/house-style.ts";
import { numberLabel } from "../../../document/labels.ts";
import { bandLayouts, readBands } from "../../../office/docx/bits/bit-figure.ts";
import { bitFaults, rangeWidth } from "../../../office/docx/bits/faults.ts";
import type { WrittenField, WrittenLayout } from "../../../office/docx/bits/model.ts";
import { readBitLayouts } from "../../../office/docx/bits/read.ts";
import type { WordBlock, WordTable } from "../../../office/docx/model.ts";
import { paragraphsOf, tableGrid } from "../../../office/docx/text.ts";
import { isBlankBlock } from "../line.ts";
import { type Entry, isEntry, isHeading, type Part } from "../outline/model.ts";

const WIDEST_FIELD = 65536;

/** A field table, bit figure or octet grid of the Word file. */
export interface View {
  readonly part: Part;
  /** Absent if it has no caption. */
  readonly entry?: Entry;
  readonly heading?: Entry;
  readonly tables: readonly WordTable[];
  /** More than one where the bits are counted several times. */
  readonly layouts: readonly WrittenLayout[];
  readonly first: WrittenLayout;
}

export const widthOf = ({ range, width }: WrittenField): number | undefined => (range ? rangeWidth(range) : width);

export function viewName({ entry, first }: View, style: HouseStyle = ieeeStyle): string {
  return entry?.number
    ? numberLabel(entry.kind, entry.number, style)
    : `the ${first.kind === "table" ? "table" : "figure"} with no caption`;
}

/** A wide figure is cut into bands, which may be tables of their own. */
function layoutsOf(tables: readonly WordTable[]): WrittenLayout[] {
  const [only, second] = tables;
  if (only && !second) return readBitLayouts(only);
  const bands = tables.map((table) => readBands(tableGrid(table)));
  return bands.every((found) => found.length > 0) ? bandLayouts(bands.flat()) : [];
}

export function findViews(parts: readonly Part[]): View[] {
  let heading: Entry | undefined;
  return parts.flatMap((part) => {
    if (isHeading(part)) heading = part;
    const entry = isEntry(part) ? part : undefined;
    const blocks: WordBlock[] = isEntry(part) ? part.content.filter((block) => !isBlankBlock(block)) : [part];
    const tables = blocks.filter((block) => block.type === "table");
    const layouts = tables.length > 0 && tables.length === blocks.length ? layoutsOf(tables) : [];
    return layouts[0] ? { part, entry, heading, tables, layouts, first: layouts[0] } : [];
  });
}

export const faultsOf = ({ layouts }: View): string[] =>
  layouts.flatMap((layout) =>
    bitFaults(layout).map(({ row, message }) => `Row ${row}${layout.label ? ` (${layout.label})` : ""}: ${message}`),
  );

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

/** Why the bits of a view without faults are not certain; undefined if they are. */
export function doubtOf(view: View): string | undefined {
  const { kind, fields, whole } = view.first;
  if (isTracked(view)) return "it has tracked changes";
  if (view.layouts.length > 1) return "it counts its bits more than once";
  const unsized = fields.find((field) => !widthOf(field) || (widthOf(field) ?? 0) > WIDEST_FIELD);
  if (unsized) return `"${unsized.name}" has no fixed width`;
  if (kind === "table" ? fields.some(({ range }) => !range) : !whole) return "not every field has a plain position";
  if (fields.some(({ name }) => !name)) return "a field has no name";
  let next = 0;
  for (const field of fields) {
    if (field.range && (field.range.first !== next || field.range.last < next))
      return "its bits do not count up from 0";
    next += widthOf(field) ?? 0;
  }
  return undefined;
}

/** Why a layout would not print what a view says; undefined if it would. */
export function whyUnprintable({ entry, first }: View): string | undefined {
  if (!entry) return "it has no caption, and a printed layout takes a number";
  if (first.kind === "grid") return "a layout does not print as an octet grid";
  if ((first.kind === "table") !== (entry.kind === "table")) return `it is captioned as a ${entry.kind}`;
  if (first.inOctets) return "it gives its widths in octets";
  if (!first.whole) return "it has rows or columns that a field table lacks";
  const names = [...paragraphsOf(first.fields.flatMap(({ nameCell }) => nameCell.blocks))].flatMap(({ runs }) => runs);
  const isLine = [...entry.title, ...names].every(({ type }) => type === "text" || type === "math");
  return isLine ? undefined : "its caption or a name holds a footnote or a picture";
}
