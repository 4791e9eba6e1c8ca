import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { readText, snapshot, tempFolder } from "../support/folders.ts";

test("a new project builds, checks clean and has its settings", async () => {
  const root = tempFolder();
  for (const command of [["init", "."], ["build"], ["check", "--strict"]])
    expect(await cli(root, command)).toMatchObject({ status: 0, stderr: "" });
  expect(Object.keys(snapshot(root))).toEqual(
    expect.arrayContaining([".gitignore", ".gitattributes", ".github/workflows/check.yml", "tsconfig.json"]),
  );
  expect(JSON.parse(readText(root, "ledger.schema.json")).items.required).toEqual(["cid", "comment", "status"]);
  expect(readText(root, "generated/draft.md")).toContain("twelve(#1)");
});

test("a folder with files in it is refused", async () => {
  const root = tempFolder({ "notes.txt": "Mine." });
  expect(await cli(root, ["init", "."])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("holds notes.txt"),
  });
  expect(snapshot(root)).toEqual({ "notes.txt": "Mine." });
});
