import { type Box, constant, figure } from "draftwright";
import { sum } from "../../common/lists.ts";
import { sig1MhzCoding } from "./sig-1mhz-symbols.ts";

const PERIOD = 32;
const GUARD = 8;
const SYMBOL = PERIOD + GUARD;

const guard = { text: "GI", width: GUARD, shade: 1 } as const satisfies Box;
const period = { text: "LTS", width: PERIOD } as const satisfies Box;
const LTF1_1MHZ = [{ ...guard, text: "GI2", width: 2 * GUARD }, period, period, guard, period, guard, period];

/** The fields of the 1 MHz preamble. */
const NARROW = {
  stf: 4 * SYMBOL,
  ltf1: sum(LTF1_1MHZ.map(({ width }) => width)),
  sig: sig1MhzCoding.value.symbols * SYMBOL,
};

export const timing = constant({
  id: "timing",
  unit: "µs",
  value: {
    period: PERIOD,
    guard: GUARD,
    doubleGuard: 2 * GUARD,
    symbol: SYMBOL,
    narrow: NARROW,
    wide: { stf: 2 * SYMBOL, ltf1: 2 * SYMBOL },
  },
});

export const toneSpacing = constant({ id: "tone-spacing", value: 1000 / PERIOD, unit: "kHz" });

export const preamble1Mhz = figure({
  id: "preamble-1mhz-timing",
  title: "Start of a 1 MHz PPDU",
  alt:
    "The STF, the LTF1 field with its guard intervals and four periods, " +
    "and the symbols of the SIG field, along time",
  draw() {
    const { stf, ltf1, sig } = NARROW;
    const sigSymbols = Array.from({ length: sig / SYMBOL }, (_, index) => ({
      text: `SIG-${index + 1}`,
      width: SYMBOL,
    }));
    const above = [
      { from: stf, to: stf + ltf1, text: "LTF1" },
      { from: stf + ltf1, to: stf + ltf1 + sig, text: "SIG" },
    ];
    return {
      type: "rows",
      rows: [{ boxes: [{ text: "STF", width: stf }, ...LTF1_1MHZ, ...sigSymbols], above }],
      axis: { title: "Time (µs)", ticks: [0, stf, stf + ltf1, stf + ltf1 + sig] },
    };
  },
});
