import { bitPattern, type Cell, table } from "draftwright";
import { range, sum } from "../../../common/lists.ts";
import { MU_MIMO } from "../ru/rules.ts";

export const RU_ALLOCATION_BITS = 8;

/** An RU as one subfield sees it. `place` counts the segment's 26-tone RUs from 1, up to the first that it covers. */
export interface Entry {
  readonly size: number;
  readonly place: number;
  readonly userFields: number;
}

interface Row {
  readonly code: number;
  /** The first code of the line that prints this row. */
  readonly line: number;
  /** None for a reserved value. */
  readonly entries: readonly Entry[];
}

const PLACES = 9;
/** A middle 26-tone RU that is left unused. */
const GAP = 0;
const placesTaken = (size: number): number => (size >= 242 ? PLACES : Math.max(1, Math.floor(size / 26)));

/** From `line` on, one code for each way to give users to these RUs. The count of the last RU changes fastest. */
function codes(line: number, sizes: readonly number[], users = range(1, MU_MIMO.users)): Row[] {
  let ways: Entry[][] = [[]];
  for (const [at, size] of sizes.entries()) {
    if (size === GAP) continue;
    const place = 1 + sum(sizes.slice(0, at).map(placesTaken));
    const counts = size < MU_MIMO.smallestRu ? [1] : users;
    ways = ways.flatMap((before) => counts.map((userFields) => [...before, { size, place, userFields }]));
  }
  return ways.map((entries, step) => ({ code: line + step, line, entries }));
}

const reservedCodes = (line: number, last: number): Row[] =>
  range(line, last).map((code) => ({ code, line, entries: [] }));

/** The ways to fill one half of a segment with RUs of fewer than 106 tones. */
const HALVES = [
  [26, 26, 26, 26],
  [26, 26, 52],
  [52, 26, 26],
  [52, 52],
];

export const ruAllocation = table({
  id: "ru-allocation",
  title: "RU Allocation subfield",
  rows: [
    ...HALVES.flatMap((low, a) => HALVES.flatMap((high, b) => codes(4 * a + b, [...low, 26, ...high]))),
    ...codes(16, [52, 52, GAP, 106]),
    ...codes(24, [106, GAP, 52, 52]),
    ...HALVES.flatMap((low, a) => codes(32 + 8 * a, [...low, 26, 106])),
    ...HALVES.flatMap((high, b) => codes(64 + 8 * b, [106, 26, ...high])),
    ...codes(96, [106, GAP, 106], range(1, 4)),
    ...codes(112, [52, 52, GAP, 52, 52]),
    ...codes(113, [242], [0]),
    ...codes(114, [484], [0]),
    ...codes(115, [996], [0]),
    ...reservedCodes(116, 119),
    ...reservedCodes(120, 127),
    ...codes(128, [106, 26, 106]),
    ...codes(192, [242]),
    ...codes(200, [484]),
    ...codes(208, [996]),
    ...reservedCodes(216, 223),
    ...reservedCodes(224, 255),
  ],
  groupBy: (row) => row.line,
  columns: [
    {
      heading: "Value",
      cell: (row, group) => (group.length > 1 ? `${row.code}–${group.at(-1)?.code}` : row.code),
      align: "center",
      width: 7,
    },
    { heading: "Bits, MSb first", cell: patternOf, align: "center", width: 12 },
    ...range(1, PLACES).map((place) => ({
      heading: `#${place}`,
      cell: (row: Row) => placeCell(row, place),
      align: "center" as const,
      width: 4,
    })),
    { heading: "Number of entries", cell: (_, group) => group.length, align: "center", width: 7 },
  ],
});

function patternOf({ entries }: Row, group: readonly Row[]): string {
  const shared = entries.filter(({ size }) => size >= MU_MIMO.smallestRu).length;
  const bitsEach = Math.log2(group.length) / shared;
  const letters = shared === 0 ? "x" : [..."yz".slice(0, shared)].map((letter) => letter.repeat(bitsEach)).join("");
  return bitPattern(
    RU_ALLOCATION_BITS,
    group.map(({ code }) => code),
    letters,
  );
}

function placeCell({ entries }: Row, place: number): Cell {
  if (entries.length === 0) return { text: "Reserved", colSpan: PLACES };
  const entry = entries.find((candidate) => candidate.place === place);
  if (!entry) return "–";
  const { size, userFields } = entry;
  const empty = size === 242 ? "Empty 242-tone RU" : `${size}-tone RU, with no User field from this subfield`;
  return { text: userFields > 0 ? size : empty, colSpan: placesTaken(size) };
}
