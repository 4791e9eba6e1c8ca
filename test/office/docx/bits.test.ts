import { expect, test } from "vitest";
import { parseBitRange } from "../../../src/office/docx/bits/cells.ts";
import { bitFaults } from "../../../src/office/docx/bits/faults.ts";
import { readBitLayouts } from "../../../src/office/docx/bits/read.ts";
import { readDocx } from "../../../src/office/docx/read.ts";
import { cell, span, table, wordFile } from "../../support/word-fixture.ts";

function layouts(rows: string[][]) {
  const [block] = readDocx(wordFile(table(rows)), "a.docx", { revisions: "accept" }).body;
  return readBitLayouts(block);
}
const fields = (layout) => layout.fields.map(({ name, range, width }) => [name, range?.first, range?.last, width]);
const HEADER = ["Bit", "Subfield", "Number of bits", "Description"];
const starts = (text: string) => cell(text, '<w:vMerge w:val="restart"/>');
const merged = cell("", "<w:vMerge/>");

test.each(["B7–B15", "B7-15", "B7B 15", "B7 B15", "b7 - b15", "7 to 15", "Bits 7..15", "[7:15]"])(
  "reads the range %s",
  (text) => {
    expect(parseBitRange(text)).toEqual({ first: 7, last: 15 });
  },
);

test("reads a field table with its mistakes, and names each", () => {
  const [layout] = layouts([
    HEADER,
    ["B0–B3", "Kind", "4", ""],
    ["B3–B5", "Rate", "3", ""],
    ["B8–B9", "Gain", "3(#7)", ""],
  ]);
  expect(fields(layout)).toEqual([
    ["Kind", 0, 3, 4],
    ["Rate", 3, 5, 3],
    ["Gain", 8, 9, 3],
  ]);
  expect(bitFaults(layout).map(({ kind, row }) => [kind, row])).toEqual([
    ["overlap", 3],
    ["width", 4],
    ["gap", 4],
  ]);
  expect(bitFaults(layout)[2].message).toBe('No field has B6–B7, between "Rate" and "Gain".');
});

test("a table that counts downwards, or has a field of no fixed place, has no fault", () => {
  expect(
    layouts([
      ["Bits", "Field"],
      ["7:4", "High"],
      ["3:0", "Low"],
    ]).flatMap(bitFaults),
  ).toEqual([]);
  const [layout] = layouts([HEADER, ["B0", "A", "1", ""], ["B1–Bn", "B", "variable", ""], ["B9", "C", "1", ""]]);
  expect([bitFaults(layout), layout.whole]).toEqual([[], false]);
});

test("each column of places is a layout, and the total is no field", () => {
  const found = layouts([
    [starts("Field"), span(2, "Bit Allocation (number of bits)")],
    [merged, "Narrow", "Wide"],
    ["Rate", "B0-B3 (4)", "B0-B4 (5)"],
    ["Tail", "B4-9 (6)", "B5-B10 (6)"],
    ["Total # bits", "10", "11"],
  ]);
  expect(found.map((layout) => [layout.label, fields(layout)])).toEqual([
    [
      "Narrow",
      [
        ["Rate", 0, 3, 4],
        ["Tail", 4, 9, 6],
      ],
    ],
    [
      "Wide",
      [
        ["Rate", 0, 4, 5],
        ["Tail", 5, 10, 6],
      ],
    ],
  ]);
});

test("a group of rows may count from 0 again, or count on", () => {
  const found = layouts([
    ["Part", "Bit", "Field"],
    [starts("First"), "B0", "A"],
    [merged, "B1", "B"],
    ["Second", "B2", "C"],
    ["Third", "B0-B1", "D"],
  ]);
  expect(found.map((layout) => [layout.label, layout.fields.length])).toEqual([
    ["First", 3],
    ["Third", 1],
  ]);
});

test('"Bits" above plain numbers gives widths', () => {
  expect(
    fields(
      layouts([
        ["Field", "Bits"],
        ["A", "4"],
        ["B", "2"],
      ])[0],
    ),
  ).toEqual([
    ["A", undefined, undefined, 4],
    ["B", undefined, undefined, 2],
  ]);
});

test("reads a figure in two bands, with positions in one cell or in two", () => {
  const found = layouts([
    ["", "B0", "B2", "B3"],
    ["", span(2, "Kind"), "More"],
    ["Bits:", span(2, "3"), "1"],
    ["", "", "", ""],
    ["", span(3, "B4\tB11")],
    ["", span(3, "Length")],
    ["Bits:", span(3, "8")],
  ]);
  expect(found.map(fields)).toEqual([
    [
      ["Kind", 0, 2, 3],
      ["More", 3, 3, 1],
      ["Length", 4, 11, 8],
    ],
  ]);
  expect(found[0].whole).toBe(true);
});

test("widths in octets count eight bits each", () => {
  const [layout] = layouts([
    ["", "Id", "Body"],
    ["Octets:", "2", "variable"],
  ]);
  expect([layout.fields.map((field) => field.width), layout.fields[1].open]).toEqual([[16, undefined], true]);
});

test.each(["87654321", "76543210"])("reads an octet grid headed %s", (digits) => {
  const tall = (merge: string, text: string) => cell(text, `<w:gridSpan w:val="8"/><w:vMerge w:val="${merge}"/>`);
  const [layout] = layouts([
    [...digits, ""],
    [span(3, "Version"), "Flag", span(4, "Kind"), "octet 1"],
    [tall("restart", "Length"), "octet 2"],
    [tall("continue", ""), "octet 3"],
    [span(8, "Label"), "octets 4-7"],
    [span(2, "Label (continued)"), span(6, "Spare"), "octet 8"],
  ]);
  expect(layout.whole).toBe(true);
  expect(fields(layout).map((field) => field.slice(0, 3))).toEqual([
    ["Version", 0, 2],
    ["Flag", 3, 3],
    ["Kind", 4, 7],
    ["Length", 8, 23],
    ["Label", 24, 57],
    ["Spare", 58, 63],
  ]);
});

test("other tables are no layouts", () => {
  expect(
    layouts([
      ["Bits B5, B6", "Interpretation"],
      ["00", "None"],
    ]),
  ).toEqual([]);
  expect(
    layouts([
      ["B0", "B1", "Meaning"],
      ["0", "1", "Wide"],
    ]),
  ).toEqual([]);
  expect(
    layouts([
      ["B0 B1", "B2"],
      ["00", "1"],
    ]),
  ).toEqual([]);
  expect(
    layouts([
      ["Mode", "Slow", "Fast"],
      ["Bits", "4", "8"],
    ]),
  ).toEqual([]);
});
