import { cid, constant, figure, table } from "draftwright";
import { multiply, type Point, scale } from "../../common/complex.ts";
import { itemAt, range, sum } from "../../common/lists.ts";

const TONES_1MHZ = [-12, -8, -4, 4, 8, 12];
const WEIGHTS_1MHZ = [0.5, -1, 1, -1, -1, -0.5];
const WEIGHTS_2MHZ = [1, -1, 1, -1, -1, 1, 0, -1, -1, 1, 1, 1, 1];

export const stf2Mhz = constant({
  id: "stf-2mhz",
  value: { tones: range(-6, 6).map((step) => 4 * step), weights: WEIGHTS_2MHZ },
});

export const stf1Mhz = table({
  id: "stf-1mhz",
  title: "Nonzero tones of the STF of a 1 MHz PPDU",
  rows: TONES_1MHZ.map((tone, index) => {
    const weight = itemAt(WEIGHTS_1MHZ, index);
    const value: Point = scale(multiply([weight, 0], [1, 1]), Math.sqrt(2 / 3));
    return { tone, weight, value, power: value[0] ** 2 + value[1] ** 2 };
  }),
  columns: [
    { heading: "Tone $k$", cell: "tone", align: "center" },
    { heading: "Weight $w_k$", cell: "weight", align: "center" },
    { heading: "$I$ and $Q$ of $S_k$", cell: ({ value }) => Number(value[0].toFixed(4)), align: "center" },
    { heading: "Power of $S_k$", cell: ({ power }) => Number(power.toFixed(4)), align: "center" },
  ],
});

export const stf1MhzSummary = constant({
  id: "stf-1mhz-summary",
  value: {
    tones: cid(272, { was: "−12:4:−4:4:4:12", now: TONES_1MHZ }),
    count: TONES_1MHZ.length,
    power: Number(sum(stf1Mhz.rows.map(({ power }) => power)).toFixed(9)),
  },
});

export const stf1MhzPlot = figure({
  id: "stf-1mhz-plot",
  title: "Weights of the STF of a 1 MHz PPDU",
  draw: () => ({
    type: "stems",
    xTitle: "k",
    yTitle: "w",
    points: stf1Mhz.rows.map(({ tone, weight }) => ({ x: tone, y: weight })),
  }),
});
