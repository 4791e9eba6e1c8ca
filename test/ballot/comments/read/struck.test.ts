import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { conversionFlags } from "../../../../src/tasks/pdf/libreoffice.ts";
import { tempFolder } from "../../../support/folders.ts";
import { programPath, testWith } from "../../../support/programs.ts";
import { p, run, table, wordFile } from "../../../support/word-fixture.ts";
import { workbookFile } from "../../../support/workbook-fixture.ts";
import { auditFile } from "../../audit/support.ts";
import { read } from "../support.ts";

/** Every second piece is struck through. */
const FORMATS = {
  xlsx: {
    cell: (...pieces: string[]) => ({
      rich: pieces.map((text, index) => `<r>${index % 2 ? "<rPr><strike/></rPr>" : ""}<t>${text}</t></r>`).join(""),
    }),
    file: (rows) => workbookFile({ A: rows }),
  },
  docx: {
    cell: (...pieces: string[]) => p(pieces.map((text, index) => run(text, index % 2 ? "<w:strike/>" : ""))),
    file: (rows) => wordFile(table(rows)),
  },
};

for (const [format, { cell, file }] of Object.entries(FORMATS)) {
  const fileOf = (cells) =>
    file([
      ["CID", "Comment", ...Object.keys(cells)],
      ["1", "Unclear", ...Object.values(cells)],
    ]);

  test.each([
    [{ Proposed: cell("Set it to ", "16", "32 octets.") }, { proposed: "Set it to [struck: 16]32 octets." }],
    [{ Proposed: cell("Use ", "two", " ", "long", " words") }, { proposed: "Use [struck: two long] words" }],
    [{ Proposed: cell("", "Delete it.") }, { proposed: "[struck: Delete it.]" }],
    [{ Notes: cell("Ask ", "A", "B") }, { extra: { Notes: "Ask [struck: A]B" } }],
    [{ Page: cell("", "1", "2") }, { page: 2, extra: { "Page (as written)": "[struck: 1]2" } }],
    [{ Clause: cell("9.", "3", "4") }, { clause: "9.4" }],
    [{ Motion: cell("", "17") }, { motion: undefined, extra: { "Motion (as written)": "[struck: 17]" } }],
    [{ Status: cell("", "Accepted") }, { status: "open" }],
    [{ Resolution: cell("", "Accepted. Fine.") }, { status: "open", resolution: undefined }],
    [{ Resolution: cell("Accept", " in principle") }, { status: "accepted" }],
    [
      { Resolution: cell("", "Accepted.", " Revised. Say ", "1", "2.") },
      { status: "revised", resolution: "Say [struck: 1]2." },
    ],
  ])(`${format}: struck text %# is never joined, and decides nothing`, (cells, entry) => {
    expect(read(fileOf(cells)).entries).toMatchObject([entry]);
  });

  test(`${format}: an audit does not check struck words`, async () => {
    const original = fileOf({ Resolution: cell("Rejected. It is clear. ", "Editor: make the change.") });
    expect((await auditFile(`in.${format}`, original)).findings).toEqual([]);
  });
}

test("a cell's font strikes its number, and the runs that have no font of their own", () => {
  const rich = "<r><t>Accepted</t></r><r><rPr><b/></rPr><t> Rejected</t></r>";
  const rows = [
    ["CID", "Comment", "Status", "Page"],
    [1, "a", { struck: "Accepted" }, { struck: 4 }],
    [2, "b", { struck: { rich } }],
  ];
  expect(read(workbookFile({ A: rows })).entries).toMatchObject([
    { status: "open", page: undefined },
    { status: "rejected" },
  ]);
});

test("a row that is struck through is an open comment, with a warning", () => {
  const rows = [["CID", "Page", "Comment", "Status"], [7, 3, "Typo", "Accepted"].map((struck) => ({ struck }))];
  expect(read(workbookFile({ A: rows }))).toMatchObject({
    entries: [{ cid: "7", page: 3, comment: "Typo", status: "open" }],
    messages: [expect.stringContaining("the comment is struck through")],
  });
});

testWith("LibreOffice")("a workbook that was saved as .xls has the same struck text", () => {
  const { cell } = FORMATS.xlsx;
  // Enough narrow and wide text that strings and their fonts are cut at the ends of many records.
  const long = Array.from({ length: 300 }, (_, index) => {
    const words = `${index % 3 ? "word " : "λέξη "}`.repeat(1 + ((index * 37) % 150));
    return { cid: 10 + index, pieces: [words, `old${index}`, `new${index}`] };
  });
  const rows = [
    ["CID", "Comment", "Status", "Page", "Line"],
    [1, cell("Set it to ", "16", "32 octets."), { struck: "Accepted" }, { struck: 4 }, 7],
    [2, "b", cell("", "Accepted", " Rejected"), 5, { struck: 8 }],
    ...long.map(({ cid, pieces }) => [cid, cell(...pieces)]),
  ];
  const folder = tempFolder({ "in.xlsx": workbookFile({ Title: [["Ballot"]], A: rows }) });
  execFileSync(programPath("LibreOffice"), [...conversionFlags(folder, "xls"), join(folder, "in.xlsx")]);
  expect(read(readFileSync(join(folder, "in.xls"))).entries).toMatchObject([
    { comment: "Set it to [struck: 16]32 octets.", status: "open", page: undefined, line: 7 },
    { comment: "b", status: "rejected", page: 5, line: undefined },
    ...long.map(({ pieces: [words, old, fresh] }) => ({ comment: `${words}[struck: ${old}]${fresh}` })),
  ]);
});
