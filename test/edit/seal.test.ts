import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readText, snapshot } from "../support/folders.ts";
import { config, ledger, tempProject } from "../support/projects.ts";
import { edit, findingsOf, proposal, refused, run } from "./support.ts";

const [A, CODE, CONFIG] = ["clauses/a.md", "definitions/a.ts", "draft.config.ts"];
const RULE = "edit-without-cid";
const picture = (width: number) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9"/>`;
const files: Record<string, string> = {
  [A]: `# Bus {#bus}

A frame has a head,
a *long* body
and a tail.

| Slot | Use |
|---|---|
| 1 | Head |
| 2 | Body |

## Ticks

It has :del[four]{cid=1}:ins[eight]{cid=1} slots:ins[ each]{cid=2}.

::table[tick]

![Bus](bus.svg){#picture}
`,
  [CODE]: `import { codec, example, layout, uint } from "draftwright";
import { z } from "zod";

export const tick = layout({
  id: "tick",
  title: "Tick",
  fields: {
    count: uint(4),
    phase: uint(4, { text: "The *first* phase." }),
  },
});

export const twice = codec({ id: "twice", title: "Twice", input: z.number(), encode: (n) => tick.encode({ count: 2 * n, phase: 0 }) });

export const two = example({ id: "two", title: "Two", of: twice, input: 1 });
`,
  "clauses/bus.svg": picture(1),
  "comments/ballot.yaml": ledger({ cid: 1 }, proposal(2)),
};

async function afterEdit(file: string, from: string, to: string) {
  const root = tempProject(files);
  await run(root, "seal D1.0");
  expect(readText(root, file)).toContain(from);
  edit(root, { [file]: readText(root, file).replace(from, to) });
  return root;
}

test.each([
  ["the middle line of a paragraph", A, "body", "trunk", A, 4],
  ["emphasis", A, "*long*", "long", A, 4],
  ["a row", A, "| Body", "| Trunk", A, 10],
  ["a removed row", A, "| 2 | Body |\n", "", A, 9],
  ["a heading", A, "## Ticks", "## Beats", A, 12],
  ["an added paragraph", A, "::table", "More.\n\n::table", A, 16],
  ["deleted text", A, "four", "five", A, 14],
  ["a picture", "clauses/bus.svg", '"1"', '"2"', A, 18],
  ["a field", CODE, "*first*", "last", CODE, 9],
  ["an encoder", CODE, "2 * n", "3 * n", CODE, 13],
  ["an example", CODE, "input: 1", "input: 2", CODE, 15],
])("check names the file and line of an edit with no CID: %s", async (_name, edited, from, to, file, line) => {
  const findings = await findingsOf(await afterEdit(edited, from, to), RULE);
  expect(findings).toMatchObject([{ file, line, severity: "error", message: expect.stringMatching(/D1\.0.*record/) }]);
});

test.each([
  ["wrapping", A, "head,\na *long* body\nand", "head, a\n_long_  body and"],
  ["an added id", A, "## Ticks", "## Ticks {#ticks}"],
  ["a marked edit", A, "Head", ":del[Head]{cid=2}:ins[Top]{cid=2}"],
  ["a marked edit in a definition's text", CODE, "phase.", "phase:ins[ only]{cid=2}."],
  ["text of later drafts", A, "eight", "nine"],
  ["the order of options", CODE, 'id: "tick",\n  title: "Tick",', 'title: "Tick",\n  id: "tick",'],
  ["the house style", CONFIG, '"title"', '"style": { "labels": { "table": "Tab." } }, "title"'],
])("%s alters no released draft", async (_name, file, from, to) => {
  expect(await findingsOf(await afterEdit(file, from, to), RULE)).toEqual([]);
});

test("a seal is taken again only by force", async () => {
  const root = await afterEdit(A, "tail", "end");
  expect(await refused(root, "seal D1.0")).toContain(RULE);
  expect(await refused(root, "roll D3.0")).toContain(RULE);
  await run(root, "seal D1.0 --force");
  expect(await findingsOf(root, RULE)).toEqual([]);
});

test.each([
  ['{"format": 3}', "Upgrade draftwright"],
  ['{"format": 1, "draft": "D1.0"', "damaged"],
  ["<<<<<<< ours\n{}", "merge conflict"],
  ['{"format": 1}', 'needs "draft"'],
])("the record %j is refused", async (record, cause) => {
  const root = tempProject({ ...files, "releases/D1.0.json": record });
  expect(await refused(root, "build")).toMatch(new RegExp(`releases/D1.0.json.*${cause}`));
});

test("a draft's name never becomes a path or a reserved file name", async () => {
  const names = ["../up", "bake", "con", "d1", "D1"];
  const root = tempProject({ [A]: "# Bus\n", [CONFIG]: config({ drafts: names.map((name) => ({ name })) }) });
  for (const name of names) await run(root, `seal ${name}`);
  const stored = readdirSync(join(root, "releases")).map((name) => name.toLowerCase());
  expect(new Set(stored).size).toBe(names.length);
  expect(stored.filter((name) => /^(\.|bake\.|con\.)/.test(name))).toEqual([]);
});

describe("roll", () => {
  const source = (drafts: string) =>
    `import { project } from "draftwright";\n\nexport default project({\n  title: "Bus",\n  drafts: ${drafts},\n});\n`;

  test("releases what is approved, leaves proposals, and carries pinned numbers on", async () => {
    const root = tempProject({
      ...files,
      [CONFIG]: config({ drafts: [{ name: "D1.0" }, { name: "D2.0", numbers: { bus: "7" } }] }),
    });
    await run(root, "roll D3.0");
    const comments = JSON.parse((await run(root, "comments list --json")).stdout);
    expect(comments.map((comment: { editedIn?: string }) => comment.editedIn)).toEqual(["D2.0", undefined]);
    await run(root, "build --format md --no-tags");
    expect(readText(root, "generated/draft.md")).toMatch(/D3\.0[\s\S]*7\.1 Ticks[\s\S]*It has eight slots\./);
  });

  test.each([
    ['[{ name: "A" }]', '[{ name: "A" }, { name: "B" }]'],
    ['[\n    { name: "A" }, // first\n  ]', '[\n    { name: "A" }, // first\n    { name: "B" },\n  ]'],
    ['[\n    { name: "A" } // first\n  ]', '[\n    { name: "A" }, // first\n    { name: "B" }\n  ]'],
  ])("splices the config %j", async (before, after) => {
    const root = tempProject({ [A]: "# Bus\n", [CONFIG]: source(before) });
    await run(root, "roll B");
    expect(readText(root, CONFIG)).toBe(source(after));
  });

  test.each([
    ['[{ name: "A" }, { name: "B" }]', "draft B already"],
    ['["A"].map((name) => ({ name }))', "computed"],
  ])("refuses the config %j, and changes nothing", async (drafts, cause) => {
    const root = tempProject({ ...files, [CONFIG]: source(drafts) });
    const before = snapshot(root);
    expect(await refused(root, "roll B")).toContain(cause);
    expect(snapshot(root)).toEqual(before);
  });

  test("leaves what was approved after the working draft was sealed to the next", async () => {
    const root = tempProject(files);
    await run(root, "seal D2.0");
    await run(root, "comments set 2 motion=5");
    expect(await findingsOf(root, RULE)).toEqual([]);
    expect((await run(root, "roll D3.0")).stdout).toContain("releases 0 CIDs");
    expect(await findingsOf(root, RULE)).toEqual([]);
  });
});
