// The binary convolutional code of the OFDM PHYs. Bits are strings of 0 and 1 in transmission order.

/** The generators of outputs A and B. The top bit of each taps the newest input bit. */
export const GENERATORS = [0o133, 0o171] as const;

/** Which of A0 B0 A1 B1 … are kept, over one period. */
export const PUNCTURING = { "1/2": "11", "2/3": "1110", "3/4": "111001" } as const;

export type CodeRate = keyof typeof PUNCTURING;

/** Rate 1/2, from the zero state. */
export function bccEncode(bits: string): string {
  let register = 0;
  let coded = "";
  for (const bit of bits) {
    register = (register >> 1) | (Number(bit) << 6);
    for (const generator of GENERATORS) coded += parity(register & generator);
  }
  return coded;
}

export function puncture(coded: string, rate: CodeRate): string {
  const mask = PUNCTURING[rate];
  return [...coded].filter((_, index) => mask[index % mask.length] === "1").join("");
}

/** How many whole data bits give this many coded bits. */
export function dataBitsIn(codedBits: number, rate: CodeRate): number {
  const mask = PUNCTURING[rate];
  return Math.floor((codedBits * mask.length) / (2 * mask.replaceAll("0", "").length));
}

function parity(word: number): number {
  return word === 0 ? 0 : (word & 1) ^ parity(word >> 1);
}
