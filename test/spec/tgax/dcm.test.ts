import { expect, test } from "vitest";
import { dcmDataSymbol } from "../../../spec/tgax/definitions/dcm/data-symbol.ts";
import { mapWithDcm } from "../../../spec/tgax/definitions/dcm/mapping.ts";
import { dcmParameters } from "../../../spec/tgax/definitions/dcm/parameters.ts";

test("the upper half follows the three mappings", () => {
  expect(mapWithDcm("11", "BPSK").map(([i]) => i)).toEqual([1, 1, 1, -1]);
  expect(mapWithDcm("111", "BPSK").map(([i]) => i)).toEqual([1, 1, 1, -1, 1, -1]);
  expect(mapWithDcm("01", "QPSK")).toEqual([
    [-1, 1],
    [-1, -1],
  ]);
  expect(mapWithDcm("0111", "16-QAM")).toEqual([
    [-1, 1],
    [3, 1],
  ]);
});

test("the parameter table prints the published numbers", () => {
  const lines = dcmParameters.grid().body.map((cells) => cells.map(({ text }) => text).join(" "));
  expect(lines[2]).toBe("106 102 51 51 25 102 51 204 102 204 153");
  expect(lines[3]).toBe("242 234 117 117 58 234 117 468 234 468 351");
  expect(lines[6]).toBe("2×996 1960 980 980 490 1960 980 3920 1960 3920 2940");
});

test.each([
  [106, 1, 50, 1],
  [242, 1, 116, 1],
  [106, 2, 51, 0],
  [52, 1, 24, 0],
])("a %i-tone RU with %i streams takes %i bits and %i padding bits at MCS 0", (size, nsts, length, padding) => {
  const { tones } = dcmDataSymbol.encode({ size, nsts, mcs: 0, codedBits: "1".repeat(length) });
  // The interleaver leaves the last bit last.
  expect(tones.slice(0, tones.length / 2).map(([i]) => i)).toEqual([
    ...Array(length).fill(1),
    ...Array(padding).fill(-1),
  ]);
  expect(() => dcmDataSymbol.encode({ size, nsts, mcs: 0, codedBits: "1".repeat(length + 1) })).toThrow(
    `takes ${length} bits`,
  );
});

test.each([
  [{ mcs: 2 }, "DCM shall be used only with one of MCS 0, 1, 3, 4."],
  [{ nsts: 3 }, "DCM shall be used with at most 2 spatial streams."],
  [{ users: 2 }, "DCM shall not be used with MU-MIMO"],
  [{ stbc: true }, "DCM shall not be used with STBC."],
])("refuses %o with its rule", (change, sentence) => {
  expect(() => dcmDataSymbol.encode({ size: 26, mcs: 0, codedBits: "0".repeat(12), ...change })).toThrow(sentence);
});
