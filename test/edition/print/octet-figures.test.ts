import { expect, test } from "vitest";
import { parseInline } from "../../../src/document/dialect/parse.ts";
import { stringifySource } from "../../../src/document/dialect/stringify.ts";
import { ieeeStyle } from "../../../src/document/house-style.ts";
import { printView } from "../../../src/edition/print/index.ts";
import { layout, repeat, uint } from "../../../src/index.ts";

const context = { style: ieeeStyle, inline: (text) => parseInline(text, "a.md").children, blocks: () => [] };
const drawn = (options) => printView(layout({ id: "a", title: "A", ...options }), "figure", context)[0].children[0];
const cellText = ({ children, colSpan = 1 }) => `${stringifySource(children).trim().replace(/\s+/g, " ")}/${colSpan}`;
const list = { count: uint(8), items: repeat(uint(8), { count: "count" }) };

test("a figure in octets has no positions", () => {
  const { unit, boxes } = drawn({ figureForm: "octets", fields: { address: uint(48), ...list } });
  expect([unit, ...boxes.map(({ first, width }) => first + width)]).toEqual(["Octets:", "6", "1", "m"]);
});

test("an octet grid cuts a field at the edges of octets, and gives whole octets one row", () => {
  const fields = { kind: uint(3), wide: uint(23), rest: uint(6) };
  const { children } = drawn({ figureForm: "grid-7-0", order: "msb-first", fields });
  expect(children.map((row) => row.children.map(cellText).join(" | "))).toEqual([
    "7/1 | 6/1 | 5/1 | 4/1 | 3/1 | 2/1 | 1/1 | 0/1 | /1",
    "kind/3 | wide/5 | octet 1/1",
    "wide (continued)/8 | octet 2 octet 3/1",
    "wide (continued)/2 | rest/6 | octet 4/1",
  ]);
});

test.each([
  [{ figureForm: "grid", fields: { a: uint(8) } }, /figureForm is one of/],
  [{ figureForm: "octets", fields: { a: uint(12) } }, /"a" has 12 bits/],
  [{ figureForm: "grid-8-1", fields: { a: uint(8) } }, /order is lsb-first/],
  [{ figureForm: "grid-8-1", order: "msb-first", fields: { a: uint(9) } }, /9 bits do not fill/],
  [{ figureForm: "grid-8-1", order: "msb-first", fields: { ...list, end: uint(8) } }, /"items" has no fixed width/],
])("a form that would misdraw the layout is refused: %#", (options, message) => {
  expect(() => drawn(options)).toThrow(message);
});
