import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as SheetJs from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { validationErrors } from "../../../support/docx.ts";
import { ledger } from "../../../support/projects.ts";
import { workbookFile, workbookParts, zipTexts } from "../../../support/workbook-fixture.ts";
import { ballot } from "../support.ts";

const LEDGER = ledger(
  { cid: 1, status: "revised", resolution: "=Say <3> $&", motion: 4 },
  { cid: 2, status: "rejected", resolution: "No." },
  { cid: 3, status: "open" },
  { cid: 4 },
);
const ROWS = [1, 2, 3].map((cid) => [cid, `Comment ${cid}`, "", "", "kept"]);
const headed = (status: string, resolution: string, rows = ROWS) => [
  ["CID", "Comment", status, resolution, "Other1"],
  ...rows,
];

async function filled(original: Uint8Array, out = "out.xlsx") {
  const project = ballot({ "comments/a.yaml": LEDGER, "in.xlsx": original });
  const result = await project.run("export", "--into", "in.xlsx", "--out", out);
  const bytes = existsSync(join(project.root, "out.xlsx")) ? readFileSync(join(project.root, "out.xlsx")) : undefined;
  const cells =
    bytes &&
    SheetJs.utils
      .sheet_to_json(SheetJs.read(bytes).Sheets.A, { header: 1, defval: "" })
      .slice(1)
      .map((row) => row.slice(2, 4));
  return { ...result, project, bytes, cells };
}

test("myProject gets approved dispositions only, and no other byte changes", async () => {
  const after = '<dataValidations><dataValidation sqref="A2:Z1048576"/></dataValidations>';
  const parts = workbookParts({ A: { rows: headed("Disposition Status", "Disposition Detail"), after }, B: [["x"]] });
  const { bytes, cells, stderr } = await filled(zipTexts(parts));
  expect(cells).toEqual([
    ["REVISED", "=Say <3> $&"],
    ["", ""],
    ["", ""],
  ]);
  expect(stderr).toMatch(/no motion has approved the resolution: 2\..*no row for these CIDs: 4\./s);
  const texts = Object.entries(unzipSync(bytes)).map(([name, part]) => [
    name,
    strFromU8(part).replace(/<c r="[CD]2".*?<\/c>/g, ""),
  ]);
  expect(Object.fromEntries(texts)).toEqual(parts);
  expect(await validationErrors(bytes, "xlsx")).toEqual([]);
});

test("the database gets its letters, and imports back as no change", async () => {
  const { cells, project } = await filled(
    workbookFile({ A: headed("Resn Status", "Resolution", [ROWS[0], [2, "Comment 2", "A", "ACCEPTED"], ROWS[2]]) }),
  );
  expect(cells).toEqual([
    ["V", "REVISED - =Say <3> $&"],
    ["J", "REJECTED - No."],
    ["", ""],
  ]);
  expect((await project.run("import", "out.xlsx", "--prefer", "project", "--strict")).status).toBe(0);
});

test("a cell that says so already, an open comment's cell and another comment's row stay", async () => {
  const rows = [
    [1, "Of another ballot"],
    [2, "Comment 2", "Declined", "No."],
    [3, "Comment 3", "Accepted"],
  ];
  const { cells, stderr } = await filled(workbookFile({ A: headed("Status", "Resolution", rows) }));
  expect(cells).toEqual([
    ["", ""],
    ["Declined", "No."],
    ["Accepted", ""],
  ]);
  expect(stderr).toContain("(CID 1): the project has another comment");
});

test("a sheet with prefixes and without references is filled in", async () => {
  const parts = workbookParts({ A: headed("Status", "Resolution", [[2, "Comment 2"]]) });
  parts["xl/sheet0.xml"] = parts["xl/sheet0.xml"]
    .replace(/<(\/?)/g, "<$1x:")
    .replace("xmlns=", "xmlns:x=")
    .replace(/ r="\w+"/g, "");
  expect((await filled(zipTexts(parts))).cells).toEqual([["REJECTED", "No."]]);
});

test.each([
  ["merged cell", { rows: headed("Status", "Resolution"), merges: ["C2:C3"] }],
  ["merged cell", { rows: headed("Status", "Resolution"), merges: ["D3:D4"] }],
  [
    "holds a formula",
    headed("Status", "Resolution", [[1, "Comment 1", "", { raw: "<f>A1</f><v>x</v>", type: "str" }]]),
  ],
  ["no column to fill in", headed("Page", "Line")],
])("a workbook is refused with: %s", async (message, sheet) => {
  const { status, stderr, cells } = await filled(workbookFile({ A: sheet }));
  expect([status, stderr, cells]).toEqual([1, expect.stringContaining(message), undefined]);
});

test("the original is never written over", async () => {
  expect(await filled(workbookFile({ A: headed("Status", "Resolution") }), "./in.xlsx")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("also the input"),
  });
});

test.each([
  ["", '<calcPr fullCalcOnLoad="1"/>'],
  ['<calcPr calcId="1" fullCalcOnLoad="0"/>', '<calcPr fullCalcOnLoad="1" calcId="1"/>'],
  ['<fileRecoveryPr repairLoad="1"/>', '<calcPr fullCalcOnLoad="1"/><fileRecoveryPr repairLoad="1"/>'],
])("a workbook with formulas is computed again when it opens (%s)", async (before, after) => {
  const count = { raw: '<f>COUNTIF(A!C:C,"REVISED")</f><v>0</v>' };
  const parts = workbookParts({ A: headed("Status", "Resolution"), B: [[count]] });
  parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace("</sheets>", `</sheets>${before}`);
  const { bytes } = await filled(zipTexts(parts));
  expect(strFromU8(unzipSync(bytes)["xl/workbook.xml"])).toContain(`</sheets>${after}</workbook>`);
});

test("submission, motion and draft are filled in, and import back as no change", async () => {
  const rows = [
    ["CID", "Comment", "Resn Status", "Submission", "Motion Number", "Edited in Draft"],
    [1, "Comment 1", "A"],
    [2, "Comment 2", "A", "kept", 5, 1],
    [3, "Comment 3"],
  ];
  const project = ballot({
    "comments/a.yaml": ledger(
      { cid: 1, status: "accepted", motion: 4, editedIn: "D1.0" },
      { cid: 2, status: "accepted", motion: 5, editedIn: "D1.0", submission: "kept" },
      { cid: 3, status: "accepted", submission: "s" },
    ),
    "submissions/s.md": "---\nnumber: 26/0012\nrevision: 1\ntitle: Parts\ncids: [1, 3]\n---\n",
    "in.xlsx": workbookFile({ A: rows }),
  });
  expect((await project.run("export", "--into", "in.xlsx", "--out", "out.xlsx")).stdout).toContain("2 dispositions");
  const { A } = SheetJs.read(readFileSync(join(project.root, "out.xlsx"))).Sheets;
  expect(SheetJs.utils.sheet_to_json(A, { header: 1, range: "C2:F4" })).toEqual([
    ["A", "26/0012r1", "4", "D1.0"],
    ["A", "kept", 5, 1],
    ["A", "26/0012r1"],
  ]);
  expect((await project.run("import", "out.xlsx", "--strict")).stdout).toBe("0 added, 0 updated, 3 unchanged.\n");
});
