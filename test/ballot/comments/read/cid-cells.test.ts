import { expect, test } from "vitest";
import { workbookFile } from "../../../support/workbook-fixture.ts";
import { ballot, csv, read } from "../support.ts";

const withCid = (cid: string) =>
  read(
    csv([
      ["CID", "Comment"],
      [cid, "Unclear"],
    ]),
  );

test.each(["1234", "CID 1234", "CID:\n1234", "#1234", "1234.0", "1234,0", "1,234", "1 234", "1,234.0", "１２３４"])(
  "%j is CID 1234",
  (cid) => expect(withCid(cid)).toMatchObject({ entries: [{ cid: "1234", extra: undefined }], messages: [] }),
);

test.each([
  ["12 (PHY)", ["12"]],
  ["12\n[T]", ["12"]],
  ["12*", ["12"]],
  ["12, 13, and i-4", ["12", "13", "I-4"]],
  ["12\n13 & 14", ["12", "13", "14"]],
])("%j stands for %j, and is kept", (cell, cids) => {
  const entries = cids.map((cid) => ({ cid, comment: "Unclear", extra: { "CID (as written)": cell } }));
  expect(withCid(cell)).toMatchObject({ entries, messages: [] });
});

test.each(["12,13", "12 (was 13)", "about 12", "1.2E+03"])("%j is not guessed at", (cid) => {
  expect(withCid(cid).messages).toEqual([expect.stringContaining("is not a CID")]);
});

test("1.000 is neither CID 1 nor CID 1000", () => {
  expect(withCid("1.000")).toMatchObject({
    entries: [{ cid: "1.000" }],
    messages: [expect.stringContaining("thousands")],
  });
});

const HEADER = ["CID", "Comment", "Resolution", "Motion"];

test("a comment's resolutions are joined in their order, however the sheet is sorted", () => {
  const rows = [
    ["7,2", "Unclear", "Revised. Third", 4],
    ["7,1", "Unclear", "Revised. Second", 4],
    [8, "Other", "Accepted", 4],
    ["7,0", "Unclear", "Revised. First", 4],
  ];
  expect(read(csv([HEADER, ...rows], ";")).entries).toMatchObject([
    { cid: "8" },
    { cid: "7", status: "revised", resolution: "First\n\nSecond\n\nThird", motion: "4" },
  ]);
});

test("an empty second resolution keeps its comment open and unapproved", () => {
  expect(read(workbookFile({ A: [HEADER, [7, "Unclear", "Revised. First", 4], [7.1]] })).entries).toMatchObject([
    { cid: "7", status: "open", resolution: "REVISED - First", motion: undefined },
  ]);
});

const form = (...rows: unknown[][]) => csv([["Comment", "Page Number", "Proposed Change"], ...rows]);

test("a second voter's form does not overwrite a comment that has the same words", async () => {
  const project = ballot();
  await project.import("a.csv", form(["Typo", 3, "Mend it"], ["Too long", 4, "Cut it"]));
  await project.import("b.csv", form(["Typo", 90, "Mend it"], ["Too short", 5, "Add to it"]));
  expect((await project.list()).map(({ page }) => page)).toEqual([3, 4, 90, 5]);
});

test("a form is known again after the editor has corrected its pages", async () => {
  const project = ballot();
  await project.import("a.csv", form(["Typo", 3, "Mend it"], ["Too long", 4, "Cut it"]));
  await project.run("set", "1,2", "page=7");
  expect((await project.run("import", "a.csv", "--prefer", "project")).stdout).toContain("0 added, 0 updated");
});
