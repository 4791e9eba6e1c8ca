import { choice, codec, crc, flag, layout, octets, optional, Refusal, repeat, reserved, uint } from "draftwright";
import { expect, test } from "vitest";
import { z } from "zod";
import { dice } from "../../src/support/dice.ts";
import { isLegal } from "../../src/verify/case.ts";
import { codecCases } from "../../src/verify/codecs.ts";
import { differenceOf } from "../../src/verify/difference.ts";
import { layoutCases } from "../../src/verify/layouts/cases.ts";
import { randomLayout } from "../define/frames/random-layouts.ts";
import { runs } from "../support/runs.ts";

const head = layout({
  id: "head",
  title: "Head",
  order: "msb-first",
  fields: {
    level: uint(4, { min: 2, max: 9 }),
    mode: choice(2, { slow: 0, fast: 2 }),
    long: flag(),
    spare: reserved(1),
    more: optional(uint(8), { when: { long: true, mode: "fast" } }),
    check: crc(8, { poly: 0x07 }),
  },
  rules: (rule) => [rule("not-seven", "A slow level is not 7.", ({ level, mode }) => level !== 7 || mode !== "slow")],
});
const { cases, unreached } = layoutCases(head, [], dice(1), 5);
const inputs = (direction: string, legal: boolean) =>
  cases.filter((one) => one.direction === direction && isLegal(one) === legal).map(({ input }) => input);

// CRC-8/SMBUS, bit by bit.
function hasRightCrc(octets: number[]) {
  let register = 0;
  for (const octet of octets) {
    register ^= octet;
    for (let bit = 0; bit < 8; bit++) register = ((register << 1) ^ (register & 0x80 ? 7 : 0)) & 0xff;
  }
  return register === 0;
}

test("legal cases reach each bound, choice and optional field", () => {
  const seen = (key: string) => new Set(inputs("encode", true).map((input) => input[key]));
  expect(unreached).toEqual([]);
  expect([...seen("level")]).toEqual(expect.arrayContaining([2, 9]));
  expect([...seen("more")]).toEqual(expect.arrayContaining([undefined, 0, 255]));
  expect(seen("mode")).toEqual(new Set(["slow", "fast"]));
});

test("an illegal value reaches the decoder with a right CRC, so that only its own check can refuse it", () => {
  const frames = inputs("decode", false).flatMap(({ hex }) =>
    hex ? [[...Buffer.from(hex.replaceAll(" ", ""), "hex")]] : [],
  );
  const firsts = frames
    .filter(hasRightCrc)
    .map(([first]) => ({ level: first >> 4, mode: (first >> 2) & 3, spare: first & 1 }));
  for (const wanted of [{ level: 1 }, { level: 10 }, { mode: 1 }, { mode: 3 }, { spare: 1 }, { level: 7, mode: 0 }])
    expect(firsts).toContainEqual(expect.objectContaining(wanted));
  expect(cases.filter((one) => !isLegal(one)).map(({ about }) => about)).toEqual(
    expect.arrayContaining(["check has a flipped bit", "one octet short", "one octet too long"]),
  );
});

test("a seed gives the same cases each time, and another seed others", () => {
  const again = (seed: number) => layoutCases(head, [], dice(seed), 5).cases.map(({ input }) => input);
  expect(again(1)).toEqual(cases.map(({ input }) => input));
  expect(again(2)).not.toEqual(again(1));
});

test("in random layouts of every kind of field, nine in ten goals are reached", () => {
  const all = Array.from({ length: runs(10) }, (_, seed) => layoutCases(randomLayout(seed), [], dice(seed), 2));
  const reached = new Set(all.flatMap((made, seed) => made.cases.map(({ about }) => `${seed} ${about}`))).size;
  expect(all.flatMap((made) => made.unreached).length).toBeLessThan(reached / 9);
});

test("an encoder must refuse a string or a list of a fixed length that is one off", () => {
  const fixed = layout({
    id: "fixed",
    title: "Fixed",
    fields: { key: octets(4), pair: repeat(uint(8), { count: 2 }) },
  });
  const refused = layoutCases(fixed, [], dice(1), 0).cases.filter((one) => !isLegal(one));
  expect(refused.map(({ about }) => about)).toEqual(
    expect.arrayContaining(["key has 3 octets", "key has 5 octets", "pair has 1 items", "pair has 3 items"]),
  );
});

test("a fraction may be off in its last digits, but not by a step", () => {
  const clock = layout({ id: "clock", title: "Clock", fields: { time: uint(40, { scale: 0.25 }) } });
  const one = { direction: "decode", about: "", input: {}, expected: { output: { time: 1e10 + 0.25 } } };
  expect(differenceOf(clock, one, { output: { time: 1e10 + 0.250002 } })).toBeUndefined();
  expect(differenceOf(clock, one, { output: { time: 1e10 + 0.5 } })).toMatchObject({ path: "time" });
});

test("a codec's cases have other bits than its example, in each size, and say which size they miss", () => {
  const mapper = codec({
    id: "mapper",
    input: z.object({ size: z.literal([8, 16, 99]), bits: z.string(), note: z.int().optional() }),
    encode({ size, bits }) {
      if (size === 99) throw new Refusal("This size is for later.");
      if (bits.length !== 2 * size) throw new Refusal(`It takes ${2 * size} bits.`);
      return { ones: bits.replaceAll("0", "").length };
    },
  });
  const made = codecCases(mapper, [{ size: 8, bits: "0".repeat(16), note: 1 }], dice(1), 50);
  const legal = made.cases.filter(isLegal).map(({ input }) => input);
  expect(new Set(legal.map(({ size }) => size))).toEqual(new Set([8, 16]));
  expect(legal.some(({ size, bits }) => size === 8 && bits.includes("1"))).toBe(true);
  expect(made.cases.filter(({ input }) => typeof input.note === "object")).toEqual([]);
  expect(made.unreached).toEqual(["size is 99 and all is legal"]);
});
