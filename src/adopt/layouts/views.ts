import { bandLayouts, readBands } from "../../office/docx/bits/bit-figure.ts";
import { CONTINUED } from "../../office/docx/bits/cells.ts";
import { bitFaults, rangeWidth } from "../../office/docx/bits/faults.ts";
import type { WrittenField, WrittenLayout } from "../../office/docx/bits/model.ts";
import { readBitLayouts } from "../../office/docx/bits/read.ts";
import { diagramTable } from "../../office/docx/bits/typed-diagram.ts";
import type { WordBlock, WordTable } from "../../office/docx/model.ts";
import { tableGrid } from "../../office/docx/text.ts";
import { isBlankBlock, lineText } from "../line.ts";
import { readCaption } from "../outline/caption-labels.ts";
import { type Entry, isEntry, isHeading, type Part } from "../outline/model.ts";
import { numberKey } from "../outline/outline.ts";

/** A field table, bit figure or octet grid of the Word file. */
export interface View {
  readonly part: Part;
  /** Absent if it has no caption. */
  readonly entry?: Entry;
  readonly heading?: Entry;
  /** All that stands under the same heading. */
  readonly clause: readonly Part[];
  readonly tables: readonly WordTable[];
  /** More than one where the bits are counted several times. */
  readonly layouts: readonly WrittenLayout[];
  readonly first: WrittenLayout;
  /** Whether lines of text stand between its strips. */
  readonly hasLabels: boolean;
  /** Whether other tables or figures hold the rest of its fields. */
  readonly isPart?: boolean;
}

export const widthOf = ({ range, width }: WrittenField): number | undefined => (range ? rangeWidth(range) : width);

export const fieldsOf = ({ layouts }: View): WrittenField[] => layouts.flatMap(({ fields }) => fields);

/** Whether it is a strip of whole octets with no positions, as a layout can draw one. */
export const isOctetStrip = ({ first: { kind, inOctets, unit, fields } }: View): boolean =>
  kind === "figure" &&
  Boolean(inOctets && unit) &&
  fields.every(({ range, open, width = 1 }) => !range && (open || width % 8 === 0));

export function viewName({ entry, first }: View): string {
  return entry?.number
    ? `${entry.label} ${entry.number}`
    : `the ${first.kind === "table" ? "table" : "figure"} with no number`;
}

/** A wide figure is cut into bands, which may be tables of their own. */
function layoutsOf(tables: readonly WordTable[], offsetUnit: number | undefined): WrittenLayout[] {
  const [only, second] = tables;
  if (only && !second) return readBitLayouts(only, offsetUnit);
  const bands = tables.map((table) => readBands(tableGrid(table)));
  return bands.every((found) => found.length > 0) ? bandLayouts(bands.flat(), offsetUnit) : [];
}

/** A table of values, such as an example, has places and names too. */
const definesFields = ({ kind, whole, fields }: WrittenLayout): boolean =>
  kind !== "table" || whole || fields.some(({ description, width }) => description ?? width);

/** Whether the next view carries on where one ends: its bits count on, or it is one more band of a figure. */
function goesOn(view: View, next: View | undefined, touches: boolean): boolean {
  if (!next || next.heading !== view.heading || next.first.kind !== view.first.kind) return false;
  if (view.first.kind === "grid") {
    const octets = ((view.first.fields.at(-1)?.range?.last ?? 0) + 1) / 8;
    return Number(/\d+/.exec(next.first.firstOctet ?? "")?.[0]) === octets + 1;
  }
  const [end, start] = [view.layouts.at(-1)?.fields.at(-1)?.range?.last, next.first.fields[0]?.range?.first];
  return end === undefined ? touches && !view.entry && view.first.kind === "figure" : start === end + 1;
}

/** The number of a caption that says "(continued)", and was not joined to its beginning. */
function continuedNumber(part: Part | undefined): string | undefined {
  const caption = part?.type === "paragraph" ? readCaption(part) : part;
  return caption?.type === "entry" && CONTINUED.test(lineText(caption.title).trim()) ? numberKey(caption) : undefined;
}

export function findViews(parts: readonly Part[], offsetUnit: number | undefined): View[] {
  const filled = parts.filter((part) => isEntry(part) || !isBlankBlock(part));
  const continuations = filled.map(continuedNumber);
  const continued = new Set(continuations);
  let heading: Entry | undefined;
  let clause: Part[] = [];
  const found = filled.flatMap((part, index) => {
    if (isHeading(part)) [heading, clause] = [part, []];
    clause.push(part);
    const entry = isEntry(part) ? part : undefined;
    const blocks: WordBlock[] = isEntry(part) ? part.content.filter((block) => !isBlankBlock(block)) : [part];
    const diagram = entry && blocks.every((block) => block.type === "paragraph") ? diagramTable(blocks) : undefined;
    const tables = diagram ? [diagram] : blocks.filter((block) => block.type === "table");
    const layouts = layoutsOf(tables, offsetUnit).filter(definesFields);
    const [first] = layouts;
    if (!first) return [];
    const isPart =
      Boolean(continuations[index + 1]) ||
      (entry ? continued.has(numberKey(entry)) : Boolean(continuations[index - 1]));
    const hasLabels = !diagram && tables.length < blocks.length;
    return { part, entry, heading, clause, tables, layouts, first, hasLabels, isPart, index };
  });
  return found.map((view, at) => ({
    ...view,
    isPart: view.isPart || goesOn(view, found[at + 1], found[at + 1]?.index === view.index + 1),
  }));
}

export const faultsOf = ({ layouts }: View): string[] =>
  layouts.flatMap((layout) =>
    bitFaults(layout).map(({ row, message }) => `Row ${row}${layout.label ? ` (${layout.label})` : ""}: ${message}`),
  );
