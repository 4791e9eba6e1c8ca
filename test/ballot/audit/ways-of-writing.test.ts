import { expect, test } from "vitest";
import { p, table } from "../../support/word-fixture.ts";
import { auditBlocks, comments } from "./support.ts";

const THREE = comments({ cid: 11 }, { cid: "12 (PHY)" }, { cid: 13 });
const rules = async (...blocks: string[]) => (await auditBlocks(blocks)).brief;
const withAbstract = (lines: string[]) => rules(p("Abstract"), ...lines.map((line) => p(line)), THREE);

test.each([
  [["Resolves these CIDs (3 CIDs):", "11, 12, 13", "Year: 2026"]],
  [["Number of CIDs: 3", "CIDs: 11, 12, 13"]],
  [["Resolves CIDs 11, 12, 13, 3 in all. Total CIDs: 3"]],
  [["Resolves CIDs 11, 12, 13. Related to CID 55."]],
  [["Resolves CIDs 11, 12, 13.", "Version history", "CID 14 taken out"]],
  [["Resolves CIDs 11, 12, 13.", "r1 - CID 14 taken out"]],
  [["Resolves CIDs 11, 12, 13, 14 (deferred)."]],
])("other numbers in an abstract are no CIDs: %j", async (lines) => {
  expect(await withAbstract(lines)).toEqual([]);
});

test.each([
  "Resolves CIDs 11 (PHY), 12 (MAC), 13 (PHY), 14.",
  "Resolves CIDs 11, 12, 13, 14 (see the table below).",
  "Resolves comments 11, 12, 13 and 14.",
])("the whole list counts in %j", async (line) => {
  expect(await withAbstract([line])).toEqual(["error missing-row 14"]);
});

test("the clauses in an abstract's table are no CIDs", async () => {
  const listed = table([
    ["Clause", "CIDs"],
    ["9", "11, 12"],
    ["27", "13"],
  ]);
  expect(await rules(p("Abstract"), listed, p(), THREE)).toEqual([]);
});

const UNRESOLVED = table([
  ["CID", "Comment", "Proposed Change"],
  ["11", "Unclear", 'Write "two".'],
]);
const summary = (status: string) =>
  table([
    ["CID", "Status"],
    ["11", status],
  ]);

test("a resolution may stand below its table, or in another", async () => {
  expect(await rules(UNRESOLVED, p("Proposed resolution: Revised. Say three."))).toEqual([]);
  expect(await rules(UNRESOLVED, p("Proposed resolution:"), p("Accepted"))).toEqual([]);
  expect(await rules(UNRESOLVED, p(), summary("Accepted"))).toEqual([]);
  expect(await rules(UNRESOLVED, p("Discussion: it is hard."))).toEqual(["error missing-status 11"]);
});

test("a summary is no duplicate, unless it disagrees", async () => {
  expect(await rules(THREE, p(), summary("Accepted"))).toEqual([]);
  expect(await rules(THREE, p(), summary("Rejected. No."))).toEqual(["error duplicate-row 11"]);
});

test.each([
  ["Rejected. The commenter asks the editor to delete a field that is needed.", []],
  ["Rejected. It is up to the editor to change the numbering.", []],
  ["Noted", ["warning undecided-status 1"]],
  ["Withdrawn", ["warning undecided-status 1"]],
])("%j is no error", async (resolution, expected) => {
  expect(await rules(comments({ cid: 1, resolution }))).toEqual(expected);
});

test("an instruction may mention that a CID is rejected", async () => {
  const rows = comments({ cid: 1, resolution: "Rejected. No." }, { cid: 2 });
  expect(await rules(rows, p("TGw editor: change the text for CID 2 (CID 1 is rejected):"))).toEqual([]);
});

test("a table of only the rows that change has no gap", async () => {
  const rows = table([
    ["Bit", "Subfield", "Number of bits", "Description"],
    ["B3", "Mode", "1", "Set to 1."],
    ["B15–B18", "Rate", "4", "The rate."],
  ]);
  const caption = p("Table 9-1—Header");
  expect(await rules(p("Change the following rows of Table 9-1:"), caption, rows)).toEqual([]);
  expect(await rules(p("Change Table 9-1:"), caption, rows)).toEqual(["error bit-gap"]);
});
