import { codec, example, flag, int, layout, Refusal, uint } from "draftwright";
import { expect, test } from "vitest";
import { z } from "zod";
import { report, twoLanes } from "../../define/report.ts";
import { rowsOf } from "./printed.ts";

const shown = (of, input, print) => rowsOf(example({ id: "e", title: "E", of, input, print }), "example");
const fields = { node: uint(6), level: int(4, { scale: 0.5, unit: "dB" }), on: flag() };
const input = { node: 3, level: -1, on: true };
const lines = ["fieldsMsbFirst", "fieldsLsbFirst", "octetsLsbFirst", "octetsMsbFirst", "hex"];

test("a layout prints field by field, then as octets", () => {
  expect(shown(layout({ id: "x", title: "X", fields }), input, { lines })).toEqual([
    "Bit | Subfield | Value | Bits in transmission order",
    "B0–B5 | node | 3 | 110000",
    "B6–B9 | level | −1 dB | 0111",
    "B10 | on | 1 | 1",
    "Binary, MSb first per field [2×1] | 000011 1110 1 [2×1]",
    "Binary, LSb first per field [2×1] | 110000 0111 1 [2×1]",
    "Octets in binary, LSb first [2×1] | 11000001 111 [2×1]",
    "Octets in binary, MSb first [2×1] | 10000011 111 [2×1]",
    "Octets in hexadecimal [2×1] | 83 07 [2×1]",
  ]);
});

test("an MSb-first layout needs no turned octets, and field rows can be left out", () => {
  expect(shown(layout({ id: "x", title: "X", order: "msb-first", fields }), input, { fields: false })).toEqual([
    "| Value",
    "Octets in binary, MSb first | 00001111 101",
    "Octets in hexadecimal | 0f a0",
  ]);
});

test("a field of a nested layout is turned by its own order", () => {
  const inner = layout({ id: "i", title: "I", order: "msb-first", fields: { b: uint(4) } });
  const outer = layout({ id: "o", title: "O", fields: { a: uint(4), inner } });
  expect(shown(outer, { a: 1, inner: { b: 1 } }, { fields: false, lines: ["fieldsMsbFirst"] })[1]).toContain(
    "0001 0001",
  );
});

test("streams stand side by side, by their labels, with the author's own lines", () => {
  const own = [{ label: "Hex", show: "hex" }, undefined, { label: "Length", show: ({ bits }) => `*${bits.length}*` }];
  expect(shown(report, twoLanes, { output: true, stages: [], lines: own })).toEqual([
    "| Lane 1 [2×1] | Lane 2 [2×1]",
    "Size | 1 [2×1] | 0 [2×1]",
    "Entries [1×3] | Node 1 | 100 01 | Node 4 | 001 00",
    "Node 1 | 100 10 | Check | 1",
    "Check | 0 |  [2×1]",
    "Hex | 63 02 [2×1] | 48 [2×1]",
    "Length | *12* [2×1] | *7* [2×1]",
  ]);
});

test("stages print in order, all or some", () => {
  expect(shown(report, twoLanes)).toEqual([
    "Stage | Value",
    "Entries of lane 1 | 10001100 10",
    "Entries of lane 2 | 00100",
  ]);
  expect(shown(report, twoLanes, { stages: ["Entries of lane 2"] })).toHaveLength(2);
  expect(() => shown(report, twoLanes, { stages: ["Mapping"] })).toThrow('has no stage "Mapping"');
});

test("numbers print too", () => {
  const tones = codec({
    id: "c",
    title: "C",
    input: z.int(),
    encode: (count) => ({
      count,
      symbols: [
        [
          [Math.SQRT1_2, -0],
          [-1, 1e-17],
        ],
      ],
    }),
  });
  expect(shown(tones, 2)).toEqual(["| Value", "count | 2", "symbols.0 | (0.7071, 0) (−1, 0)"]);
});

test("a refused example is refused when it prints, not when it is defined", () => {
  const refused = example({ id: "e", title: "E", of: report, input: { lanes: [] } });
  expect(() => rowsOf(refused, "example")).toThrow(Refusal);
  expect(() => shown(report, twoLanes, { lines: ["octets"] })).toThrow('no line "octets"');
  expect(() => shown("report", twoLanes)).toThrow("not its id");
});

test("a scaled value prints with the digits that it needs, and a place with its symbol", () => {
  const symbols = { bits: 34, name: "W{n}", restart: true };
  const degrees = int(34, { scale: 2 ** -25, round: true });
  const place = layout({ id: "x", title: "X", symbols, fields: { a: degrees, b: degrees } });
  const [, first, second] = shown(place, { a: -33.8570095, b: 0.5 });
  expect(first).toContain("W1 B0–B33 | a | −33.8570095 |");
  expect(second).toContain("W2 B0–B33 | b | 0.5 |");
});
