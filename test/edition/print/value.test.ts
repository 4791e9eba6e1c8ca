import { choice, constant, example, layout, reserved, table, uint } from "draftwright";
import { expect, test } from "vitest";
import { ieeeStyle } from "../../../src/document/house-style.ts";
import { printValue } from "../../../src/edition/print/index.ts";

const inner = layout({ id: "inner", title: "Inner", fields: { mode: choice(2, { slow: 0, fast: 3 }) } });
const head = layout({ id: "head", title: "Head", fields: { lanes: uint(3, { offset: 1 }), bits: uint(3), inner } });
const all = {
  head,
  sized: layout({
    id: "sized",
    title: "Sized",
    parameters: { band: { values: [2, 4] } },
    fields: ({ band }) => ({ rate: uint(4), spare: reserved(band) }),
  }),
  slot: constant({ id: "slot", value: { short: 8, offsets: [-1, 2] }, unit: "µs" }),
  rates: table({ id: "rates", title: "Rates", rows: [{ code: 5 }], columns: [{ heading: "Code", cell: "code" }] }),
  first: example({ id: "first", title: "First", of: head, input: { lanes: 2, bits: 0, inner: { mode: "fast" } } }),
};

function value(path) {
  const [id, ...rest] = path.split(".");
  return printValue(all[id], rest, ieeeStyle).replaceAll("\u00a0", " ");
}

test.each([
  ["head.bits", "8"],
  ["head.octets", "1"],
  ["head.lanes.position", "B0–B2"],
  ["head.lanes.max", "8"],
  ["head.fields.bits.first", "B3"],
  ["head.inner.mode.last", "B7"],
  ["head.inner.mode.fast", "3"],
  ["sized.4.bits", "8"],
  ["sized.2.spare.position", "B4–B5"],
  ["sized.rate.bits", "4"],
  ["slot.short", "8 µs"],
  ["slot.offsets", "−1, 2 µs"],
  ["slot.offsets.length", "2"],
  ["rates.rows.length", "1"],
  ["rates.rows.0.code", "5"],
  ["first.hex", "c1"],
  ["first.input.lanes", "2"],
])("%s is %s", (path, text) => {
  expect(value(path)).toBe(text);
});

test.each([
  ["head.lane.bits", '"head" has no value "lane". Did you mean "lanes"?'],
  ["head.lanes", '"head.lanes" is no single value to print. It has name, bits, position'],
  ["slot.short.value", "Write :value[slot.short]."],
  ["sized.bits", '"sized" has no value "bits"'],
  ["slot.constructor", 'has no value "constructor"'],
])("%s is an error", (path, message) => {
  expect(() => value(path)).toThrow(message);
});
