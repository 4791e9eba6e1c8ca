import { bitPattern, bits, codec, Refusal, table } from "draftwright";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";

const rows = [
  { code: 0, band: "low", lanes: [1, 1] },
  { code: 1, band: "low", lanes: [2, 1] },
  { code: 2, band: "high", lanes: [1, 1] },
];
const made = (columns, more = {}) => table({ id: "t", title: "T", rows, columns, ...more });
const modes = made([{ heading: "Code", cell: "code" }]);

test("rows are found by any of their values", () => {
  expect(modes.get({ code: 2 }).band).toBe("high");
  expect(modes.get({ lanes: [1, 1], band: "low" }).code).toBe(0);
  expect(modes.get((row) => row.lanes[0] === 2).code).toBe(1);
  expect(modes.find({ code: "2" })).toBeUndefined();
});

test("no row, or two, is refused", () => {
  expect(() => modes.get({ code: 3 })).toThrow(new Refusal('The table "t" has no row with {"code":3}.'));
  expect(() => modes.find({ band: "low" })).toThrow('more than one row with {"band":"low"}: rows 1 and 2');
  expect(() => modes.get(() => true)).toThrow("more than one row");
  expect(() => modes.find({ cod: 1 })).toThrow('has the key "cod"');
});

test("a run records the rows that it looked up", () => {
  const encode = (code) => bits(modes.get({ code }).band === "low" ? "0" : "1");
  const band = codec({ id: "c", title: "C", input: z.int(), encode });
  expect(band.run(2).lookups).toEqual([{ table: "t", row: 2 }]);
  expect(band.run(0).lookups).toEqual([{ table: "t", row: 0 }]);
});

test("headings that agree share a cell", () => {
  const { head } = made(["A", ["B", "1"], ["B", "2"], ["C", "2"]].map((heading) => ({ heading, cell: "code" }))).grid();
  expect(head).toEqual([
    [{ text: "A", rowSpan: 2 }, { text: "B", colSpan: 2 }, { text: "C" }],
    [{ text: "1" }, { text: "2" }, { text: "2" }],
  ]);
});

test("equal cells merge, but not across the end of one to their left", () => {
  const columns = [
    { heading: "", cell: "band", merge: true },
    { heading: "", cell: () => "x", merge: true },
    { heading: "", cell: "lanes" },
  ];
  expect(made(columns).grid().body).toEqual([
    [{ text: "low", rowSpan: 2 }, { text: "x", rowSpan: 2 }, { text: "1, 1" }],
    [{ text: "2, 1" }],
    [{ text: "high" }, { text: "x" }, { text: "1, 1" }],
  ]);
});

test("covered cells are left out, and a span must fit", () => {
  const spanning = (span) =>
    made([
      { heading: "", cell: (row) => (row.code === 1 ? { text: -1, ...span } : "a") },
      { heading: "", cell: "code" },
    ]).grid().body;
  expect(spanning({ colSpan: 2, rowSpan: 2 })).toEqual([
    [{ text: "a" }, { text: "0" }],
    [{ text: "−1", colSpan: 2, rowSpan: 2 }],
    [],
  ]);
  expect(() => spanning({ colSpan: 3 })).toThrow("line 2 runs into another or out of the table");
  expect(() => spanning({ rowSpan: 3 })).toThrow("out of the table");
});

test("a group prints as one line from the rows that are looked up", () => {
  const cell = (_, group) =>
    bitPattern(
      2,
      group.map(({ code }) => code),
      "y",
    );
  expect(made([{ heading: "", cell }], { groupBy: (row) => row.band }).grid().body).toEqual([
    [{ text: "0y:sub[0]" }],
    [{ text: "10" }],
  ]);
});

test("a pattern counts each letter down, and stands for exactly its codes", () => {
  const codes = Array.from({ length: 16 }, (_, index) => 96 + index);
  expect(bitPattern(8, codes, "yyzz").replace(/:sub|\W/g, "")).toBe("0110y1y0z1z0");
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(7), { minLength: 1 }), (some) => {
      let pattern = "";
      try {
        pattern = bitPattern(3, some).replace(/x:sub\[\d\]/g, ".");
      } catch (error) {
        expect(error.message).toContain("No one pattern");
        return;
      }
      const matched = [0, 1, 2, 3, 4, 5, 6, 7].filter((code) => code.toString(2).padStart(3, "0").match(pattern));
      expect(matched).toEqual(some.toSorted());
    }),
  );
});

test.each([
  [() => made([{ heading: "A", cell: "cod" }]), 'column for "cod", which no row has'],
  [() => made([{ cell: "code" }]), 'needs "heading"'],
  [() => made([{ heading: "A", cell: (row) => row }]).grid(), "a cell cannot print"],
  [() => made([{ heading: "A", cell: () => Number.NaN }]).grid(), "a cell cannot print NaN"],
  [() => made([{ heading: "A", cell: "code" }], { rows: [[1, 2]] }), "each row is a record"],
])("an author's mistake is named: %#", (make, message) => {
  expect(make).toThrow(message);
});
