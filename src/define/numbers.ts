/** With a true minus sign, and never in exponent form for an integer. */
export function numberText(value: number | bigint): string {
  const whole = typeof value === "number" && Number.isInteger(value);
  return String(whole ? BigInt(value) : value).replace(/^-/, "−");
}

export function withUnit(text: string, unit: string | undefined): string {
  return unit ? `${text}\u00a0${unit}` : text;
}
