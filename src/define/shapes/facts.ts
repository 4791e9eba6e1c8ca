import type { Fact } from "../model.ts";
import { numberText } from "../numbers.ts";

export const fact = (wording: Fact["wording"], values: Fact["values"] = {}): Fact => ({ wording, values });

/** A phrase that a wording ends with its own full stop. */
export const phrase = (text: string): string => text.trim().replace(/\.$/, "");

/** The line on the codes from `least` to `most` that lie in none of the ranges, which come in rising order. */
export function reservedFacts(least: bigint, most: bigint, used: readonly (readonly [bigint, bigint])[]): Fact[] {
  const gaps: [bigint, bigint][] = [];
  let next = least;
  for (const [first, last] of [...used, [most + 1n, most] as const]) {
    if (first > next) gaps.push([next, first - 1n]);
    next = last + 1n;
  }
  const [gap, second] = gaps;
  if (!gap) return [];
  const codes = gaps.map(([first, last]) =>
    (first === last ? [first] : [first, last]).map(numberText).join(first < 0n ? " to " : "–"),
  );
  return [fact(!second && gap[0] === gap[1] ? "reservedValue" : "reservedValues", { codes: codes.join(", ") })];
}
