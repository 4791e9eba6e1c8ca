// Where a field stands, in the house style's words.
import type { HouseStyle } from "../../define/house-style.ts";
import type { FieldShape, LayoutDefinition, LayoutVariant, Symbols } from "../../define/model.ts";
import { withUnit } from "../../define/numbers.ts";
import { fillFormat } from "../../document/house-style.ts";
import { factText } from "./cells.ts";

type Extent = Pick<FieldShape, "start" | "width">;

const symbolName = ({ name }: Symbols, index: number): string => fillFormat(name, { n: index + 1 });

/** The names of the first and the last bit. The last is empty for one bit, and both are for an unknown place. */
export function edgeNames({ start, width }: Extent, symbols: Symbols | undefined, style: HouseStyle): [string, string] {
  if (start === undefined || !width) return ["", ""];
  const name = (bit: number): string =>
    fillFormat(style.formats.bit, { n: symbols?.restart ? bit % symbols.bits : bit });
  return [name(start), width > 1 ? name(start + width - 1) : ""];
}

export function positionText(field: Extent, symbols: Symbols | undefined, style: HouseStyle): string {
  return edgeNames(field, symbols, style).filter(Boolean).join("–");
}

/** Markdown: the position, led by its symbol where the bit numbers alone would not say which. */
export function symbolPositionText(field: Extent, symbols: Symbols | undefined, style: HouseStyle): string {
  const position = positionText(field, symbols, style);
  if (!symbols?.restart || field.start === undefined) return position;
  return `${symbolName(symbols, Math.floor(field.start / symbols.bits))} ${position}`;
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
