/** With a true minus sign, and never in exponent form for an integer. */
export function numberText(value: number | bigint): string {
  const whole = typeof value === "number" && Number.isInteger(value);
  return String(whole ? BigInt(value) : value).replace(/^-/, "−");
}

export function withUnit(text: string, unit: string | undefined): string {
  return unit ? `${text}\u00a0${unit}` : text;
}

/** Without the error of binary arithmetic: `3 * 0.1` is 0.3. A value that needs its digits, such as 1/3, keeps them. */
export function withoutFloatError(value: number): number {
  if (Number.isInteger(value) || Math.abs(value) >= 1e9) return value;
  const digits = value.toExponential().replace(/e.*|\D/g, "").length;
  const short = Number(value.toPrecision(12));
  return digits >= 15 && Math.abs(short - value) <= 1e-13 * Math.abs(value) ? short : value;
}

/** For a number that an author's code may have computed. */
export function computedNumberText(value: number | bigint): string {
  return numberText(typeof value === "number" ? withoutFloatError(value) : value);
}
