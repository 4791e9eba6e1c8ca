import { expect, test } from "vitest";
import { workbookFile, workbookParts, zipTexts } from "../../../support/workbook-fixture.ts";
import { ballot, csv, read } from "../support.ts";

const HEADER = ["CID", "Clause", "Page", "Comment", "Status"];
const ROWS = [
  [1, "9.10", "14", "It’s “odd”, – no;\nyes", "Accepted"],
  [2, "9.2", "15", "Café", ""],
];
const ENTRIES = [
  { cid: "1", clause: "9.10", page: 14, comment: "It’s “odd”, – no;\nyes", status: "accepted" },
  { cid: "2", clause: "9.2", page: 15, comment: "Café", status: "open" },
];
const clean = csv([HEADER, ...ROWS]);
const WINDOWS = { "’": "\x92", "“": "\x93", "”": "\x94", "–": "\x96" };
const windows1252 = Buffer.from(
  clean.replace(/[’“”–]/g, (found) => WINDOWS[found]),
  "latin1",
);

test.each(
  Object.entries({
    semicolons: csv([HEADER, ...ROWS], ";"),
    "a sep line": `sep=|\n${csv([HEADER, ...ROWS], "|")}`,
    "UTF-16 with tabs": Buffer.from(`\uFEFF${csv([HEADER, ...ROWS], "\t")}`, "utf16le"),
    "Windows-1252": windows1252,
    "old Mac line ends": clean.replace(/\r?\n/g, "\r"),
    "spaces after commas": csv([HEADER, ...ROWS], ", "),
    "a title, empty rows, a repeated header and a total": csv([
      ["Ballot 1, comments"],
      [],
      HEADER,
      ROWS[0],
      ["", ""],
      HEADER,
      ROWS[1],
      ["Total", 2],
    ]),
    "other letter case and padding": csv([
      HEADER.map((heading) => ` ${heading.toUpperCase()}:`),
      ...ROWS.map((row) => row.map((cell) => ` ${cell} `)),
    ]),
    "a merged title and subheading": workbookFile({
      A: { rows: [["Comments"], HEADER, ["PHY"], ...ROWS], merges: ["A1:E1", "A3:E3"] },
    }),
    "a hidden sheet with other rows": workbookFile({
      Old: { rows: [HEADER, [7, "", "", "x"]], hidden: true },
      New: [HEADER, ...ROWS],
    }),
    "a sheet that repeats some rows": workbookFile({ Some: [HEADER, ROWS[1]], Every: [HEADER, ...ROWS] }),
  }),
)("%s gives the same entries", (_, content) => {
  expect(read(content)).toEqual({ entries: ENTRIES, messages: [] });
});

test("the fallback encoding is named", async () => {
  expect((await ballot().import("a.csv", windows1252)).stderr).toContain("as Windows-1252 text");
});

test("a stray quote is text", () => {
  expect(read('CID,Comment,Proposed\n1,A 5" disk,"May" is wrong\n').entries).toMatchObject([
    { comment: 'A 5" disk', proposed: '"May" is wrong' },
  ]);
});

test.each(['2,"open\n3,c\n', '2,"open\n3,"c"\n4,d\n'])("an unclosed quote is refused with its row: %j", (rest) => {
  expect(() => read(`CID,Comment\n1,"a\nb"\n${rest}`)).toThrow(/row 3 is not closed/);
});

test("an unquoted comma is refused, even where the last cell is empty", () => {
  expect(read("CID,Comment,Proposed,Status\n1,Odd, really,Fix,\n2,b,c,\n").messages).toEqual([
    expect.stringContaining("Row 2: there are 5 cells"),
  ]);
});

const withPage = (page: unknown, ...more: unknown[][]) =>
  read(workbookFile({ A: [["CID", "Comment", "Page"], [1, "x", page], ...more] }));

test.each([
  [780.1, 780, 10],
  [112.04, 112, 4],
  [118, 118, undefined],
  ["118.00", 118, undefined],
  ["780.10", 780, 10],
  ["143, 50", 143, 50],
  ["143, 5", 143, 5],
  ["P114 L6", 114, 6],
  ["p. 114, line 6", 114, 6],
  ["12-14", 12, undefined],
  ["n/a", undefined, undefined],
])("the page %j is page %s, line %s", (written, page, line) => {
  expect(withPage(written)).toMatchObject({ entries: [{ page, line }], messages: [] });
});

test("the text 780.1 has no line, unless its column writes lines with two digits", () => {
  expect(withPage("780.1")).toMatchObject({
    entries: [{ page: 780, line: undefined, extra: { "Page (as written)": "780.1" } }],
    messages: [expect.stringMatching(/row 2 \(CID 1\).*line 1 or line 10/)],
  });
  expect(withPage("780.1", [2, "y", "112.04"]).entries[0]).toMatchObject({ line: 10 });
});

test("a number is read as its format shows it, and a date is never taken for a clause or a CID", () => {
  const date = { number: 37137, format: "date" as const };
  const { entries, messages } = read(
    workbookFile({
      A: [
        ["CID", "Clause", "Comment"],
        [1, { number: 9.1, format: "0.00" }, "a"],
        [2, date, "b"],
        [date, "", "c"],
      ],
    }),
  );
  expect(entries.slice(0, 2)).toMatchObject([
    { clause: "9.10" },
    { clause: undefined, extra: { "Clause (as written)": "2001-09-03" } },
  ]);
  expect(messages).toEqual([
    expect.stringMatching(/row 3.*is a date/),
    expect.stringMatching(/row 4.*CID is the date/),
  ]);
});

test("rich text, escapes and formula results read as Excel shows them", () => {
  const rich = "<r><t>N</t></r><r><rPr><b/></rPr><t>SS_x000D_\nb _x005F_x0041_</t></r><rPh><t>hint</t></rPh>";
  const status = "<r><rPr><strike/></rPr><t>Rejected</t></r><r><t> Revised</t></r>";
  const rows = [
    ["CID", "Comment", "Proposed", "Status"],
    [{ raw: "<f>1+1</f><v>2</v>" }, { rich }, { raw: "<is><t>inline</t></is>", type: "inlineStr" }, { rich: status }],
  ];
  expect(read(workbookFile({ A: rows })).entries).toMatchObject([
    { cid: "2", comment: "NSS\nb _x0041_", proposed: "inline", status: "revised" },
  ]);
});

test("a merged range has the value that shows, not a stale one", () => {
  const rows = [
    ["CID", "Comment", "Status"],
    [1, "a", "accepted"],
    [2, "b", "rejected"],
  ];
  expect(read(workbookFile({ A: { rows, merges: ["C2:C3"] } })).entries).toMatchObject([
    { status: "accepted" },
    { status: "accepted" },
  ]);
});

test("rows 1234.0 and 1234.1 are one comment, approved only when both are", () => {
  const rows = [
    ["CID", "Comment", "Resn Status", "Resolution", "Motion"],
    ["1234.0", "a", "A", "", 3],
    ["1234.1", "", "J", "Not the second part."],
    ["3.1", "b"],
    ["3.2", "c"],
  ];
  expect(read(workbookFile({ A: { rows, merges: ["B2:B3"] } })).entries).toMatchObject([
    { cid: "1234", status: "revised", resolution: "ACCEPTED\n\nREJECTED - Not the second part.", motion: undefined },
    { cid: "3.1" },
    { cid: "3.2" },
  ]);
});

test("hidden rows are imported and counted", async () => {
  const { stdout, stderr } = await ballot().import(
    "a.xlsx",
    workbookFile({ A: { rows: [HEADER, ...ROWS], hiddenRows: [3] } }),
  );
  expect([stdout, stderr]).toEqual([expect.stringContaining("2 added"), expect.stringContaining("1 hidden row")]);
});

test("ranges down to the last row are not expanded", () => {
  const after = '<dataValidations><dataValidation sqref="A2:Z1048576"/></dataValidations>';
  const parts = workbookParts({ A: { rows: [HEADER, ...ROWS], merges: ["G1:XFD1048576"], after } });
  parts["xl/sheet0.xml"] = parts["xl/sheet0.xml"].replace(
    "</sheetData>",
    '<row r="1048576"><c r="XFD1048576" s="1"/></row>$&',
  );
  expect(read(zipTexts(parts)).entries).toEqual(ENTRIES);
});

test("characters are not split between chunks", () => {
  const rows = Array.from({ length: 20 }, (_, index) => [index + 1, "≥".repeat(10_000)]);
  expect(read(workbookFile({ A: [["CID", "Comment"], ...rows] })).entries.map(({ comment }) => comment)).toEqual(
    rows.map(([, text]) => text),
  );
});

test.each([
  ["0.0", false],
  ["1.0", true],
  ["Y", true],
  ["no.", false],
])("Must Be Satisfied %s is %s", (written, mustSatisfy) => {
  expect(
    read(
      csv([
        ["Comment", "Must Be Satisfied", "Category"],
        ["a", written, "Technical."],
      ]),
    ).entries,
  ).toMatchObject([{ mustSatisfy, category: "Technical" }]);
});

test("a CSV cell that is written as a text formula is that text", () => {
  const { entries } = read('CID;Clause;Comment\n1;="9.10";=1+1\n2;"=""9.20""";"=""a """"b"""""""\n');
  expect(entries).toMatchObject([
    { clause: "9.10", comment: "=1+1" },
    { clause: "9.20", comment: 'a "b"' },
  ]);
});

test("a date in a built-in East Asian format is no clause", () => {
  const rows = [
    ["CID", "Clause", "Comment"],
    [1, { number: 46268, format: "East Asian date" }, "Unclear"],
  ];
  expect(read(workbookFile({ A: rows }))).toMatchObject({
    entries: [{ clause: undefined }],
    messages: [expect.stringContaining('"2026-09-03" under "Clause" is a date')],
  });
});

test.each([
  ["1,240", 45, 1240],
  ["1.240", 45, 1240],
  ["1 240", 45, 1240],
  ["1.240", 240, 1],
])("the page %s beside line %i is page %i", (typed, line, page) => {
  expect(read(`CID;Page;Line;Comment\n1;${typed};${line};Unclear\n`)).toMatchObject({
    entries: [{ page, line }],
    messages: [],
  });
});
