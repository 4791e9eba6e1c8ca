import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { openCache } from "../../src/project/cache.ts";
import { build } from "../../src/tasks/build.ts";
import { definitions } from "../support/editions.ts";
import { snapshot, tempFolder, writeFiles } from "../support/folders.ts";
import { ledger, tempProject } from "../support/projects.ts";

const sources = ({ word, width, status }) => ({
  "clauses/a.md": `# ${word} {#a}\n\nIt has :del[no]{cid=1}:ins[:value[f.bits]]{cid=1} bits.\n\n::table[f]\n`,
  "clauses/b.md": "# More\n\nSee :ref[a].\n\n::example[e]\n",
  "comments/a.yaml": ledger({ cid: 1, status, motion: 1 }),
  "definitions/width.ts": definitions(`export const width = cid(1, { was: 2, now: ${width} });`),
  "definitions/f.ts": definitions(`import { width } from "./width";
export const f = layout({ id: "f", title: "F", fields: { a: uint(width, { name: "A" }) } });
export const e = example({ id: "e", title: "E", of: f, input: { a: 1 } });`),
});
const first = { word: "One", width: 3, status: "accepted" };

async function built(root) {
  await build({ project: root });
  return snapshot(join(root, "generated"));
}

test("after any edits a cached build gives the bytes of a fresh one in another folder", async () => {
  const state = fc.record({
    word: fc.constantFrom("One", "Two"),
    width: fc.integer({ min: 3, max: 5 }),
    status: fc.constantFrom("accepted", "open"),
  });
  const root = tempProject(sources(first));
  await fc.assert(
    fc.asyncProperty(state, async (next) => {
      writeFiles(root, sources(next));
      expect(await built(root)).toEqual(await built(tempProject(sources(next))));
    }),
    { numRuns: 12 },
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
