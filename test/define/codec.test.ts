import { bits, codec, layout, Refusal, uint } from "draftwright";
import { expect, test } from "vitest";
import { z } from "zod";
import { report, twoLanes } from "./report.ts";

const sent = {
  lanes: [
    { bits: "110001100100", hex: "63 02" },
    { bits: "0001001", hex: "48" },
  ],
};

test("streams are found in the output, with their labels", () => {
  const { output, streams, stages } = report.run(twoLanes);
  expect(output).toEqual(sent);
  expect(streams.map(({ path, label }) => [path, label])).toEqual([
    ["lanes.0", "Lane 1"],
    ["lanes.1", "Lane 2"],
  ]);
  expect(streams[1].spans.map(({ start, layout, field, group }) => [start, layout, field, group.join("/")])).toEqual([
    [0, undefined, "Size", "Size"],
    [1, "entry", "node", "Entries/Node 4"],
    [4, "entry", "level", "Entries/Node 4"],
    [6, "trailer", "check", "Entries/Check"],
  ]);
  expect(stages[1]).toEqual({ label: "Entries of lane 2", value: "00100" });
});

test("decoding gives the input back, and inspection the encoder's record", () => {
  expect(report.decodeJson({ lanes: [{ hex: "63 02" }, { bits: "0001001" }] })).toEqual(twoLanes);
  expect(report.inspect(sent).streams).toEqual(report.run(twoLanes).streams);
});

test("a bad CRC names its block, and comes before the faults that it explains", () => {
  const received = { lanes: [{ bits: "0001001" }, { bits: "0001110" }] };
  expect(() => report.decode(received)).toThrow(
    /^Lane 2, Entries, Check: Bad CRC.*Lane 2, Entries, Node 4: level has the reserved value 3/,
  );
  expect(report.inspect(received).problems.map(({ stream, start }) => [stream, start])).toEqual([
    ["lanes.1", 6],
    ["lanes.1", 4],
  ]);
});

test("a refusal is led by the label of the part that it is about", () => {
  expect(() => report.run({ lanes: [[{ node: 1 }], [{ node: 2, level: 3 }]] })).toThrow(/^Node 2: level must be/);
  expect(() => report.decode({ lanes: [{ hex: "48" }, { hex: "4x" }] })).toThrow(/^Lane 2: hex: "x" is not/);
});

test("short and long streams are refused", () => {
  expect(() => report.decode({ lanes: [{ bits: "00" }] })).toThrow("Lane 1: The bits end too soon");
  expect(() => report.decode({ lanes: [{ hex: "48" }, { hex: "48 00" }] })).toThrow("Lane 2: 9 bits follow");
});

test("rules refuse with their sentences", () => {
  expect(() => report.run({ lanes: [] })).toThrow("A report shall have two lanes.");
  expect(() => report.decode({ lanes: [{ hex: "48" }] })).toThrow("A report shall have two lanes.");
  expect(() => report.run({ lanes: [[{ node: 1 }], [{ node: 7 }]] })).toThrow(
    "Lane 2: Node 7 shall not report. (rule not-last)",
  );
});

test("a misspelt key does not fall back to a default, and all faults are told", () => {
  const run = () => report.run({ lanes: [[{ node: 1, levle: 2 }], [{ level: "1" }]] });
  expect(run).toThrow(Refusal);
  expect(run).toThrow(/lanes.0.0: Unrecognized key: "levle".*lanes.1.0.node is missing.*lanes.1.0.level: .*given "1"/);
});

const leaf = z.object({ a: z.int().default(0) });
const tree = z.object({
  a: z.int().default(0),
  get next() {
    return tree.optional();
  },
});

test.each([
  ["optional", leaf.optional(), (v) => v],
  ["default", leaf.default({ a: 1 }), (v) => v],
  ["union", z.union([z.string(), leaf]), (v) => v],
  ["discriminated union", z.discriminatedUnion("k", [leaf.extend({ k: z.literal("x") })]), (v) => ({ ...v, k: "x" })],
  ["tuple", z.tuple([leaf]), (v) => [v]],
  ["record", z.record(z.string(), leaf), (v) => ({ key: v })],
  ["transform", leaf.transform(({ a }) => ({ renamed: a })), (v) => v],
  ["refinement", leaf.refine(({ a }) => a < 5), (v) => v],
  ["lazy", z.lazy(() => leaf), (v) => v],
  ["recursive", tree, (v) => ({ next: { next: v } })],
  ["intersection", z.intersection(leaf, z.object({ b: z.int() })), (v) => ({ ...v, b: 1 })],
])("a schema is strict inside a %s, and otherwise unchanged", (_, input, wrap) => {
  const echo = codec({ id: "c", title: "C", input, encode: (value) => value });
  expect(echo.encode(wrap({ a: 1 }))).toEqual(input.parse(wrap({ a: 1 })));
  expect(() => echo.encode(wrap({ a: 1, typo: 1 }))).toThrow(Refusal);
});

test("checks and defaults of a schema stay", () => {
  const input = z.object({ a: z.int().max(3).default(2) }).refine(({ a }) => a !== 1, "One is taken.");
  const echo = codec({ id: "c", title: "C", input, encode: (value) => value });
  expect(echo.encode({})).toEqual({ a: 2 });
  expect(() => echo.encode({ a: 4 })).toThrow("a: Too big");
  expect(() => echo.encode({ a: 1 })).toThrow("One is taken.");
});

test("joined bits form octets as their layouts do", () => {
  const nibble = layout({ id: "n", title: "N", order: "msb-first", fields: { v: uint(4) } });
  expect(bits([bits("1000"), nibble.encode({ v: 1 })]).hex).toBe("81");
  expect(bits("1000 0010").hex).toBe("41");
  expect(`${bits("1000")}01`).toBe("100001");
  expect(() => bits([5])).toThrow("joins encoded bits and strings");
});

test("a codec without a decoder says so, and an author's slip is no refusal", () => {
  const plain = { id: "c", title: "C", input: z.int(), encode: () => bits("1") };
  expect(() => codec(plain).decodeJson({ bits: "1" })).toThrow('The codec "c" has no decoder.');
  expect(() => codec({ ...plain, decode: () => null.x }).decodeJson({ bits: "1" })).toThrow(TypeError);
  expect(() => codec({ ...plain, input: { a: z.int() } })).toThrow("zod schemas");
});
