// Which alternative of a `oneOf` some bits are.
import { holds, type Values } from "./expression.ts";
import { sentCode } from "./field-path.ts";
import type { Alternative, OneOfField, Probe } from "./types.ts";

export const inTrialOrder = ({ alternatives, precedence }: OneOfField): Alternative[] =>
  precedence.map((index) => alternatives[index] as Alternative);

/** The code that a probe finds in the bits from `start` to `end`. Undefined if they end before it. */
export function probedCode(probe: Probe, bits: string, start: number, end: number): number | undefined {
  const from = start + probe.start;
  return from + probe.width > end
    ? undefined
    : Number(sentCode(bits.slice(from, from + probe.width), probe, probe.order));
}

export function alternativeAt(
  field: OneOfField,
  known: Readonly<Values>,
  bits: string,
  start: number,
  end: number,
): Alternative | undefined {
  const passes = (probe: Probe): boolean => {
    const code = probedCode(probe, bits, start, end);
    return code !== undefined && code >= probe.low && code <= probe.high;
  };
  return inTrialOrder(field).find(({ when, probes }) => (!when || holds(when, known)) && probes.every(passes));
}
