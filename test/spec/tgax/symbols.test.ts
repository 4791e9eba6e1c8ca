import fc from "fast-check";
import { expect, test } from "vitest";
import { bccEncode, puncture } from "../../../spec/common/bcc.ts";
import { sigbModes } from "../../../spec/tgax/definitions/he-sig-b/modes.ts";
import { dataPoints, heSigBSymbols } from "../../../spec/tgax/definitions/he-sig-b/symbols.ts";
import { legalPpdu, ru } from "./support.ts";

// Origin: the HE-SIG-B fixtures of pellegre/libcrafter (MIT). For each mode: MCS, DCM, the data bits of the first
// symbol, and its data tones 24 to 29 before K_MOD, as I and Q in turn.
const MODES = [
  [0, false, "11100011101000000010100100", [-1, 0, 1, 0, 1, 0, -1, 0, 1, 0, -1, 0]],
  [0, true, "1110001110100", [1, 0, -1, 0, 1, 0, 1, 0, 1, 0, -1, 0]],
  [1, false, "1110001110100000001010010000000000000000110010000000", [-1, 1, 1, 1, 1, -1, -1, 1, 1, 1, -1, -1]],
  [1, true, "11100011101000000010100100", [1, -1, -1, 1, 1, 1, -1, 1, 1, -1, 1, -1]],
  [
    2,
    false,
    "111000111010000000101001000000000000000011001000000000100001010000000011100100",
    [-1, 1, 1, -1, -1, -1, -1, -1, 1, 1, 1, 1],
  ],
  [
    3,
    false,
    "11100011101000000010100100000000000000001100100000000010000101000000001110010000000000100000001010000000",
    [-1, 1, 3, 3, -3, -3, -1, -1, 1, 1, 1, -3],
  ],
  [3, true, "1110001110100000001010010000000000000000110010000000", [3, -1, -3, 3, -1, 1, 3, -3, 1, -3, 3, 1]],
  [
    4,
    true,
    "111000111010000000101001000000000000000011001000000000100001010000000011100100",
    [-1, 3, -1, 3, 1, 3, 3, 3, 1, -3, 1, -3],
  ],
  [
    4,
    false,
    "111000111010000000101001000000000000000011001000000000100001010000000011100100000000001000000010100000000011000100010000001001010000000000010000101010000000",
    [-1, 3, -3, 1, -1, 1, -1, -3, 1, -3, -3, 1],
  ],
  [
    5,
    false,
    "1110001110100000001010010000000000000000110010000000001000010100000000111001000000000010000000101000000000110001000100000010010100000000000100001010100000000010100101000000001101010000000000110000011010000000",
    [-5, -7, 1, -7, 1, -1, 3, 3, 1, -7, -5, -1],
  ],
];

test.each(MODES)("MCS %i with DCM %s gives libcrafter's tones", (mcs, dcm, bits, tones) => {
  const mode = sigbModes.get({ mcs, dcm });
  expect(mode.dataBits).toBe(bits.length);
  expect(
    dataPoints(puncture(bccEncode(bits), mode.rate), mode, (_, value) => value)
      .slice(24, 30)
      .flat(),
  ).toEqual(tones);
});

test("the longer channel sets the number of symbols", () => {
  const count = (input: object) => heSigBSymbols.encode({ ...input, sigbMcs: 0, sigbDcm: true }).symbols.length;
  // At 13 bits a symbol, the 18 + 52 bits of channel 2 need 6, and 52 bits fill exactly 4.
  expect(count({ bandwidth: 40, rus: [ru(242, 2, [1, 2])] })).toBe(6);
  expect(count({ bandwidth: 20, compressed: true, rus: [ru(242, 1, [1, 2])] })).toBe(4);
});

test("pilots, empty subcarriers, duplication and power hold in every mode and bandwidth", () => {
  const GAMMA = {
    20: [[1, 0]],
    40: [
      [1, 0],
      [0, 1],
    ],
    80: [1, -1, -1, -1].map((i) => [i, 0]),
  };
  const POLARITY = [-1, -1, -1, 1, -1, -1, -1, -1];
  fc.assert(
    fc.property(legalPpdu, fc.constantFrom(...MODES), (input, [sigbMcs, sigbDcm]) => {
      const gamma = GAMMA[input.bandwidth] ?? [...GAMMA[80], ...GAMMA[80]];
      const { symbols } = heSigBSymbols.encode({ ...input, sigbMcs, sigbDcm });
      for (const [n, symbol] of symbols.slice(0, POLARITY.length).entries()) {
        expect(symbol).toHaveLength(64 * gamma.length);
        const segments = gamma.map(([c, d], s) =>
          symbol.slice(64 * s, 64 * s + 64).map(([a, b]) => [a * c + b * d + 0, b * c - a * d + 0]),
        );
        for (const [s, tones] of segments.entries()) {
          expect([11, 25, 39, 53].map((k) => tones[k])).toEqual([1, 1, 1, -1].map((pilot) => [pilot * POLARITY[n], 0]));
          expect(tones.flatMap(([i, q], k) => (i === 0 && q === 0 ? [k - 32] : []))).toEqual([
            -32, -31, -30, -29, 0, 29, 30, 31,
          ]);
          expect(String(tones)).toBe(String(segments[s % 2]));
        }
        if (sigbMcs <= 2) expect(Math.hypot(...symbol[4])).toBeCloseTo(1, 12);
      }
    }),
    { numRuns: 60 },
  );
});

test.each([
  [2, true],
  [5, true],
  [6, false],
  [-1, false],
])("refuses MCS %i with DCM %s", (sigbMcs, sigbDcm) => {
  expect(() => heSigBSymbols.encode({ bandwidth: 20, rus: [ru(242, 1, [1])], sigbMcs, sigbDcm })).toThrow(
    "shall use one of MCS 0 to 5",
  );
});
