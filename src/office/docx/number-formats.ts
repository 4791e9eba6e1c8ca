import { roman } from "../../support/roman.ts";

/** Word's own ceiling for a list's count. */
const LARGEST = 32767;

/** After z, Word goes on with aa, bb, cc. */
function letters(value: number): string {
  return String.fromCharCode(97 + ((value - 1) % 26)).repeat(Math.ceil(value / 26));
}

/** A count in one of Word's number formats; in decimal for the formats of other scripts. */
export function formatCount(value: number, format: string): string {
  if (format === "none") return "";
  if (format === "decimalZero") return String(value).padStart(2, "0");
  const [, letterCase, kind] = /^(lower|upper)(Letter|Roman)$/.exec(format) ?? [];
  if (!kind || value < 1 || value > LARGEST) return String(value);
  const text = kind === "Roman" ? roman(value) : letters(value);
  return letterCase === "upper" ? text.toUpperCase() : text;
}
