// The vectors are from the worked example of IEEE 802.11a, Annex G, as jgaeddert/liquid-wlan lists it.
import fc from "fast-check";
import { expect, test } from "vitest";
import { bccEncode, dataBitsIn, puncture } from "../../spec/common/bcc.ts";
import { mapBits, normalize } from "../../spec/common/constellation.ts";
import { interleave } from "../../spec/common/interleaver.ts";
import { duplicate, PILOT_TONES, PILOT_VALUES, pilotPolarity, placeTones } from "../../spec/common/ofdm.ts";

const signal = {
  bits: "101100010011000000000000",
  coded: "110100011010000100000010001111100111000000000000",
  interleaved: "100101001101000000010100100000110010010010010100",
};
const data = {
  bits: "011011000001100110001001100011110110100000100001111101001010010101100001010011111101011110101110001001000000110011110011001110101110010010111100",
  coded:
    "001010110000100010100001111100001001110110110101100110100001110101001010111110111110100011000010100011111100000011001000011100111100000001000011111000000001100111100000110100111110101110110010",
  interleaved:
    "011101111111000011101111110001000111001100000000101111110001000100010000100110100001110100010010011011100011100011110101011010010001101101101011100110000100001100000000000011011011001101101101",
};

test("the SIGNAL field is encoded and interleaved as in Annex G", () => {
  expect(bccEncode(signal.bits)).toBe(signal.coded);
  expect(interleave(signal.coded, 16)).toBe(signal.interleaved);
});

test("the first DATA symbol, at rate 3/4 with 16-QAM, is as in Annex G", () => {
  expect(puncture(bccEncode(data.bits), "3/4")).toBe(data.coded);
  expect(interleave(data.coded, 16, 4)).toBe(data.interleaved);
  const points = normalize(mapBits(data.interleaved, "16-QAM"), "16-QAM");
  const tones = placeTones({ size: 64, edge: 26, pilots: PILOT_TONES }, points, PILOT_VALUES, pilotPolarity(1));
  const rounded = tones.map((point) => point.map((value) => Number(value.toFixed(3))));
  expect(rounded.slice(5, 12)).toEqual([
    [0, 0],
    [-0.316, 0.316],
    [-0.316, 0.316],
    [0.316, 0.316],
    [-0.949, -0.949],
    [0.316, 0.949],
    [1, 0],
  ]);
  expect([rounded[32], rounded[53]]).toEqual([
    [0, 0],
    [-1, 0],
  ]);
});

test("rate 2/3 drops every second B bit, and only whole data bits count", () => {
  expect(puncture("abcdefgh", "2/3")).toBe("abcefg");
  expect([dataBitsIn(312, "2/3"), dataBitsIn(104, "3/4"), dataBitsIn(51, "1/2")]).toEqual([208, 78, 25]);
});

test("the levels of 64-QAM are Gray coded", () => {
  const axis = ["000", "001", "011", "010", "110", "111", "101", "100"];
  expect(mapBits(axis.map((bits) => `${bits}110`).join(""), "64-QAM")).toEqual(
    [-7, -5, -3, -1, 1, 3, 5, 7].map((i) => [i, 1]),
  );
});

test("the pilot polarity starts as published and repeats after 127 symbols", () => {
  const start = [1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, -1];
  expect(start.map((_, n) => pilotPolarity(n))).toEqual(start);
  expect(start.map((_, n) => pilotPolarity(n + 127))).toEqual(start);
});

test("segments take turns and are rotated by gamma", () => {
  expect(duplicate([[[1, 2]], [[3, 4]]], 2)).toEqual([
    [1, 2],
    [-4, 3],
  ]);
  expect(duplicate([[[1, 0]], [[3, 0]]], 8).map(([i]) => i)).toEqual([1, -3, -1, -3, 1, -3, -1, -3]);
});

test("a tail returns the encoder to zero, so blocks can be encoded one by one", () => {
  const block = fc.stringMatching(/^[01]*$/).map((bits) => `${bits}000000`);
  fc.assert(fc.property(block, block, (a, b) => bccEncode(a + b) === bccEncode(a) + bccEncode(b)));
});

test("bits that do not fill the interleaver are an error", () => {
  expect(() => interleave("0".repeat(50), 17)).toThrow("50 bits do not fill 17 columns");
});
