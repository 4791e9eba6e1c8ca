import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { drafted } from "../support/editions.ts";
import { readText } from "../support/folders.ts";
import { tempProject } from "../support/projects.ts";

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"/>';

test.each(["NFC", "NFD"])("clauses have one order in every locale, with names in %s", (form) => {
  const names = ["2", "10", "a", "B", "z", "é"];
  const files = Object.fromEntries(names.map((name) => [`clauses/${name.normalize(form)}.md`, `Of ${name}`]));
  expect(drafted(files).lines).toEqual(names.map((name) => `Of ${name}`));
});

test("a path with backslashes is found, and the output has forward slashes", async () => {
  const root = tempProject({ "clauses/a.md": "![x](images\\box.svg)", "clauses/images/box.svg": SVG });
  expect(await cli(root, ["build", "--format", "md"])).toMatchObject({ status: 0 });
  expect(readText(root, "generated/draft.md")).toMatch(/figures\/[\w-]*box-\w+\.svg/);
  expect(readText(root, "generated/manifest.json")).not.toContain("\\");
});
