// `project/` holds records as a release wrote them. Every later release must find them true of the same sources.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { edit, findingsOf, refused, run } from "../edit/support.ts";
import { readText, tempFolder } from "../support/folders.ts";
import { remake } from "./remake.ts";

const STORED = join(import.meta.dirname, "project");

beforeAll(async () => {
  if (process.env.REMAKE_STORED) await remake(STORED);
});

function opened() {
  const root = tempFolder();
  cpSync(STORED, root, { recursive: true });
  return root;
}

test("its seals and the digests of its motions still hold", async () => {
  const root = opened();
  await run(root, "build");
  expect(JSON.parse((await run(root, "check --json")).stdout).findings).toEqual([]);
});

test.each([
  ["edit-without-cid", "clauses/1-bus.md", "A quotation.", "A quote."],
  ["edit-without-cid", "definitions/layouts.ts", "offset: 1", "offset: 2"],
  ["edited-after-motion", "clauses/1-bus.md", "very ", "most "],
  ["edited-after-motion", "definitions/layouts.ts", "now: 12", "now: 13"],
])("they still tell %s in %s", async (rule, file, old, now) => {
  const root = opened();
  edit(root, { [file]: readText(root, file).replace(old, now) });
  expect(await findingsOf(root, rule)).not.toEqual([]);
});

test("its page map still leads to the source", async () => {
  // The PDF had the first heading and paragraph on page 3, after the cover and the contents.
  const root = opened();
  for (const [cited, line] of Object.entries({ "3.1": 1, "3.2": 3, "3.3": 4 })) {
    const found = JSON.parse((await run(root, `locate D2.0 ${cited} --json`)).stdout);
    expect(found, cited).toEqual({ file: "clauses/1-bus.md", line, clause: "bus", exact: true });
  }
});

test("a page map with a damaged clause is refused, and leads to no wrong line", async () => {
  const [root, file] = [opened(), "releases/pages/D2.0.json"];
  edit(root, { [file]: readText(root, file).replace(/"\S+ \S+ bus"/, '"bus"') });
  expect(await refused(root, "locate D2.0 3.3")).toContain("is damaged");
});

test("its bake record still tells what a CID changed", async () => {
  expect(JSON.parse((await run(opened(), "trace 1 --json")).stdout)).toMatchObject({ sites: [], clauses: ["bus"] });
});
