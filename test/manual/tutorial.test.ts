import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { docxText } from "../support/docx.ts";
import { readText, tempFolder } from "../support/folders.ts";
import { follow } from "../support/manual.ts";

test("the tutorial works as printed, in an empty folder", async () => {
  const root = await follow(readText(".", "docs/tutorial.md"), tempFolder());
  const draft = readText(root, "generated/draft.md");
  expect(draft).toContain("1.3 Reply field");
  expect(draft).toMatch(/B2–B6 +\| Wait +\| 5\(#3\)/);
  expect(docxText(readFileSync(join(root, "../cid-3.docx")), "reject")).toContain("B2–B5");
});
