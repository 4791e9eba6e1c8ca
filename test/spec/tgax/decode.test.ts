import fc from "fast-check";
import { expect, test } from "vitest";
import { example1 } from "../../../spec/tgax/definitions/annex/examples.ts";
import { heSigB } from "../../../spec/tgax/definitions/he-sig-b/codec.ts";
import { block, decodeOutput, legalPpdu, lsbFirst } from "./support.ts";

const received = (bandwidth: number, channels: string[], more = {}) =>
  heSigB.decode({ bandwidth, contentChannels: channels.map((bits) => ({ bits })), ...more });
const common = (codes: number[], center = "") => block(codes.map((code) => lsbFirst(code, 8)).join("") + center);
const field = (staId: number, rest = "0000000000") => lsbFirst(staId, 11) + rest;

test("a legal allocation, its RUs in any order, comes back from its bits and from its octets", () => {
  fc.assert(
    fc.property(legalPpdu, fc.constantFrom("bits", "hex"), (input, form) => {
      const { contentChannels } = heSigB.encode({ ...input, rus: input.rus.toReversed() });
      expect(new Set(contentChannels.map(({ length }) => length)).size).toBe(1);
      expect(contentChannels[0].length % 4).toBe(0);
      expect(
        decodeOutput(
          input,
          contentChannels.map((channel) => ({ [form]: channel[form] })),
        ),
      ).toEqual(input);
    }),
    { numRuns: 200 },
  );
});

test("published example 3 decodes to its allocation, also with more padding", () => {
  const contentChannels = [{ hex: "d0 73 1a 60 6d a2 03 00 00 00" }, { hex: "73730E0000000000" }];
  expect(heSigB.decode({ bandwidth: 80, contentChannels }).rus).toEqual([
    {
      size: 996,
      index: 1,
      split: [1, 0],
      users: [{ staId: 1452, nsts: 2, mcs: 8, coding: "ldpc", beamformed: true, dcm: false }],
    },
  ]);
});

test("any bits after the STA-ID 2046 of an MU-MIMO User field survive", () => {
  const arbitrary = fc.stringMatching(/^[01]{10}$/);
  fc.assert(
    fc.property(arbitrary, fc.option(arbitrary), (first, second) => {
      const sent = block(field(2046, first) + (second ? field(2046, second) : field(7, "1000110001")));
      const decoded = received(20, [sent], { compressed: true, users: 2 });
      expect(heSigB.encode(decoded).contentChannels[0].bits).toBe(sent);
    }),
  );
});

test("a wrong bit that the CRC can see is refused, and its block is named first", () => {
  const sent = heSigB.encode(example1.input).contentChannels.map(({ bits }) => bits);
  const blocks = [
    ["Common field", 0, 27],
    ["User Block field 1", 27, 79],
    ["User Block field 2", 79, 131],
  ] as const;
  for (const [channel, bits] of sent.entries()) {
    for (const [name, start, end] of blocks) {
      for (let at = start; at < end; at++) {
        const flipped = `${bits.slice(0, at)}${1 - Number(bits[at])}${bits.slice(at + 1)}`;
        // Four bits of an 8-bit CRC miss some single errors, such as one in the last bit that they cover.
        if (block(flipped.slice(start, end - 10)) === flipped.slice(start, end)) continue;
        const place = new RegExp(`^HE-SIG-B content channel ${channel + 1}, ${name}`);
        expect(() => received(80, sent.with(channel, flipped))).toThrow(place);
      }
    }
  }
});

test.each([
  ["a reserved value", 20, [common([216])], "segment-has-value"],
  ["an RU wider than the PPDU", 20, [common([114])], "ru-in-tone-plan"],
  ["channels that disagree on an RU", 40, [common([114]), common([113])], "same-ru-in-all-subfields"],
  ["center bits that differ", 80, [common([113, 113], "0"), common([113, 113], "1")], "center-bits-equal"],
  ["users in the second subfield", 80, [common([115, 208], "0"), common([115, 115], "0")], "second-subfield-empty"],
  ["nine users", 40, [common([207]), common([200])], "mu-mimo-users"],
  [
    "a center RU inside a 996-tone RU",
    80,
    [common([115, 115], "1") + block(field(1)), common([115, 115], "1")],
    "rus-disjoint",
  ],
  [
    "two spatial configurations",
    20,
    [common([193]) + block(field(1) + field(2, "1000000000"))],
    "same-spatial-configuration",
  ],
  [
    "a reserved spatial configuration",
    20,
    [common([193]) + block(field(1, "0101000000") + field(2, "0101000000"))],
    "same-spatial-configuration",
  ],
  ["one STA twice", 20, [common([193]) + block(field(1) + field(1))], "one-ru-per-sta"],
  ["a missing channel", 40, [common([113])], "40 MHz has 2, not 1"],
  ["too few bits", 20, [common([192])], "end too soon"],
  ["a block that nothing announced", 20, [common([113]) + block(field(1))], "not all zeros"],
])("refuses %s", (_, bandwidth, channels, reason) => {
  expect(() => received(bandwidth, channels)).toThrow(reason);
});

test("a compressed field needs the right number of users", () => {
  const channels = [block(field(1)), block(field(2))];
  expect(received(40, channels, { compressed: true, users: 2 }).rus[0].split).toEqual([1, 1]);
  expect(() => received(40, channels, { compressed: true })).toThrow('needs "users"');
  expect(() => received(40, channels, { compressed: true, users: 1 })).toThrow("not all zeros");
  expect(() => received(40, channels, { compressed: true, users: 1e9 })).toThrow("at most 8 users");
});
