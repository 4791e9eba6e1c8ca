import { constant, figure, table } from "draftwright";
import { chunks, itemAt, range, sum } from "../../common/lists.ts";

const SIGNS = "-0+";
const valuesOf = (signs: string): number[] => [...signs].map((sign) => SIGNS.indexOf(sign) - 1);
export const signsOf = (values: readonly number[]): string => values.map((value) => itemAt("−0+", value + 1)).join("");

const inGroupsOfTen = (signs: string): string => `\`${chunks(signs, 10).join(" ")}\``;

const LEGACY = "++--++-+-++++++--++-+-++++0+--++-+-+-----++--+-+-++++";
const FILLED = LEGACY.replace("0", "+");
const HALF_OF_8MHZ = `${FILLED}---++-+-++-${FILLED}`;
const LTF_8MHZ = `${HALF_OF_8MHZ}+-+-000+--+${HALF_OF_8MHZ}`;

const WIDE = [
  { bandwidth: 2, signs: `++${LEGACY}--` },
  { bandwidth: 4, signs: `${FILLED}---+000-++-${FILLED}` },
  { bandwidth: 8, signs: LTF_8MHZ },
  { bandwidth: 16, signs: LTF_8MHZ + "0".repeat(11) + LTF_8MHZ },
];

export const ltfSequences = table({
  id: "ltf-sequences",
  title: "LTF sequences at 2 MHz and wider",
  rows: WIDE.map(({ bandwidth, signs }) => ({ bandwidth, edge: (signs.length - 1) / 2, values: valuesOf(signs) })),
  columns: [
    { heading: "Bandwidth (MHz)", cell: "bandwidth", align: "center", width: 14 },
    { heading: "Tones", cell: ({ edge }) => `−${edge} to ${edge}`, align: "center", width: 16 },
    {
      heading: "Sequence, in groups of ten from the lowest tone",
      cell: ({ values }) => chunks(signsOf(values), 50).map(inGroupsOfTen).join("<br>"),
      width: 70,
    },
  ],
});

const LTF_1MHZ = valuesOf("000+-+--+-++-+++0---+---+-+++-00");
const SIZE = LTF_1MHZ.length;

/** Correlates the steps from each tone to the next, passing over the DC tone of the 1 MHz sequence. */
function orthogonality(other: readonly number[]): number {
  const products = LTF_1MHZ.map((value, index) => value * itemAt(other, index)).filter(
    (_, index) => index !== SIZE / 2,
  );
  return sum(products.slice(1).map((product, index) => product * itemAt(products, index)));
}

/** The values of the 2 MHz sequence on as many tones as the 1 MHz one has. */
function halfOf2Mhz(firstTone: number): number[] {
  const { edge, values } = ltfSequences.get({ bandwidth: 2 });
  return range(firstTone, firstTone + SIZE - 1).map((tone) => values[tone + edge] ?? 0);
}

export const ltf1Mhz = constant({
  id: "ltf-1mhz",
  value: {
    first: -SIZE / 2,
    last: SIZE / 2 - 1,
    values: LTF_1MHZ,
    againstLowerHalf: orthogonality(halfOf2Mhz(-SIZE)),
    againstUpperHalf: orthogonality(halfOf2Mhz(0)),
  },
});

export const ltf1MhzPlot = figure({
  id: "ltf-1mhz-plot",
  title: "LTF sequence of a 1 MHz PPDU",
  draw: () => ({
    type: "stems",
    xTitle: "k",
    yTitle: "LTF",
    points: LTF_1MHZ.map((y, index) => ({ x: index - SIZE / 2, y })),
  }),
});
