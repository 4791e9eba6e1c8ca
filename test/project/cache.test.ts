import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { openCache } from "../../src/project/cache.ts";
import { build } from "../../src/tasks/build.ts";
import { definitions } from "../support/editions.ts";
import { snapshot, tempFolder, writeFiles } from "../support/folders.ts";
import { ledger, tempProject } from "../support/projects.ts";

const sources = ({ word, width, status, shown, quotes, limit }) => ({
  "clauses/a.md": `# ${word} {#a}\n\nIt has :del[no]{cid=1}:ins[:value[f.bits]]{cid=1} bits.\n\n::${shown}[f]\n\n::table[g]\n`,
  "clauses/b.md": "# More\n\nSee :ref[a].\n\n::example[e]\n",
  "comments/a.yaml": ledger({ cid: 1, status, motion: 1 }, { cid: 2 }),
  "definitions/width.ts": definitions(`export const width = cid(1, { was: 2, now: ${width} });`),
  "definitions/limit.ts": definitions(`export const limit = constant({ id: "limit", value: ${limit} });`),
  "definitions/f.ts": definitions(`import { width } from "./width";
export const f = layout({ id: "f", title: "F", fields: { a: uint(width, { name: "A" }) } });
export const e = example({ id: "e", title: "E", of: f, input: { a: 1 } });`),
  "definitions/g.ts": definitions(`const text = "${quotes} " + cid(2, { was: "at most", now: "or less" }) + " in all.";
export const g = layout({ id: "g", title: "G", fields: { b: uint(4, { name: "B", text }) } });`),
});
const first = { word: "One", width: 3, status: "accepted", shown: "table", quotes: "Two", limit: 1 };
const choices = {
  word: ["One", "Two"],
  width: [2, 3, 4],
  status: ["accepted", "open"],
  shown: ["table", "figure"],
  quotes: ["Two", ":value[limit]", ":value[f.a.position]"],
  limit: [1, 1000],
};

async function built(root) {
  await build({ project: root });
  return snapshot(join(root, "generated"));
}

test("after each of any edits a cached build gives the bytes of a fresh one in another folder", async () => {
  const edit = fc.constantFrom(
    ...Object.entries(choices).flatMap(([key, values]) => values.map((value) => ({ [key]: value }))),
  );
  const root = tempProject(sources(first));
  let state = first;
  await fc.assert(
    fc.asyncProperty(edit, async (next) => {
      state = { ...state, ...next };
      writeFiles(root, sources(state));
      expect(await built(root)).toEqual(await built(tempProject(sources(state))));
    }),
    { numRuns: 40, endOnFailure: true },
  );
});

test("a damaged cache, or one that cannot be written, does no harm", async () => {
  const root = tempProject(sources(first));
  const fresh = await built(root);
  const cache = join(root, ".draftwright/cache");
  const damages = [(text) => text.replaceAll("One", "Two"), (text) => text.slice(0, text.length / 2), () => ""];
  for (const damage of damages) {
    for (const name of readdirSync(cache))
      writeFileSync(join(cache, name), damage(readFileSync(join(cache, name), "utf8")));
    expect(await built(root)).toEqual(fresh);
  }
  rmSync(cache, { recursive: true });
  writeFileSync(cache, "a file in the folder's place");
  expect(await built(root)).toEqual(fresh);
});

test("an entry serves until its content changes", () => {
  const cache = openCache(tempFolder(), { writes: true });
  expect([
    cache("a", "x", () => 1),
    cache("a", "x", () => 2),
    cache("b", "x", () => 3),
    cache("a", "y", () => 4),
  ]).toEqual([1, 1, 3, 4]);
});

test("line ends, a byte order mark and UTF-16 give the same bytes", async () => {
  const saved = (encode) =>
    tempProject(Object.fromEntries(Object.entries(sources(first)).map(([path, text]) => [path, encode(text)])));
  const clean = await built(saved((text) => text));
  expect(await built(saved((text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`))).toEqual(clean);
  expect(await built(saved((text) => Buffer.from(`\uFEFF${text}`, "utf16le")))).toEqual(clean);
});
