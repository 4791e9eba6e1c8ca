import { existsSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { snapshot, tempFolder } from "../support/folders.ts";
import { heading, ins, p, wordFile } from "../support/word-fixture.ts";

const draft = wordFile([heading(1, "1 Scope"), p("Five words stand in here.")]);

test("the project builds and checks at once, and is the same each time", async () => {
  const root = tempFolder({ "a.docx": draft });
  const { status, stdout } = await cli(root, ["adopt", "a.docx", "one"]);
  expect([status, stdout]).toEqual([0, expect.stringContaining("Words kept: 100% (7 of 7).")]);
  const json = JSON.parse((await cli(root, ["adopt", "a.docx", "two", "--json"])).stdout);
  expect(json).toMatchObject({ words: 7, kept: 7, draft: "D1.0", findings: [] });
  expect(snapshot(join(root, "two"))).toEqual(snapshot(join(root, "one")));
  expect((await cli(root, ["build", "-C", "one"])).status).toBe(0);
  expect((await cli(root, ["check", "-C", "one", "--strict"])).status).toBe(0);
});

test("a dry run reports and writes nothing, and an empty file is an empty draft", async () => {
  const root = tempFolder({ "a.docx": wordFile(p()) });
  const { status, stdout } = await cli(root, ["adopt", "a.docx", "new", "--dry-run", "--draft", "R2"]);
  expect([status, existsSync(join(root, "new"))]).toEqual([0, false]);
  expect(stdout).toMatch(/^Draft R2: 1 clause file, 0 headings/);
});

test.each([
  ["tracked changes with no choice", wordFile(p(ins("New"))), /tracked changes in 1 place.*--tracked accept/],
  ["a damaged file", draft.subarray(0, 500), /damaged/],
  ["a .doc", Buffer.from("d0cf11e0a1b11ae1", "hex"), /97-2003/],
  ["another kind of zip file", zipSync({ "content.xml": new Uint8Array(1) }), /not a Word document/],
])("refuses %s, and writes nothing", async (_, bytes, message) => {
  const root = tempFolder({ "a.docx": bytes });
  expect(await cli(root, ["adopt", "a.docx", "new"])).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(join(root, "new"))).toBe(false);
});

test("refuses a full folder, a missing file and one over 200 MB", async () => {
  const root = tempFolder({ "a.docx": draft, "full/notes.txt": "mine" });
  const before = snapshot(root);
  expect((await cli(root, ["adopt", "a.docx", "full"])).stderr).toMatch(/not empty: it holds notes.txt/);
  expect((await cli(root, ["adopt", "b.docx", "new"])).stderr).toMatch(/b.docx.*no such file/);
  expect(snapshot(root)).toEqual(before);
  truncateSync(join(root, "a.docx"), 200_000_001);
  expect((await cli(root, ["adopt", "a.docx", "new"])).stderr).toMatch(/200000001 bytes; the limit is 200 MB/);
});
