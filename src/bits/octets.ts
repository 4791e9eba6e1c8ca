import { type BitOrder, reordered } from "./bit-string.ts";

/** Runs of eight bits; the last may be shorter. */
export function octetsOf(bits: string): string[] {
  return bits.match(/.{1,8}/g) ?? [];
}

/** Lower-case octets in transmission order, the last one filled with zeros. */
export function toHex(bits: string, order: BitOrder): string {
  const value = (octet: string): number => Number.parseInt(reordered(octet.padEnd(8, "0"), order), 2);
  return octetsOf(bits)
    .map((octet) => value(octet).toString(16).padStart(2, "0"))
    .join(" ");
}

/** Takes octets as people paste them: in either case, with or without `0x`, spaces, colons, commas or dashes. */
export function parseHex(hex: string, order: BitOrder): string {
  let bits = "";
  for (const word of hex.split(/[\s:,_-]+/)) {
    const digits = word.replace(/^0x(?=.)/i, "");
    const stray = /[^0-9a-f]/iu.exec(digits)?.[0];
    if (stray !== undefined) throw new SyntaxError(`"${stray}" is not a hexadecimal digit.`);
    if (digits.length % 2 === 1) {
      throw new SyntaxError(
        `Each octet needs two hexadecimal digits, and "${word.slice(0, 40)}" has ${digits.length}.`,
      );
    }
    for (let at = 0; at < digits.length; at += 2) {
      const octet = Number.parseInt(digits.slice(at, at + 2), 16);
      bits += reordered(octet.toString(2).padStart(8, "0"), order);
    }
  }
  return bits;
}

/** Spaces and underscores may part the bits. */
export function parseBits(written: string): string {
  const bits = written.replace(/[\s_]+/g, "");
  const stray = /[^01]/u.exec(bits)?.[0];
  if (stray !== undefined) throw new SyntaxError(`"${stray}" is not a bit: write 0 and 1.`);
  return bits;
}
