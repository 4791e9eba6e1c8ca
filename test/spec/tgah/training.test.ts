import { expect, test } from "vitest";
import { ltf1Mhz, ltfSequences } from "../../../spec/tgah/definitions/ltf.ts";
import { stf1Mhz, stf2Mhz } from "../../../spec/tgah/definitions/stf.ts";
import { timing } from "../../../spec/tgah/definitions/timing.ts";

test("the six STF tones have a power of 6, as the resolution of CID 271 says", () => {
  expect(stf1Mhz.rows.map(({ tone }) => tone)).toEqual([-12, -8, -4, 4, 8, 12]);
  expect(stf1Mhz.rows.reduce((sum, { value: [i, q] }) => sum + i * i + q * q, 0)).toBeCloseTo(6, 12);
});

test("scaled like a field of 26 tones, the STF has the commenter's factors 1.7 and 2.4", () => {
  for (const { weight, value } of stf1Mhz.rows) {
    const factor = (value[0] / weight) * Math.sqrt(26 / 6);
    expect([factor.toFixed(1), (factor * Math.SQRT2).toFixed(1)]).toEqual(["1.7", "2.4"]);
  }
});

test("the 2 MHz STF has twelve tones, four apart", () => {
  const { tones, weights } = stf2Mhz.value;
  expect(tones.filter((_, index) => weights[index] !== 0)).toEqual([-24, -20, -16, -12, -8, -4, 4, 8, 12, 16, 20, 24]);
});

test("the 1 MHz LTF is orthogonal to both halves of the 2 MHz LTF", () => {
  const wide = [0, 0, 0, 0, ...ltfSequences.get({ bandwidth: 2 }).values, 0, 0, 0];
  const metric = (a, b) => {
    let sum = 0;
    for (let k = 0; k < 31; k++) {
      const next = k === 15 ? 17 : k + 1;
      if (k !== 16) sum += a[k] * b[k] * a[next] * b[next];
    }
    return sum;
  };
  const { values, againstLowerHalf, againstUpperHalf } = ltf1Mhz.value;
  expect([metric(values, wide.slice(0, 32)), metric(values, wide.slice(32))]).toEqual([0, 0]);
  expect([againstLowerHalf, againstUpperHalf]).toEqual([0, 0]);
  // Against itself, each of the 25 steps between its 26 tones counts.
  expect(metric(values, values)).toBe(25);
});

// The tone counts of VHT at ten times the bandwidth.
test.each([
  [2, 28, 56],
  [4, 58, 114],
  [8, 122, 242],
  [16, 250, 484],
])("the %i MHz LTF reaches tone %i and has %i tones", (bandwidth, edge, count) => {
  const row = ltfSequences.get({ bandwidth });
  expect([row.edge, row.values.filter((value) => value !== 0).length, row.values[edge]]).toEqual([edge, count, 0]);
});

test("the fields of the 1 MHz preamble last 160, 160 and 240 µs", () => {
  expect(timing.value.narrow).toEqual({ stf: 160, ltf1: 160, sig: 240 });
});
