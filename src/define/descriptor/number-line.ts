// Between a field's value and the signed step count that is sent: value = steps × scale + offset.
import { quoted } from "../json.ts";
import type { NumberField } from "./types.ts";

export const MAX_NUMBER_BITS = 53;

export interface NumberLine {
  /** The steps of a value, or what is wrong with it. */
  toSteps(value: unknown): bigint | string;
  toValue(steps: bigint): number | bigint;
}

function integerLine(offset: bigint, wide: boolean): NumberLine {
  return {
    toSteps(value: unknown): bigint | string {
      if (typeof value === "bigint") return value - offset;
      if (wide && typeof value === "string" && /^-?\d+$/.test(value)) return BigInt(value) - offset;
      if (typeof value !== "number" || !Number.isInteger(value)) return "must be a whole number";
      if (Number.isSafeInteger(value)) return BigInt(value) - offset;
      return wide ? "must be a decimal string, as a number this large is not exact," : "must be a whole number";
    },
    toValue: (steps) => (wide ? steps + offset : Number(steps + offset)),
  };
}

function scaledLine(scale: number, offset: number, round: boolean): NumberLine {
  // Dividing decimal fractions is off by a few units in the last place; more than that is off the grid.
  const slack = (value: number): number =>
    Math.min((4 * Number.EPSILON * (Math.abs(value) + Math.abs(offset))) / scale, 0.25);
  const binary = Number.isInteger(Math.log2(scale));
  return {
    toSteps(value: unknown): bigint | string {
      if (typeof value !== "number" || !Number.isFinite((value - offset) / scale)) return "must be a number";
      const exact = (value - offset) / scale;
      const nearest = Math.sign(exact) * Math.round(Math.abs(exact));
      if (round || Math.abs(exact - nearest) <= slack(value)) return BigInt(nearest);
      return `must be a number in steps of ${quoted(scale)}`;
    },
    toValue(steps: bigint): number {
      const value = Number(steps) * scale + offset;
      if (binary && Number.isInteger(offset)) return value;
      for (let digits = 0; digits <= 17; digits++) {
        const short = Number(value.toFixed(digits)) + 0;
        if (Math.abs(short - value) / scale <= slack(value) / 2) return short;
      }
      return value;
    },
  };
}

type Measure = Pick<NumberField, "width" | "offset" | "scale" | "round">;

/** Whether the value is just the steps plus a whole offset. */
export const isWholeLine = ({ offset, scale, round }: Measure): boolean =>
  scale === undefined && !round && Number.isSafeInteger(offset);

export function lineOf(measure: Measure): NumberLine {
  const { width, offset, scale = 1, round = false } = measure;
  return isWholeLine(measure) ? integerLine(BigInt(offset), width > MAX_NUMBER_BITS) : scaledLine(scale, offset, round);
}
