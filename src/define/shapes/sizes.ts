// The width of a field where it is no plain number: "0 or 6", "4 × m", "0–32".
import { extentOf, fixedWidth } from "../descriptor/extent.ts";
import { variantOf } from "../descriptor/kinds.ts";
import type { FieldDescriptor } from "../descriptor/types.ts";
import type { Fact } from "../model.ts";
import { fact } from "./facts.ts";

const VARIABLE = fact("variableWidth");

export type Size = Fact | number;

const MOST_LISTED = 4;

/** Every width that it can have. Undefined if they are many, or if two fields vary, as they may depend on each other. */
function possibleWidths(field: FieldDescriptor): number[] | undefined {
  const fixed = fixedWidth(field);
  if (fixed !== undefined) return [fixed];
  const either = (lists: readonly (number[] | undefined)[]): number[] | undefined =>
    lists.every((list) => list !== undefined) ? [...new Set(lists.flat())].sort((a, b) => a - b) : undefined;
  if (field.kind === "optional" || field.kind === "trailing") return either([[0], possibleWidths(field.item)]);
  if (field.kind === "oneOf") return either(field.alternatives.map((one) => possibleWidths(one.field)));
  if (field.kind !== "layout") return undefined;
  const { members, least } = variantOf(field);
  const [varying, second] = members.map((member) => member.field).filter((one) => fixedWidth(one) === undefined);
  if (!varying || second) return undefined;
  return possibleWidths(varying)?.map((width) => least - extentOf(varying).least + width);
}

function eitherSize(widths: readonly number[]): Size {
  const [last, others] = [widths.at(-1) as number, widths.slice(0, -1)];
  if (others.length === 0) return last;
  return others.join() === "0"
    ? fact("optionalWidth", { width: last })
    : fact("eitherCode", { first: others.join(", "), second: last });
}

/** In bits or in octets. `letter` stands for the number of a list's entries. Undefined for a fixed width that is no whole number of the unit. */
export function sizeIn(unit: 1 | 8, field: FieldDescriptor, letter: () => string): Size | undefined {
  const widths = possibleWidths(field)?.map((width) => width / unit);
  if (widths && !widths.every(Number.isInteger)) return widths.length > 1 ? VARIABLE : undefined;
  if (widths) return widths.length > MOST_LISTED ? VARIABLE : eitherSize(widths);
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
      const width = Number(fixedWidth(field.item)) / unit;
      if (!Number.isInteger(width)) return VARIABLE;
      if (field.kind === "list" && field.max !== undefined && width === 1)
        return fact("widthRange", { min: field.min, max: field.max });
      if (unit === 8 && width === 1) return fact("entryCount", { count: letter() });
      return fact(unit === 8 ? "repeatedOctets" : "repeatedWidth", { count: letter(), width });
    }
    case "octets": {
      const { least, most } = extentOf(field);
      return most === undefined ? VARIABLE : fact("widthRange", { min: least / unit, max: most / unit });
    }
    default:
      return VARIABLE;
  }
}
