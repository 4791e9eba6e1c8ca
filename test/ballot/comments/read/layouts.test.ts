import * as SheetJs from "@e965/xlsx";
import { expect, test } from "vitest";
import { readText } from "../../../support/folders.ts";
import { cell, del, ins, p, row, run, span, table, wordFile } from "../../../support/word-fixture.ts";
import { workbookFile } from "../../../support/workbook-fixture.ts";
import { ballot, csv, read } from "../support.ts";

const [COMMENT, PROPOSED] = ["The gap is “short”, or ≤ 2?\nIt is unclear.", "=Say 2; or | 3"];
const EXPECTED = { clause: "9.10", page: 78, line: 10, comment: COMMENT, proposed: PROPOSED };
const under = (headings: string, values: Record<string, string | number>) => [
  headings.split(", "),
  headings.split(", ").map((heading) => values[heading]),
];
const TEXTS = { Comment: COMMENT, "Proposed Change": PROPOSED };

test("an ePoll file is numbered from the start given, and its PIN stays out", async () => {
  const rows = under(
    "Index, Date, SA PIN, Name, Comment, Category, Page Number, Subclause, Line Number, Proposed Change, Must Be Satisfied",
    {
      ...{ ...TEXTS, Index: 1, "SA PIN": 90210, Name: "Commenter 1", Category: "Technical" },
      ...{ "Page Number": 78, Subclause: "9.10", "Line Number": 10, "Must Be Satisfied": 1 },
    },
  );
  const project = ballot();
  const { stdout, stderr } = await project.import("poll.csv", csv(rows), "--first-cid", "2001", "--draft", "D1.0");
  expect(stdout).toBe("1 added, 0 updated, 0 unchanged: comments/D1.0.yaml\n");
  expect(stderr).toContain('Left out as personal: "SA PIN"');
  expect(await project.list()).toEqual([
    {
      ...EXPECTED,
      cid: "2001",
      draft: "D1.0",
      commenter: "Commenter 1",
      category: "Technical",
      mustSatisfy: true,
      status: "open",
      extra: { Index: "1" },
    },
  ]);
});

test("a voter's form has its header in row 4, and rows that nobody filled in", () => {
  const rows = under("Comment, Category, Page Number, Subclause, Line Number, Proposed Change, Must Be Satisfied", {
    ...{ ...TEXTS, "Page Number": 78, Subclause: "9.10", "Line Number": 10, "Must Be Satisfied": "No" },
  });
  const form = [["Name", "Commenter 1"], ["Comment form"], [], ...rows, ["", "Editorial", "", "", "", "", "No"]];
  expect(read(workbookFile({ Form: form })).entries).toMatchObject([{ ...EXPECTED, mustSatisfy: false }]);
});

test("myProject's CID is its Comment #, and no address or number enters the project", async () => {
  const rows = under(
    "Comment ID, Comment #, Name, Email, Phone, Index #, Page, Subclause, Line, Comment, Proposed Change, Disposition Status, Disposition Detail, Other1",
    {
      ...{
        ...TEXTS,
        "Comment ID": 300100,
        "Comment #": "r1-12",
        Name: "Commenter 1 <one@example.com>",
        Email: "one@example.com",
        Phone: "555-0100",
      },
      ...{
        Page: 78,
        Subclause: "9.10",
        Line: 10,
        "Disposition Status": "REVISED",
        "Disposition Detail": "Say 3.",
        Other1: "two@example.com",
      },
    },
  );
  const project = ballot();
  await project.import("my.xlsx", workbookFile({ Comments: rows }));
  expect(await project.list()).toMatchObject([
    { ...EXPECTED, cid: "R1-12", commenter: "Commenter 1", status: "revised", resolution: "Say 3." },
  ]);
  expect(readText(project.root, "comments/my.yaml")).not.toMatch(/example\.com|555/);
});

const LEGACY =
  "CID, Draft, Clause Number(C), Page(C), Line(C), Type of Comment, Part of No Vote, Page, Line, Clause, Resn Status, Motion Number, Comment, Proposed Change, Resolution, Edit Status, Edited in Draft";
const DATABASE = {
  ...{
    ...TEXTS,
    CID: 145,
    Draft: 1,
    "Clause Number(C)": "9.1",
    "Page(C)": "78",
    "Line(C)": "10",
    "Type of Comment": "T",
    "Part of No Vote": "Y",
  },
  ...{
    Page: 78.1,
    Clause: "9.10",
    "Resn Status": "V",
    Resolution: "REVISED - Say 3.",
    "Motion Number": 17,
    "Edited in Draft": "2.0",
  },
};

test("the legacy database is read from All Comments, with the editor's corrections", async () => {
  const project = ballot();
  const sheets = {
    Title: [["Ballot"]],
    PHY: under(LEGACY, { ...DATABASE, CID: 9 }),
    "All Comments": under(LEGACY, DATABASE),
  };
  expect((await project.import("db.xlsx", workbookFile(sheets))).stderr).toContain('sheet "All Comments"');
  expect(await project.list()).toEqual([
    {
      ...{
        ...EXPECTED,
        cid: "145",
        draft: "D1.0",
        category: "Technical",
        mustSatisfy: true,
        status: "revised",
        statusAsWritten: "V",
      },
      ...{ resolution: "Say 3.", motion: "17", editedIn: "D2.0", extra: { "Clause Number(C)": "9.1" } },
    },
  ]);
});

test.each([{ "Edit Status": "N" }, { "Edited in Draft": "7.0" }, { "Resn Status": "J", Resolution: "No." }])(
  "%j sets no editedIn",
  async (values) => {
    const project = ballot();
    await project.import("db.csv", csv(under(LEGACY, { ...DATABASE, ...values })));
    const [entry] = await project.list();
    expect(entry.editedIn).toBeUndefined();
    expect(entry.extra).toHaveProperty(["Edited in Draft (as written)"]);
  },
);

test("the modern database's Status is a step of work, and its empty Clause falls back on the commenter's", () => {
  const rows = under(
    "CID, Clause Number(C), Page(C), Line(C), Clause, Page, Comment, Proposed Change, Status, Resn Status, Resolution, Motion Number",
    {
      ...{ ...DATABASE, Clause: "", "Clause Number(C)": "9.10", Status: "Ready for motion", "Motion Number": "TBD" },
    },
  );
  expect(read(workbookFile({ Sheet1: rows })).entries).toMatchObject([
    { ...EXPECTED, status: "revised", motion: undefined, extra: { Status: "Ready for motion" } },
  ]);
});

test("an Excel 97 workbook gives the same", () => {
  const book = SheetJs.utils.book_new(SheetJs.utils.aoa_to_sheet(under(LEGACY, DATABASE)), "All Comments");
  expect(read(SheetJs.write(book, { type: "buffer", bookType: "xls" })).entries).toMatchObject([
    { ...EXPECTED, cid: "145", status: "revised" },
  ]);
});

test("the ISO form may have its headings in the page header", () => {
  const headings = [
    "MB/NC1",
    "Line number\n(e.g. 17)",
    "Clause/ Subclause\n(e.g. 3.1)",
    "Paragraph/ Figure/ Table/\n(e.g. Table 1)",
    "Type of comment2",
    "Comments",
    "Proposed change",
    "Observations of the secretariat",
  ];
  const body = table([
    ["DE", "10", "9.10", "Table 2", "te", COMMENT, PROPOSED, "Accepted in principle. Say 3."],
    Array(8).fill(""),
  ]);
  expect(read(wordFile(body, { header: table([headings]) })).entries).toMatchObject([
    {
      ...EXPECTED,
      page: undefined,
      commenter: "DE",
      category: "Technical",
      status: "revised",
      statusAsWritten: "Accepted in principle",
      resolution: "Say 3.",
    },
  ]);
});

const HEADER = ["CID", "Section#", "Page#. Line#", "Comment", "Proposed Change", "Proposed Resolution"];
const cells = (cid: string, resolution = "Accepted") => [cid, "9.10", "78.10", COMMENT, PROPOSED, resolution];

test("a submission's comment tables are read, a continued one too, and no other table", () => {
  const others = [
    table([
      ["Name", "Description", "Comment"],
      ["Gap", "Time", "None"],
    ]),
    table([
      ["Value", "Status"],
      ["1", "Rejected"],
    ]),
  ];
  const file = wordFile([
    others[0],
    p(),
    table([HEADER, cells("1")]),
    p(),
    others[1],
    p(),
    table([cells("2", "Declined.\nNo need.")]),
  ]);
  expect(read(file).entries).toMatchObject([
    { ...EXPECTED, cid: "1", status: "accepted" },
    { ...EXPECTED, cid: "2", status: "rejected", resolution: "No need." },
  ]);
});

test("a table without a header is read by its content", async () => {
  const project = ballot();
  const { stderr } = await project.import(
    "a.docx",
    wordFile(table([["14", "78.10", "10", "9.10.1", COMMENT, PROPOSED, "Revised: Say 3."]])),
  );
  expect(stderr).toContain("There is no header in table 1");
  expect(await project.list()).toEqual([
    { ...EXPECTED, clause: "9.10.1", cid: "14", status: "revised", resolution: "Say 3." },
  ]);
});

test("tracked changes are accepted, and a status that is struck through does not count", () => {
  const [tracked, struck] = [
    p([del("Rejected"), ins("Revised"), ". Say 3."]),
    p([run("Rejected ", "<w:strike/>"), "Accepted"]),
  ];
  expect(read(wordFile(table([HEADER, cells("1", tracked), cells("2", struck)]))).entries).toMatchObject([
    { status: "revised", resolution: "Say 3." },
    { status: "accepted" },
  ]);
});

test("a row that starts late, or has its borders elsewhere, keeps its columns", () => {
  const header = row(["CID", span(2, "Clause"), "Comment"]);
  const file = wordFile(
    table([
      header,
      row([span(2, "9.3"), "Fix"], '<w:gridBefore w:val="1"/>'),
      row([span(2, "7"), cell("9.4"), "Mend"]),
    ]),
  );
  expect(read(file).entries).toMatchObject([
    { cid: undefined, clause: "9.3", comment: "Fix" },
    { cid: "7", clause: "9.4", comment: "Mend" },
  ]);
});

test("another body's headings are found by meaning", () => {
  const rows = [
    ["Issue #", "Raised by", "Chapter", "Problem description", "Suggested fix", "Outcome", "WG response"],
    [4, "Commenter 1", "9.10", "Unclear", "Say 2", "Declined", "Clear."],
  ];
  expect(read(csv(rows)).entries).toMatchObject([
    {
      cid: "4",
      commenter: "Commenter 1",
      clause: "9.10",
      comment: "Unclear",
      proposed: "Say 2",
      status: "rejected",
      resolution: "Clear.",
    },
  ]);
});

test("--map names columns by heading or letter", async () => {
  const project = ballot();
  const file = csv([
    ["Kennung", "Einwand", "Page"],
    [4, "Unklar", "x"],
  ]);
  expect((await project.import("a.csv", file)).stderr).toContain("--map comment=HEADING");
  expect((await project.run("import", "a.csv", "--map", "comment=B,cid=Kenung")).stderr).toContain(
    'Did you mean "Kennung"?',
  );
  await project.run("import", "a.csv", "--map", "comment=Einwand", "--map", "cid=A,page=");
  expect(await project.list()).toEqual([{ cid: "4", comment: "Unklar", status: "open", extra: { Page: "x" } }]);
});

test("two columns or two sheets that fit equally are never guessed at", () => {
  expect(() =>
    read(
      csv([
        ["CID", "Comment", "Comment"],
        [1, "a", "b"],
      ]),
    ),
  ).toThrow(/column B.*column C.*--map comment=B/);
  const file = workbookFile({
    PHY: [
      ["CID", "Comment"],
      [1, "a"],
    ],
    MAC: [
      ["CID", "Comment"],
      [2, "b"],
    ],
  });
  expect(() => read(file)).toThrow(/"PHY".*"MAC".*--sheet/);
  expect(read(file, { sheet: "mac" }).entries).toMatchObject([{ cid: "2" }]);
});
