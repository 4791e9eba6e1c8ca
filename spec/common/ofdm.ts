// From the data tones of one symbol to its subcarriers.
import { J, MINUS_ONE, multiply, ONE, type Point, ZERO } from "./complex.ts";
import { itemAt, range } from "./lists.ts";

export interface TonePlan {
  /** The DFT size: subcarriers run from −size/2 to size/2 − 1. */
  readonly size: number;
  /** The highest subcarrier in use. */
  readonly edge: number;
  /** Pilot subcarriers, lowest first. */
  readonly pilots: readonly number[];
}

/** The four pilots of a 64-point symbol, and their values before the polarity. */
export const PILOT_TONES = [-21, -7, 7, 21] as const;
export const PILOT_VALUES = [1, 1, 1, -1] as const;

const GAMMA_OF_FOUR = [ONE, MINUS_ONE, MINUS_ONE, MINUS_ONE];

/** The phase rotation of each 64-subcarrier segment, lowest first, by the number of segments. */
export const GAMMA = { 1: [ONE], 2: [ONE, J], 4: GAMMA_OF_FOUR, 8: [...GAMMA_OF_FOUR, ...GAMMA_OF_FOUR] } as const;

export type SegmentCount = keyof typeof GAMMA;

/** p[n]: the output of the scrambler x⁷ + x⁴ + 1 from all ones, with 0 as +1 and 1 as −1. */
export function pilotPolarity(n: number): number {
  let register = 0x7f;
  for (let step = 0; step <= n % 127; step++) {
    register = ((register << 1) & 0x7f) | (((register >> 6) ^ (register >> 3)) & 1);
  }
  return register & 1 ? -1 : 1;
}

export function dataTones({ edge, pilots }: TonePlan): number[] {
  return range(-edge, edge).filter((tone) => tone !== 0 && !pilots.includes(tone));
}

/** All subcarriers of one symbol, lowest first: data, pilots times `polarity`, and zeros. */
export function placeTones(plan: TonePlan, data: readonly Point[], pilots: readonly number[], polarity = 1): Point[] {
  const values = new Map<number, Point>([
    ...dataTones(plan).map((tone, index) => [tone, itemAt(data, index)] as const),
    ...plan.pilots.map((tone, index) => [tone, [itemAt(pilots, index) * polarity, 0]] as const),
  ]);
  return range(-plan.size / 2, plan.size / 2 - 1).map((tone) => values.get(tone) ?? ZERO);
}

/** Fills `count` segments, taking the given ones in turn, and rotates each by its gamma. */
export function duplicate(segments: readonly (readonly Point[])[], count: SegmentCount): Point[] {
  return GAMMA[count].flatMap((gamma, index) =>
    itemAt(segments, index % segments.length).map((point) => multiply(point, gamma)),
  );
}
