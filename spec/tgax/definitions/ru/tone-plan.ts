// Where each resource unit (RU) lies. Which RUs overlap, and which segment holds an RU, follows from these subcarriers.

export const BANDWIDTHS = [20, 40, 80, 160] as const;
export const RU_SIZES = [26, 52, 106, 242, 484, 996, 1992] as const;

export type Bandwidth = (typeof BANDWIDTHS)[number];
export type RuSize = (typeof RU_SIZES)[number];

/** The first and last subcarrier of a run. */
export type Run = readonly [number, number];

export interface Ru {
  readonly size: RuSize;
  /** From 1, among the RUs of this size, lowest frequency first. */
  readonly index: number;
  readonly runs: readonly Run[];
}

type Placed = Omit<Ru, "index">;

const placed = (size: RuSize, ...firsts: number[]): Placed[] =>
  firsts.map((first) => ({ size, runs: [[first, first + size - 1]] }));

const shifted = (rus: readonly Placed[], by: number): Placed[] =>
  rus.map(({ size, runs }) => ({ size, runs: runs.map(([first, last]) => [first + by, last + by]) }));

/** The given RUs above DC, and their mirror images below it. */
const mirrored = (rus: readonly Placed[]): Placed[] =>
  rus.flatMap(({ size, runs }) => [
    { size, runs },
    { size, runs: runs.map(([first, last]): Run => [-last, -first]) },
  ]);

/** An RU with half its tones on either side of DC. */
function aroundDc(size: RuSize, first: number): Placed {
  const last = first + size / 2 - 1;
  return {
    size,
    runs: [
      [-last, -first],
      [first, last],
    ],
  };
}

/** A 242-tone RU that lies clear of DC and the RUs inside it, counted from its first subcarrier. */
const SEGMENT = [
  ...placed(26, 1, 27, 55, 81, 108, 135, 161, 189, 215),
  ...placed(52, 1, 55, 135, 189),
  ...placed(106, 1, 135),
  ...placed(242, 0),
];

const PLAN_20 = [
  ...mirrored([...placed(26, 17, 43, 70, 96), ...placed(52, 17, 70), ...placed(106, 17)]),
  aroundDc(26, 4),
  aroundDc(242, 2),
];
const PLAN_40 = [...mirrored(shifted(SEGMENT, 3)), aroundDc(484, 3)];
const PLAN_80 = [
  ...mirrored([...shifted(SEGMENT, 17), ...shifted(SEGMENT, 259), ...placed(484, 17)]),
  aroundDc(26, 4),
  aroundDc(996, 3),
];

/** How far each half of 160 MHz lies from DC. */
export const HALF_OFFSET = 512;

const HALVES = [...shifted(PLAN_80, -HALF_OFFSET), ...shifted(PLAN_80, HALF_OFFSET)];
const PLAN_160: Placed[] = [
  ...HALVES,
  { size: 1992, runs: HALVES.filter(({ size }) => size === 996).flatMap(({ runs }) => runs) },
];

export const lowest = ({ runs }: Placed): number => Math.min(...runs.flat());
export const highest = ({ runs }: Placed): number => Math.max(...runs.flat());
export const byFrequency = (a: Placed, b: Placed): number => lowest(a) - lowest(b);

const numbered = (plan: readonly Placed[]): Ru[] =>
  RU_SIZES.flatMap((size) =>
    plan
      .filter((ru) => ru.size === size)
      .sort(byFrequency)
      .map((ru, position) => ({ ...ru, index: position + 1 })),
  );

/** Every RU of each bandwidth, by size and then by frequency. */
export const TONE_PLAN: Readonly<Record<Bandwidth, readonly Ru[]>> = {
  20: numbered(PLAN_20),
  40: numbered(PLAN_40),
  80: numbered(PLAN_80),
  160: numbered(PLAN_160),
};

export function rusOf(bandwidth: Bandwidth, size: RuSize): Ru[] {
  return TONE_PLAN[bandwidth].filter((ru) => ru.size === size);
}

export function overlap(a: Ru, b: Ru): boolean {
  return a.runs.some(([first, last]) => b.runs.some(([from, to]) => first <= to && from <= last));
}

/** The 26-tone RUs that lie in no 242-tone RU: one in the middle of each 80 MHz. */
export function centerRus(bandwidth: Bandwidth): Ru[] {
  const segments = rusOf(bandwidth, 242);
  return rusOf(bandwidth, 26).filter((ru) => !segments.some((segment) => overlap(ru, segment)));
}

/** The RU that spans the whole bandwidth. */
export function widestRu(bandwidth: Bandwidth): Ru {
  return TONE_PLAN[bandwidth].reduce((widest, ru) => (ru.size > widest.size ? ru : widest));
}
