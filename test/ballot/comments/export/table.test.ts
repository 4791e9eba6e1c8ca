import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as SheetJs from "@e965/xlsx";
import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { exportTable } from "../../../../src/ballot/comments/export/table.ts";
import { validationErrors } from "../../../support/docx.ts";
import { readText } from "../../../support/folders.ts";
import { programPath, testWith } from "../../../support/programs.ts";
import { ledger } from "../../../support/projects.ts";
import { ballot, read } from "../support.ts";

const FILES = {
  "comments/a.yaml": ledger(
    {
      cid: 1,
      clause: "9.10",
      page: 4,
      line: 7,
      comment: "=1+1",
      proposed: "-3 dB",
      resolution: "Accepted. As in {submission}.",
      editedIn: "D2.0",
    },
    {
      cid: "I-2",
      comment: ' a\n\n"b" <c> \u0001_x0041_ ',
      status: "open",
      resolution: "Rejected, I think",
      extra: { Status: "@x", Name: "'=y" },
    },
  ),
  "submissions/s.md": "---\nnumber: 26/0012\nrevision: 3\ntitle: T\ncids: [1]\n---\n",
};

async function exported(name: string, files = FILES) {
  const project = ballot(files);
  const result = await project.run("export", "--out", name);
  return { project, result, bytes: () => readFileSync(join(project.root, name)) };
}

test.each(["out.xlsx", "out.csv"])("%s imports exactly, into its own project and into an empty one", async (name) => {
  const { project, bytes } = await exported(name);
  expect((await project.run("import", name)).stdout).toBe("0 added, 0 updated, 2 unchanged.\n");
  const empty = ballot();
  await empty.import(name, bytes());
  expect(await empty.list()).toEqual(await project.list());
});

test("the workbook is valid and ready to use, names the submission, and has no formula", async () => {
  const { bytes } = await exported("out.xlsx");
  expect(await validationErrors(bytes(), "xlsx")).toEqual([]);
  const parts = unzipSync(bytes());
  expect(strFromU8(parts["xl/worksheets/sheet1.xml"])).toMatch(/state="frozen".*<autoFilter ref="A1:V3"/s);
  expect(strFromU8(parts["xl/styles.xml"])).toContain('wrapText="1"');
  const sheet = SheetJs.read(bytes()).Sheets.Comments;
  expect([sheet.C2, sheet.F2, sheet.I2]).toMatchObject([
    { t: "s", v: "9.10" },
    { t: "s", v: "=1+1" },
    { v: "Accepted. As in 26/0012r3." },
  ]);
});

test("the CSV guards what a spreadsheet would run", async () => {
  const { project } = await exported("out.csv");
  expect(readText(project.root, "out.csv")).toMatch(/^\uFEFFCID,.*,'=1\+1,'-3 dB,.*,'@x,''=y\r\n$/s);
});

testWith("LibreOffice")(
  "a workbook that a spreadsheet has saved again, also as .xls, still changes nothing",
  async () => {
    const { project } = await exported("out.xlsx");
    const profile = `-env:UserInstallation=${pathToFileURL(join(project.root, "profile"))}`;
    execFileSync(programPath("LibreOffice"), [profile, "--headless", "--convert-to", "xls", "out.xlsx"], {
      cwd: project.root,
    });
    expect((await project.run("import", "out.xls")).stdout).toBe("0 added, 0 updated, 2 unchanged.\n");
  },
);

test("a cell over Excel's limit is refused by CID, and fits a CSV", async () => {
  const long = (length: number) => ({ "comments/a.yaml": ledger({ cid: 7, resolution: "x".repeat(length) }) });
  expect((await exported("o.xlsx", long(32_768))).result).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/CID 7 has 32768.*32767/),
  });
  expect(read((await exported("o.xlsx", long(32_767))).bytes()).entries[0].resolution).toHaveLength(32_767);
  expect(read((await exported("o.csv", long(32_768))).bytes()).entries[0].resolution).toHaveLength(32_768);
});

test.each(["comments/a.csv", "out.txt"])("--out %s is refused", async (name) => {
  expect((await exported(name)).result.status).toBe(1);
});

test("--sheet without --into is refused", async () => {
  expect((await ballot().run("export", "--out", "out.csv", "--sheet", "A")).stderr).toContain("--into");
});

test.each(["csv", "xlsx"] as const)("any entries come back from %s", (format) => {
  const pieces = [..."=+-@'\",;|\r\n\t <&\u0001", "_x000A_", "Rejected. ", "n/a", "\r\n"];
  const unit = fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: "grapheme", maxLength: 1 }));
  const prose = fc.string({ unit }).filter((text) => text.trim() !== "");
  const name = prose.map((text) => text.trim());
  const entry = fc.record(
    {
      ...{
        cid: fc.constantFrom("1", "I-2", "3.0", "ED", "1-2-30", "123456789012345678"),
        status: fc.constantFrom("open", "accepted", "rejected"),
      },
      ...{
        comment: prose,
        proposed: prose,
        resolution: prose,
        assignee: name,
        motion: fc.constantFrom("17", "May plenary"),
        category: name,
        mustSatisfy: fc.boolean(),
      },
      ...{
        clause: fc.oneof(name, fc.constant("1-2-30")),
        page: fc.nat(9999),
        line: fc.nat(200),
        extra: fc.dictionary(fc.oneof(prose, fc.constant("Page")), prose, { minKeys: 1 }),
      },
    },
    { requiredKeys: ["cid", "comment", "status"] },
  );
  fc.assert(
    fc.property(fc.array(entry, { maxLength: 4 }), (entries) => {
      expect(read(exportTable(entries, format, ({ resolution }) => resolution))).toEqual({ entries, messages: [] });
    }),
    { numRuns: 200 },
  );
});
