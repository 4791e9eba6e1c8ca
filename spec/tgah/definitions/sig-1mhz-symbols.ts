import { codec, constant, example, figure, type InputOf } from "draftwright";
import { z } from "zod";
import { bccEncode } from "../../common/bcc.ts";
import type { Point } from "../../common/complex.ts";
import { mapBits } from "../../common/constellation.ts";
import { interleave } from "../../common/interleaver.ts";
import { chunks } from "../../common/lists.ts";
import { dataTones, pilotPolarity, placeTones, type TonePlan } from "../../common/ofdm.ts";
import { signsOf } from "./ltf.ts";
import { BITS_PER_SYMBOL, sig1Mhz } from "./sig-1mhz.ts";

const PLAN = { size: 32, edge: 13, pilots: [-7, 7] } as const satisfies TonePlan;
const MASK = "100001010111";
const COLUMNS = 8;
const PILOTS = { even: [1, -1], odd: [-1, 1] } as const;
const CODED_BITS = 2 * BITS_PER_SYMBOL;
const DATA_TONES = dataTones(PLAN).length;

export const sig1MhzCoding = constant({
  id: "sig-1mhz-coding",
  value: {
    ...PLAN,
    symbols: sig1Mhz.bits / BITS_PER_SYMBOL,
    dataBits: BITS_PER_SYMBOL,
    codedBits: CODED_BITS,
    mask: MASK,
    dataTones: DATA_TONES,
    columns: COLUMNS,
    rows: DATA_TONES / COLUMNS,
    pilotValues: PILOTS,
  },
});

function repeated(coded: string): string {
  return coded + [...coded].map((bit, index) => (bit === MASK[index] ? "0" : "1")).join("");
}

function subcarriers(interleaved: string, n: number): Point[] {
  return placeTones(PLAN, mapBits(interleaved, "BPSK"), n % 2 === 0 ? PILOTS.even : PILOTS.odd, pilotPolarity(n));
}

const signs = (symbol: readonly Point[]): string => signsOf(symbol.map(([i]) => Math.sign(i)));

export const sig1MhzSymbols = codec({
  id: "sig-1mhz-symbols",
  title: "Subcarriers of the SIG field of a 1 MHz PPDU",
  input: z.custom<InputOf<typeof sig1Mhz>>(),
  encode(values, stage) {
    const { bits } = sig1Mhz.encode(values);
    stage("SIG field", chunks(bits, BITS_PER_SYMBOL));
    const coded = stage("After BCC encoding", chunks(bccEncode(bits), CODED_BITS));
    const doubled = stage("After repetition", coded.map(repeated));
    const interleaved = stage(
      "After interleaving",
      doubled.map((symbol) => interleave(symbol, COLUMNS)),
    );
    const symbols = interleaved.map(subcarriers);
    stage(`Subcarriers −${PLAN.size / 2} to ${PLAN.size / 2 - 1}`, symbols.map(signs));
    return { interleaved: interleaved.join(""), symbols };
  },
});

export const sig1MhzFlow = figure({
  id: "sig-1mhz-flow",
  title: "Encoding of one symbol of the SIG field of a 1 MHz PPDU",
  draw: () => ({
    type: "flow",
    steps: [
      `BCC encoder\n${BITS_PER_SYMBOL} to ${CODED_BITS} bits`,
      `Repetition\n${CODED_BITS} to ${2 * CODED_BITS} bits`,
      `Interleaver\n${COLUMNS} × ${DATA_TONES / COLUMNS}`,
      `BPSK mapper\n${DATA_TONES} tones`,
      `Pilot insertion\n${DATA_TONES + PLAN.pilots.length} tones`,
    ],
  }),
});

export const sig1MhzSymbolsExample = example({
  id: "sig-1mhz-symbols-example",
  title: "Example of the encoding of the SIG field of a 1 MHz PPDU",
  of: sig1MhzSymbols,
  input: { mcs: 10, length: 100 },
  // From the routines of irongiant33/gr-ieee802-11.
  expect: {
    interleaved:
      "010011000011011000001000010011100001011000011001000001001100010001101111" +
      "111000001010101101101100110101001010001011101100000110010010010110000100",
  },
});
