// How a number's value reads in the draft.
import { numberText, withUnit } from "../numbers.ts";

interface Measure {
  readonly scale?: number;
  readonly unit?: string;
}

/** A fine binary step gives values of many digits; ten are enough, if they still name the same step. */
export function measuredText(value: number | bigint, { scale, unit }: Measure): string {
  const short = typeof value === "number" ? Number(value.toPrecision(10)) : undefined;
  const near = short !== undefined && Math.abs(short - Number(value)) < (scale ?? 1) / 2;
  return withUnit(numberText(near ? short : value), unit);
}
