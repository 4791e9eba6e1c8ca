import { describe, expect, test } from "vitest";
import { example1, example2, example3 } from "../../../spec/tgax/definitions/annex/examples.ts";
import { heSigB } from "../../../spec/tgax/definitions/he-sig-b/codec.ts";
import { block, lsbFirst, ru, user } from "./support.ts";

test.each([
  [
    example1,
    "c9 c0 1f 08 2d a9 a2 a5 94 01 d2 26 31 5a 18 02 00",
    "72 c3 07 28 2d 20 a6 85 63 81 d3 82 81 5a 28 12 00",
  ],
  [example2, "a9 0d 53 b5 71 32 00", "ab 0d 54 01 00 00 00"],
  [example3, "d0 73 1a 60 6d a2 03 00", "73 73 0e 00 00 00 00 00"],
])("Annex Z example %$ gives the published octets", ({ input }, first, second) => {
  expect(heSigB.encode(input).contentChannels.map(({ hex }) => hex)).toEqual([first, second]);
});

/** Each channel as its RU Allocation values, its center bit and its STA-IDs. */
function outline(input) {
  return heSigB.encode(input).contentChannels.map(({ spans }) => {
    const values = (field: string) => spans.filter((span) => span.field.startsWith(field)).map(({ value }) => value);
    return [values("ruAllocation"), values("center26"), values("staId")];
  });
}

describe("what goes in which content channel", () => {
  test.each([
    [
      "an empty segment",
      40,
      [ru(242, 2, [1])],
      [
        [[113], [], []],
        [[192], [], [1]],
      ],
    ],
    ["an unused middle RU", 20, [ru(106, 2, [4, 5, 6]), ru(106, 1, [1, 2])], [[[102], [], [1, 2, 4, 5, 6]]]],
    [
      "a middle RU for no STA",
      20,
      [ru(106, 1, [1, 2]), ru(26, 5, [{ staId: 2046 }]), ru(106, 2, [3])],
      [[[136], [], [1, 2, 2046, 3]]],
    ],
    [
      "the default split",
      40,
      [ru(484, 1, [1, 2, 3])],
      [
        [[201], [], [1, 2]],
        [[200], [], [3]],
      ],
    ],
    [
      "all users in channel 2",
      40,
      [ru(484, 1, [1, 2], [0, 2])],
      [
        [[114], [], []],
        [[201], [], [1, 2]],
      ],
    ],
    [
      "a wide RU without users",
      40,
      [ru(484, 1, [], [0, 0])],
      [
        [[114], [], []],
        [[114], [], []],
      ],
    ],
    [
      "the center RU at 80 MHz",
      80,
      [ru(26, 19, [9]), ru(242, 3, [1])],
      [
        [[113, 192], [true], [1, 9]],
        [[113, 113], [true], []],
      ],
    ],
    [
      "the upper center RU at 160 MHz",
      160,
      [ru(26, 56, [9]), ru(242, 8, [3]), ru(996, 1, [1, 2])],
      [
        [[208, 115, 113, 113], [false], [1]],
        [[208, 115, 113, 192], [true], [2, 3, 9]],
      ],
    ],
    [
      "the lower center RU at 160 MHz",
      160,
      [ru(26, 19, [9]), ru(996, 2, [1], [0, 1])],
      [
        [[113, 113, 115, 115], [true], [9]],
        [[113, 113, 208, 115], [false], [1]],
      ],
    ],
    [
      "26-tone RUs counted past the center one",
      80,
      [ru(106, 5, [1]), ru(26, 24, [2]), ru(52, 11, [3]), ru(26, 27, [4]), ru(26, 28, [5])],
      [
        [[113, 80], [false], [1, 2, 3, 4, 5]],
        [[113, 113], [false], []],
      ],
    ],
  ])("%s", (_, bandwidth, rus, channels) => {
    expect(outline({ bandwidth, rus })).toEqual(channels);
  });

  test("a compressed 2×996-tone RU has no Common field", () => {
    const input = { bandwidth: 160, compressed: true, rus: [ru(1992, 1, [1, 2, 3, 4, 5])] };
    expect(outline(input)).toEqual([
      [[], [], [1, 2, 3]],
      [[], [], [4, 5]],
    ]);
  });
});

test("a lone user has the non-MU-MIMO User field even when compressed, and the other channel only padding", () => {
  const only = user(5, { nsts: 2, mcs: 3, dcm: true, beamformed: true, coding: "ldpc" });
  const { contentChannels } = heSigB.encode({ bandwidth: 40, compressed: true, rus: [ru(484, 1, [only])] });
  expect(contentChannels.map(({ bits }) => bits)).toEqual([
    `${block(`${lsbFirst(5, 11)}1001110011`)}0`,
    "0".repeat(32),
  ]);
});
