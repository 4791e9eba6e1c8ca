import fc from "fast-check";
import { expect, test } from "vitest";
import { cell, heading, ins, p, span, table } from "../support/word-fixture.ts";
import { adopted } from "./adopted.ts";

const HEADER = ["Bit", "Subfield", "Number of bits", "Description"];
const ROWS = [
  ["B0–B3", "Frame Type", "4", "See 1.1.\n— one\n— two"],
  ["B4–B6", "Reserved", "3", "Set to all 1s."],
  ["B7", "More", "1(#12)", 'Is "*" or `x`.'],
];
const listing = (rows = ROWS, title = "Status subfields") => [p(`Table 1-1—${title}`), table([HEADER, ...rows])];
const drawing = (places = ["B0 B3", "B4 B6", "B7"], widths = ["4", "3", "1"]) => [
  table([
    ["", ...places],
    ["", "Frame\nType", "Reserved", "More"],
    ["Bits:", ...widths],
  ]),
  p("Figure 1-1—Status format"),
];
const inClause = (...blocks) =>
  adopted([heading(1, "1 Frames"), heading(2, "1.1 Status"), p("See Figure 1-1 and Table 1-1."), ...blocks.flat()]);
const [top, under] = [(text) => cell(text, '<w:vMerge w:val="restart"/>'), cell("", "<w:vMerge/>")];

test("a table and its figure become one layout, which prints their words and encodes", async () => {
  const result = inClause(drawing(), listing());
  expect(result.markdown).toContain(
    "See :ref[status-subfields]{figure} and :ref[status-subfields].\n\n::figure[status-subfields]\n\n::table[status-subfields]",
  );
  expect(result.losses).toEqual([]);
  expect(result.lines()).toEqual(expect.arrayContaining(["Figure 1-1 Status format", 'Is "*" or `x`.', "More(#12)"]));
  expect(result.lines()).not.toContain("Reserved and set to all 1s.");
  expect(await result.encode("status-subfields", { frameType: 1, more: 0 })).toEqual({ bits: "10001110", hex: "71" });
});

test("a table and a figure that disagree are reported, and both stay", () => {
  const result = inClause(drawing(["B0 B4", "B5 B6", "B7"], ["5", "2", "1"]), listing());
  expect(result.messages("layout-conflict")).toEqual([
    'As field 1, Table 1-1 has "Frame Type" (B0–B3), and Figure 1-1 has "Frame Type" (B0–B4). Both stay as they are.',
  ]);
  expect([result.layouts, result.losses]).toEqual([[], []]);
  expect(result.lines()).toEqual(expect.arrayContaining(["B0 B4", "B0–B3"]));
});

test.each([
  [
    "an overlap",
    [
      ["B0–B3", "A", "4", ""],
      ["B3–B4", "B", "2", ""],
    ],
    "layout-conflict",
    /Row 3.*overlaps/,
  ],
  ["a wrong width", [["B0–B3", "A", "5", ""]], "layout-conflict", /width 5, but B0–B3 is 4/],
  [
    "a variable field",
    [
      ["B0–B3", "A", "4", ""],
      ["B4–Bn", "B", "variable", ""],
    ],
    "layout-kept",
    /"B" has no fixed width/,
  ],
  ["an excerpt", [["B4–B7", "A", "4", ""]], "layout-kept", /neither up from 0/],
])("a table with %s stays a table", (_, rows, kind, message) => {
  const result = inClause(listing(rows));
  expect(result.layouts).toEqual([]);
  expect(result.messages(kind)).toEqual([expect.stringMatching(message)]);
});

test("no layout is made of the first part of a table, or of one with proposals", () => {
  expect(
    inClause(listing(ROWS.slice(0, 2)), p("Table 1-2—Further subfields"), table([HEADER, ROWS[2]])).layouts,
  ).toEqual([]);
  expect(adopted(listing([["B0", p(["A", ins("B")]), "1", ""]]), {}, { tracked: "keep" }).layouts).toEqual([]);
});

test("a figure alone says what it had to assume", async () => {
  const result = inClause(drawing());
  expect(result.messages("layout")).toEqual(["status-format.reserved is sent as zeros, as its value is not stated."]);
  expect(await result.encode("status-format", { frameType: 2, more: 1 })).toMatchObject({ bits: "01000001" });
});

test.each(["87654321", "76543210"])("an octet grid headed %s encodes its highest bit first", async (digits) => {
  const grid = table([
    [...digits, ""],
    [span(3, "Version"), "Flag", span(4, "Kind"), "octet 1"],
    [span(8, "Length"), "octets 2-3"],
  ]);
  const result = inClause(grid, p("Figure 1-1—Header"));
  expect(await result.encode(result.layouts[0], { version: 1, flag: 1, kind: 2, length: 0x1234 })).toMatchObject({
    hex: "32 12 34",
  });
  expect(result.losses).toEqual([]);
});

test("symbols that each count from B0 are one layout, but alternatives are none", async () => {
  const rows = (title) =>
    table([
      [title, ...HEADER],
      [top("S-1"), "B0", "A", "1", ""],
      [under, "B1–B2", "B", "2", ""],
      ["S-2", "B0–B2", "C", "3", ""],
    ]);
  const result = inClause(p("Table 1-1—Signal"), rows("Symbol"));
  expect([result.markdown.includes("::table[signal]"), result.losses]).toEqual([true, []]);
  expect(await result.encode("signal", { a: 1, b: 2, c: 3 })).toMatchObject({ bits: "101110" });
  expect(inClause(p("Table 1-1—Signal"), rows("Format")).layouts).toEqual([]);
});

test("several columns of places become a parameter", async () => {
  const rows = [
    [top("Field"), span(2, "Bit allocation (number of bits)"), top("Description")],
    [under, "2 kHz", "4 kHz", under],
    ["Rate", "B0-B1 (2)", "B0-B2 (3)", "The rate."],
    ["Wide", "—", "B3 (1)", ""],
    ["Tail", "B2-B3 (2)", "B4-B5 (2)", ""],
    ["Total # bits", "4", "6", ""],
  ];
  const result = inClause(p("Table 1-1—Signal"), table(rows));
  expect([result.markdown.includes("::table[signal]"), result.losses]).toEqual([true, []]);
  expect(await result.encode("signal", { variant: 2, rate: 1 })).toMatchObject({ bits: "1000" });
  expect(await result.encode("signal", { variant: 4, rate: 1, wide: 1 })).toMatchObject({ bits: "100100" });
});

test("any table of ranges encodes each value at its place, whatever its fields are called", async () => {
  const name = fc.constantFrom("Class", "2nd rate", "constructor", "Δ", "Rate", "to string", "new");
  const fields = fc.array(fc.tuple(name, fc.integer({ min: 1, max: 20 }), fc.nat()), { minLength: 1, maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(fields, fc.constantFrom("Default", "1 of 2", "Layout", "状态"), async (some, title) => {
      let next = 0;
      const rows = some.map(([text, width]) => {
        next += width;
        return [`B${next - width}-B${next - 1}`, text, String(width), ""];
      });
      const result = inClause(listing(rows, title));
      const keys = result
        .draft()
        .edition.definitions.all.get(result.layouts[0])
        .definition.variants[0].fields.map(({ key }) => key);
      const values = some.map(([, width, value]) => value % 2 ** width);
      const bits = some
        .map(([, width], at) => [...values[at].toString(2).padStart(width, "0")].reverse().join(""))
        .join("");
      expect(
        await result.encode(result.layouts[0], Object.fromEntries(keys.map((key, at) => [key, values[at]]))),
      ).toMatchObject({ bits });
    }),
    { numRuns: 10 },
  );
});
