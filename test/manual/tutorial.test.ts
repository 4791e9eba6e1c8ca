import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { docxText } from "../support/docx.ts";
import { readText, tempFolder } from "../support/folders.ts";
import { follow } from "../support/manual.ts";

const [fromNothing, fromWord] = readText(".", "docs/tutorial.md").split("## Start from a Word draft");

test("the tutorial works as printed, in an empty folder", async () => {
  const root = await follow(fromNothing, tempFolder());
  const draft = readText(root, "generated/draft.md");
  expect(draft).toContain("1.3 Reply field");
  expect(draft).toMatch(/B2–B6 +\| Wait +\| 5\(#3\)/);
  expect(docxText(readFileSync(join(root, "../cid-3.docx")), "reject")).toContain("B2–B5");
});

test("its path from a Word draft works too", async () => {
  const root = await follow(fromWord, tempFolder());
  const draft = readText(root, "generated/draft.md");
  expect(draft).toMatch(/B11–B15 +\| Rate +\| 5\(#407\)/);
  expect(draft).toMatch(/B0–B10 +\| B11–B15 +\| B16 +\| B17–B23/);
  expect(docxText(readFileSync(join(root, "../redline.docx")), "reject")).toContain("B11–B14");
});
