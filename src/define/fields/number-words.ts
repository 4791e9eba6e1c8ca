// How a number's unit, scale and offset read in the draft.
import type { Fact } from "../model.ts";
import { numberText, withUnit } from "../numbers.ts";
import { fact } from "./facts.ts";

interface Measure {
  readonly offset?: number;
  readonly scale?: number;
  readonly unit?: string;
}

/** A fine binary step gives values of many digits; ten are enough, if they still name the same step. */
export function amountText(value: number | bigint, { scale, unit }: Measure): string {
  const short = typeof value === "number" ? Number(value.toPrecision(10)) : undefined;
  const near = short !== undefined && Math.abs(short - Number(value)) < (scale ?? 1) / 2;
  return withUnit(numberText(near ? short : value), unit);
}

function stepText(scale: number): string {
  const power = Math.log2(scale);
  return Number.isInteger(power) && power < -3 ? `2:sup[${numberText(power)}]` : numberText(scale);
}

export function measureFacts({ offset = 0, scale, unit }: Measure): Fact[] {
  const shift = fact(offset > 0 ? "minusOffset" : "plusOffset", {
    offset: withUnit(numberText(Math.abs(offset)), unit),
  });
  const step = scale === undefined ? unit : withUnit(stepText(scale), unit);
  return [...(offset === 0 ? [] : [shift]), ...(step ? [fact("step", { step })] : [])];
}
