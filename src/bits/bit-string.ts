// Bits are a string of 0 and 1 in transmission order.

export type BitOrder = "lsb-first" | "msb-first";

export function reversed(bits: string): string {
  let result = "";
  for (let index = bits.length - 1; index >= 0; index--) result += bits[index];
  return result;
}

/** Turns bits as sent into bits as a number is written, and back. */
export function reordered(bits: string, order: BitOrder): string {
  return order === "lsb-first" ? reversed(bits) : bits;
}

/** The caller has made sure that the code is not negative and fits. */
export function codeToBits(code: bigint, width: number, order: BitOrder): string {
  return reordered(code.toString(2).padStart(width, "0"), order);
}

export function bitsToCode(bits: string, order: BitOrder): bigint {
  return BigInt(`0b0${reordered(bits, order)}`);
}

/** Bits of whole octets, with the octets in the opposite order. */
export function octetsSwapped(bits: string): string {
  let result = "";
  for (let end = bits.length; end > 0; end -= 8) result += bits.slice(end - 8, end);
  return result;
}
