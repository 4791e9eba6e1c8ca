// Where a field stands, in the house style's words.
import type { HouseStyle } from "../../define/house-style.ts";
import type { FieldShape, LayoutDefinition, LayoutVariant, Symbols } from "../../define/model.ts";
import { withUnit } from "../../define/numbers.ts";
import { fillFormat } from "../../document/house-style.ts";
import { factText } from "./cells.ts";

type Extent = Pick<FieldShape, "start" | "width" | "widthIfPresent">;

/** What decides the numbers of a layout's bits. */
export type Ruler = Partial<Pick<LayoutDefinition, "symbols" | "numbering" | "order" | "descriptor">>;

const symbolName = ({ name }: Symbols, index: number): string => fillFormat(name, { n: index + 1 });

/** A register is drawn from its highest bit, which an LSb-first layout sends last. */
export const isMirrored = ({ numbering, order }: Ruler): boolean => numbering === "descending" && order === "lsb-first";

/** The number of the bit at a position, and the other way round. */
export function bitNumber({ numbering, order, descriptor }: Ruler, position: number): number {
  const width = numbering === "descending" && order === "msb-first" ? descriptor?.variants[0]?.least : undefined;
  return width === undefined ? position : width - 1 - position;
}

/** The names of the bits at the left and the right edge. The latter is empty for one bit, and both are for an unknown place. */
export function edgeNames(field: Extent, ruler: Ruler, style: HouseStyle): [string, string] {
  const { start, width = field.widthIfPresent } = field;
  if (start === undefined || !width) return ["", ""];
  const { symbols, numbering } = ruler;
  const name = (position: number): string =>
    numbering === "descending"
      ? String(bitNumber(ruler, position))
      : fillFormat(style.formats.bit, { n: symbols?.restart ? position % symbols.bits : position });
  const [left, right] = isMirrored(ruler) ? [start + width - 1, start] : [start, start + width - 1];
  return [name(left), width > 1 ? name(right) : ""];
}

export function positionText(field: Extent, ruler: Ruler, style: HouseStyle): string {
  const [first, last] = edgeNames(field, ruler, style);
  if (!last) return first;
  return ruler.numbering === "descending"
    ? fillFormat(style.formats.descendingBits, { first, last })
    : `${first}–${last}`;
}

/** Markdown: the position, led by its symbol where the bit numbers alone would not say which. */
export function symbolPositionText(field: Extent, ruler: Ruler, style: HouseStyle): string {
  const [position, { symbols }] = [positionText(field, ruler, style), ruler];
  if (!symbols?.restart || field.start === undefined) return position;
  return `${symbolName(symbols, Math.floor(field.start / symbols.bits))} ${position}`;
}

/** Markdown. Undefined for a field that is no whole number of octets. */
export function octetsText({ octets }: FieldShape, style: HouseStyle): string | undefined {
  return typeof octets === "object" ? factText(octets, style) : octets?.toString();
}

/** Markdown. */
export function widthText({ width, size }: FieldShape, style: HouseStyle): string {
  return size ? factText(size, style) : String(width ?? style.wording.variableWidth);
}

export function variantName({ parameters }: LayoutDefinition, variant: LayoutVariant): string {
  return Object.entries(variant.parameters)
    .map(([key, value]) => withUnit(String(value), parameters[key]?.unit))
    .join(", ");
}

export interface SymbolRun {
  /** Empty where the fields' places are unknown. */
  readonly name: string;
  readonly fields: readonly FieldShape[];
}

/** The fields by symbol. Symbols that share a field are one run. */
export function symbolRuns(fields: readonly FieldShape[], symbols: Symbols, { wording }: HouseStyle): SymbolRun[] {
  const runs: { first: number | undefined; last: number; fields: FieldShape[] }[] = [];
  for (const field of fields) {
    const { start, width = 1, within } = field;
    const first = start === undefined ? undefined : Math.floor(start / symbols.bits);
    const last = Math.floor(((start ?? 0) + Math.max(width, 1) - 1) / symbols.bits);
    if (symbols.restart && first !== undefined && last > first) {
      throw new Error(
        `The field "${field.key}" lies in two symbols, so their bits cannot be numbered apart. Check the widths, or leave "restart" out.`,
      );
    }
    const run = runs.at(-1);
    if (run && (within !== undefined || (first === undefined ? run.first === undefined : first <= run.last))) {
      run.fields.push(field);
      run.last = Math.max(run.last, last);
    } else runs.push({ first, last, fields: [field] });
  }
  const name = (index: number): string => symbolName(symbols, index);
  return runs.map(({ first, last, fields: inRun }) => {
    if (first === undefined || first === last) return { name: first === undefined ? "" : name(first), fields: inRun };
    const format = last === first + 1 ? wording.twoSymbols : wording.manySymbols;
    return { name: fillFormat(format, { first: name(first), last: name(last) }), fields: inRun };
  });
}
