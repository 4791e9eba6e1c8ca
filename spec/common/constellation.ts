import { type Point, scale } from "./complex.ts";
import { chunks } from "./lists.ts";

/** `power` is the mean power of the unscaled points, so K_MOD is 1/√power. */
export const MODULATIONS = {
  BPSK: { bitsPerTone: 1, power: 1 },
  QPSK: { bitsPerTone: 2, power: 2 },
  "16-QAM": { bitsPerTone: 4, power: 10 },
  "64-QAM": { bitsPerTone: 6, power: 42 },
} as const;

export type Modulation = keyof typeof MODULATIONS;

/** The point of one tone's bits, on the grid of odd integers. One bit is real; otherwise I comes first, then Q. */
export function pointOf(bits: string): Point {
  if (bits.length === 1) return [level(bits), 0];
  return [level(bits.slice(0, bits.length / 2)), level(bits.slice(bits.length / 2))];
}

/** One point a tone, before K_MOD. */
export function mapBits(bits: string, modulation: Modulation): Point[] {
  return chunks(bits, MODULATIONS[modulation].bitsPerTone).map(pointOf);
}

/** Applies K_MOD. */
export function normalize(points: readonly Point[], modulation: Modulation): Point[] {
  return points.map((point) => scale(point, 1 / Math.sqrt(MODULATIONS[modulation].power)));
}

/** The levels of an axis are Gray coded, from the most negative. */
function level(gray: string): number {
  const rank = [...gray].reduce((value, bit) => 2 * value + ((value & 1) ^ Number(bit)), 0);
  return 2 * rank - (2 ** gray.length - 1);
}
