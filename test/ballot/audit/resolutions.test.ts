import { expect, test } from "vitest";
import { heading, p, run, table } from "../../support/word-fixture.ts";
import { workbookFile } from "../../support/workbook-fixture.ts";
import { auditBlocks, auditFile, comments } from "./support.ts";

const THREE = comments({ cid: 11 }, { cid: 12 }, { cid: 13 });

test.each([
  [["This resolves 3 CIDs on D1.0 (LB 225): 11, 12 and 13."]],
  [["Resolutions for CIDs 11-13, in 26/0012r3."]],
  [["The following comments from Comment Collection 9:", "• Clause 9.3.8: 11, 12 (2 CIDs)", "• 13", "Date: 2026"]],
  [["This resolves CID 11, CID 12 and CID 13. CID 14 is deferred.", "Revisions:", "R1: added CID 15, then dropped it"]],
  [["CIDs 11 12 13", "These CIDs are not resolved here:", "14, 15"]],
  [["This resolves the comments on 9.1."]],
  [[["Resolves CIDs 11, 12, ", run("14, ", "<w:strike/>"), "13."]]],
])("a sound abstract raises nothing: %j", async (lines) => {
  expect(await auditBlocks([p("Abstract"), ...lines.map((line) => p(line)), THREE])).toMatchObject({
    status: 0,
    findings: [],
  });
});

test("the abstract and the rows are compared both ways", async () => {
  const { status, brief, findings } = await auditBlocks([
    heading(1, "Abstract"),
    p("Resolves CIDs 11, 12, I-4, 190."),
    p("CID 166"),
    THREE,
  ]);
  expect([status, ...brief]).toEqual([
    1,
    "error missing-row I-4 190",
    "error unlisted-row 13",
    "warning stray-cid 166",
  ]);
  expect(findings[1]).toMatchObject({ file: "in.docx", message: expect.stringContaining("Table 1, row 4 (CID 13)") });
});

test("a CID with two rows names both", async () => {
  const { findings } = await auditBlocks([
    table([["Author"], ["Editor 1"]]),
    p(),
    THREE,
    p(),
    comments({ cid: 12, comment: "Other" }),
  ]);
  expect(findings).toMatchObject([
    { message: "Table 3, row 2 (CID 12): this CID is also in table 2, row 3, with another comment." },
  ]);
});

test.each([
  [{ resolution: "" }, "error missing-status 1"],
  [{ resolution: "The header field" }, "error missing-status 1"],
  [{ resolution: "Tentatively reject, as it is late" }, "error undecided-status 1"],
  [{ resolution: "Rejected. Editor to make the changes below." }, "error rejected-edit 1"],
  [{ resolution: "Rejected. It is clear. Delete the sentence." }, "warning rejected-edit 1"],
  [{ resolution: "Rejected" }, "warning missing-reason 1"],
  [{ proposed: "See comment." }, "warning empty-acceptance 1"],
  [{ proposed: "" }, "warning empty-acceptance 1"],
  [{ resolution: "Revised. As in 26/xxxx." }, "warning placeholder 1"],
  [{ comment: "Is ╬│ defined?" }, "warning mis-decoded 1"],
])("%j is %s", async (values, expected) => {
  expect((await auditBlocks([comments({ cid: 1, ...values })])).brief).toEqual([expected]);
});

test.each([
  { resolution: "Rejected. Editor: make no change." },
  { resolution: 'Rejected. Change is not needed, and "Delete the line" would break it.' },
  { resolution: "Rejected. The editor changed this in D2.0 already." },
  { resolution: "Rejected. We cannot ask the editor to delete it." },
  { comment: "Remove the TBD", proposed: "See comment", resolution: "Revised. The TBD is removed." },
])("%j is sound", async (values) => {
  expect((await auditBlocks([comments({ cid: 1, ...values })])).findings).toEqual([]);
});

test("an instruction below a rejection, or a tag for it, orders an edit", async () => {
  const rejected = comments({ cid: 1, resolution: "Rejected. It is clear." });
  expect((await auditBlocks([rejected, p(), p("Instruction to Editor:")])).brief).toEqual(["warning rejected-edit 1"]);
  expect((await auditBlocks([rejected, p("The gap is two.(#1)")])).brief).toEqual(["error rejected-edit 1"]);
  expect((await auditBlocks([THREE, p(), rejected, p("TGw Editor: Change 9.1 for CID 11.")])).brief).toEqual([]);
});

test("two levels of a clause are swapped", async () => {
  const rows = comments(
    { cid: 1, clause: "26.3.8.9.1" },
    { cid: 2, clause: "26.3.9.8.4" },
    { cid: 3, clause: "26.3.7.1" },
  );
  expect((await auditBlocks([p("This is about 26.3.9.8."), rows])).findings).toMatchObject([
    { cids: ["1"], message: expect.stringContaining("26.3.9.8.1") },
  ]);
});

test("a sheet may be unresolved, but not contradict itself", async () => {
  const header = ["CID", "Comment", "Resn Status", "Resolution"];
  expect((await auditFile("a.xlsx", workbookFile({ A: [header, [1, "a"], [2, "b"]] }))).findings).toEqual([]);
  const { brief, findings } = await auditFile(
    "a.xlsx",
    workbookFile({ A: [header, [1, "a"], [2, "b", "A", "REJECTED - No."], [3, "c", "J", "No."]] }),
  );
  expect(brief).toEqual(["warning missing-status 1", "error undecided-status 2"]);
  expect(findings[1]).toMatchObject({ line: 3, message: expect.stringContaining('Sheet "A", row 3') });
});
