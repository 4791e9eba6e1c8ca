// Each stored project holds records as a release wrote them, `project/` in format 1. Every later release must find
// them true of the same sources.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { edit, findingsOf, refused, run, submission } from "../edit/support.ts";
import { readText, tempFolder } from "../support/folders.ts";
import { remake } from "./remake.ts";

const [FORMAT_1, FORMAT_2] = ["project", "format-2"].map((name) => join(import.meta.dirname, name));

beforeAll(async () => {
  if (process.env.REMAKE_STORED) await remake(FORMAT_2);
});

function opened(stored: string) {
  const root = tempFolder();
  cpSync(stored, root, { recursive: true });
  return root;
}

describe.each([
  ["format 1", FORMAT_1],
  ["format 2", FORMAT_2],
])("%s", (_name, stored) => {
  test("its seals and the digests of its motions still hold", async () => {
    const root = opened(stored);
    await run(root, "build");
    expect(JSON.parse((await run(root, "check --json")).stdout).findings).toEqual([]);
  });

  test.each([
    ["edit-without-cid", "clauses/1-bus.md", "A quotation.", "A quote."],
    ["edit-without-cid", "definitions/layouts.ts", "offset: 1", "offset: 2"],
    ["edited-after-motion", "clauses/1-bus.md", "very ", "most "],
    ["edited-after-motion", "definitions/layouts.ts", "now: 12", "now: 13"],
  ])("they still tell %s in %s", async (rule, file, old, now) => {
    const root = opened(stored);
    edit(root, { [file]: readText(root, file).replace(old, now) });
    expect(await findingsOf(root, rule)).not.toEqual([]);
  });

  test("its page map still leads to the source", async () => {
    // The PDF had the first heading and paragraph on page 3, after the cover and the contents.
    const root = opened(stored);
    for (const [cited, line] of Object.entries({ "3.1": 1, "3.2": 3, "3.3": 4 })) {
      const found = JSON.parse((await run(root, `locate D2.0 ${cited} --json`)).stdout);
      expect(found, cited).toEqual({ file: "clauses/1-bus.md", line, clause: "bus", exact: true });
    }
  });

  test("a page map with a damaged clause is refused, and leads to no wrong line", async () => {
    const [root, file] = [opened(stored), "releases/pages/D2.0.json"];
    edit(root, { [file]: readText(root, file).replace(/"\S+ \S+ bus"/, '"bus"') });
    expect(await refused(root, "locate D2.0 3.3")).toContain("is damaged");
  });

  test("its bake record still tells what a CID changed", async () => {
    expect(JSON.parse((await run(opened(stored), "trace 1 --json")).stdout)).toMatchObject({
      sites: [],
      clauses: ["bus"],
    });
  });
});

test.each([
  ["edit-without-cid", "clauses/3-scenes.md", "| Scene | 4 |", "| Scene | 5 |"],
  ["edit-without-cid", "definitions/scenes.ts", "length <= MOST", "length < MOST"],
  ["edit-without-cid", "definitions/scenes.ts", "max: 32", "max: 31"],
  ["edited-after-motion", "clauses/3-scenes.md", "| 4 | s |", "| 4 | ms |"],
  ["edited-after-motion", "clauses/3-scenes.md", "wait(2)", "wait(3)"],
  ["edited-after-motion", "definitions/scenes.ts", 'before: "lamp"', 'after: "sum"'],
])("format 2 also tells %s in %s: %s", async (rule, file, old, now) => {
  const root = opened(FORMAT_2);
  edit(root, { [file]: readText(root, file).replace(old, now) });
  expect(await findingsOf(root, rule)).not.toEqual([]);
});

test("a project of format 1 takes the new markers and records, and its old records stay as they are", async () => {
  const [root, clause] = [opened(FORMAT_1), "clauses/1-bus.md"];
  const [ledger, seal] = ["comments/ballot.yaml", "releases/D3.0.json"].map((file) => readText(root, file));
  edit(root, {
    "comments/ballot.yaml": `${ledger}- cid: 5\n  comment: Reorder.\n  status: accepted\n`,
    "submissions/order.md": submission(5),
    [clause]: `${readText(root, clause).replaceAll("]{cid=2}:ins[", "]:ins[")}\n::move[A quotation]{cid=5 from=bus}\n`,
  });
  for (const line of ["motion 3 order", "roll D5.0", "build --format md"]) await run(root, line);
  expect(await findingsOf(root, "edit-without-cid")).toEqual([]);
  expect(await findingsOf(root, "edited-after-motion")).toEqual([]);
  expect(readText(root, "releases/D3.0.json")).toBe(seal);
  expect(readText(root, "comments/ballot.yaml")).toMatch(/v1:ps2ikpU5.*v2:/s);
  expect(JSON.parse(readText(root, "releases/D4.0.json")).format).toBe(2);
});
