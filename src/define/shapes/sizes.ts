// The width of a field where it is no plain number: "0 or 6", "4 × m", "0–32".
import { extentOf, fixedWidth } from "../descriptor/extent.ts";
import type { FieldDescriptor } from "../descriptor/types.ts";
import type { Fact } from "../model.ts";
import { fact } from "./facts.ts";

const VARIABLE = fact("variableWidth");

export type Size = Fact | number;

function eitherSize(widths: readonly (number | undefined)[]): Size {
  const known = [...new Set(widths)].filter((width) => width !== undefined).sort((a, b) => a - b);
  if (known.length > 4 || widths.includes(undefined)) return VARIABLE;
  const [last, others] = [known.at(-1) as number, known.slice(0, -1)];
  if (others.length === 0) return last;
  return others.join() === "0"
    ? fact("optionalWidth", { width: last })
    : fact("eitherCode", { first: others.join(", "), second: last });
}

/** In bits or in octets. `letter` stands for the number of a list's entries. Undefined if it is no whole number of the unit. */
export function sizeIn(unit: 1 | 8, field: FieldDescriptor, letter: () => string): Size | undefined {
  const inUnits = (some: FieldDescriptor): number | undefined => {
    const width = fixedWidth(some);
    return width === undefined ? undefined : width / unit;
  };
  const whole = (some: FieldDescriptor): boolean => Number.isInteger(inUnits(some) ?? 0);
  if (!whole(field)) return undefined;
  const fixed = inUnits(field);
  if (fixed !== undefined) return fixed;
  switch (field.kind) {
    case "optional":
    case "trailing": {
      const width = sizeIn(unit, field.item, letter);
      const mayBeEmpty = extentOf(field.item).least === 0;
      if (width === undefined || mayBeEmpty || width === VARIABLE) return width;
      return fact("optionalWidth", { width });
    }
    case "repeat":
    case "list": {
      const width = whole(field.item) ? inUnits(field.item) : undefined;
      if (width === undefined) return VARIABLE;
      if (field.kind === "list" && field.max !== undefined && width === 1)
        return fact("widthRange", { min: field.min, max: field.max });
      if (unit === 8 && width === 1) return fact("entryCount", { count: letter() });
      return fact(unit === 8 ? "repeatedOctets" : "repeatedWidth", { count: letter(), width });
    }
    case "octets": {
      const { least, most } = extentOf(field);
      return most === undefined ? VARIABLE : fact("widthRange", { min: least / unit, max: most / unit });
    }
    case "oneOf":
      return field.alternatives.every((one) => whole(one.field))
        ? eitherSize(field.alternatives.map((one) => inUnits(one.field)))
        : VARIABLE;
    default:
      return VARIABLE;
  }
}
