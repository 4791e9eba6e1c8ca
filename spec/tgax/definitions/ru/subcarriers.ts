// The tone plan as it prints: ranges for the prose, tables and figures.
import { type Box, constant, figure, table } from "draftwright";
import { chunks, itemAt, range } from "../../../common/lists.ts";
import { tonesText } from "./text.ts";
import {
  BANDWIDTHS,
  type Bandwidth,
  centerRus,
  HALF_OFFSET,
  highest,
  lowest,
  RU_SIZES,
  type Ru,
  rusOf,
} from "./tone-plan.ts";

/** The ranges of some RUs, by bandwidth and then by position from 1. */
function rangesOf(rus: (bandwidth: Bandwidth) => Ru[]): Record<number, Record<number, string>> {
  const numbered = (list: Ru[]): Record<number, string> =>
    Object.fromEntries(list.map((ru, at) => [at + 1, tonesText(ru)]));
  return Object.fromEntries(BANDWIDTHS.map((bandwidth) => [bandwidth, numbered(rus(bandwidth))]));
}

export const subcarriers = constant({
  id: "subcarriers",
  value: {
    segments: rangesOf((bandwidth) => rusOf(bandwidth, 242)),
    centers: rangesOf(centerRus),
    centerIndices: centerRus(160).map(({ index }) => index),
    halfOffset: HALF_OFFSET,
  },
});

/** 160 MHz is two copies of 80 MHz, so it needs no table or figure. */
const PRINTED = [20, 40, 80] as const;
const RUS_PER_LINE = 5;

export const subcarrierTables = PRINTED.map((bandwidth) =>
  table({
    id: `ru-subcarriers-${bandwidth}`,
    title: `Subcarriers of the RUs at ${bandwidth} MHz`,
    rows: RU_SIZES.flatMap((size) => chunks(rusOf(bandwidth, size), RUS_PER_LINE).map((rus) => ({ size, rus }))),
    columns: [
      { heading: "RU size", cell: ({ size }) => `${size}-tone`, merge: true, width: 3 },
      ...range(0, RUS_PER_LINE - 1).map((at) => ({
        heading: "RU index and subcarriers",
        cell: ({ rus }: { rus: Ru[] }) => (at < rus.length ? cellText(itemAt(rus, at)) : ""),
        align: "center" as const,
        width: 4,
      })),
    ],
  }),
);

function cellText(ru: Ru): string {
  return `RU ${ru.index}<br>${tonesText(ru)}`;
}

export const tonePlanFigures = PRINTED.map((bandwidth) =>
  figure({
    id: `tone-plan-${bandwidth}`,
    title: `RU locations at ${bandwidth} MHz`,
    draw: () => ({
      type: "rows",
      rows: RU_SIZES.map((size) => ({
        label: `${size}-tone`,
        boxes: rusOf(bandwidth, size).map(boxOf),
        height: 24,
      })).filter(({ boxes }) => boxes.length > 0),
      axis: { title: "Subcarrier index", ticks: ticksOf(bandwidth) },
    }),
  }),
);

/** An RU that has tones on both sides of DC is shaded. */
function boxOf(ru: Ru): Box {
  return {
    text: String(ru.index),
    start: lowest(ru),
    width: highest(ru) - lowest(ru),
    shade: ru.runs.length > 1 ? 1 : 0,
  };
}

function ticksOf(bandwidth: Bandwidth): number[] {
  const edges = rusOf(bandwidth, 242)
    .map(highest)
    .filter((tone) => tone > 0);
  return [0, ...edges.flatMap((tone) => [-tone, tone])];
}
