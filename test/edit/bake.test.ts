import { expect, test } from "vitest";
import { readText, snapshot } from "../support/folders.ts";
import { config, ledger, tempProject } from "../support/projects.ts";
import { findingsOf, proposal, refused, run } from "./support.ts";

const [A, CODE] = ["clauses/a.md", "definitions/a.ts"];
const text = (words: string) => `# Bus {#bus}\n\n${words}\n`;
const code = (value: string, names = "cid, constant") =>
  `import { ${names} } from "draftwright";\n\nexport const n = constant({ id: "n", value: ${value} });\n`;

/** CID 1 is in D2.0 and CID 2 in D3.0; CID 3 is a proposal. */
const project = (files: Record<string, string>) =>
  tempProject({
    "draft.config.ts": config({ drafts: ["D1.0", "D2.0", "D3.0", "D4.0"].map((name) => ({ name })) }),
    "comments/ballot.yaml": ledger({ cid: 1, editedIn: "D2.0" }, { cid: 2, editedIn: "D3.0" }, proposal(3)),
    ...files,
  });

test("released markers go; later ones, the seals and the trace stay", async () => {
  const root = project({
    [A]: text("A :del[b]{cid=1}:ins[c:ins[ d]{cid=3}]{cid=1}:ins[ e]{cid=2} is :value[n]."),
    [CODE]: code("cid(1, { was: 1, now: 1 + 2 }) * 2"),
  });
  for (const draft of ["D1.0", "D2.0", "D3.0"]) await run(root, `seal ${draft}`);
  await run(root, "bake D2.0");
  expect(readText(root, A)).toBe(text("A c:ins[ d]{cid=3}:ins[ e]{cid=2} is :value[n]."));
  expect(readText(root, CODE)).toBe(code("(1 + 2) * 2", "constant"));
  expect(await findingsOf(root, "edit-without-cid")).toEqual([]);
  await run(root, "bake D3.0");
  expect(JSON.parse((await run(root, "trace 1 --json")).stdout)).toMatchObject({
    sites: [],
    clauses: ["bus"],
    definitions: ["n"],
  });
  expect((await run(root, "bake D3.0")).stdout).toContain("No marker is left");
});

test("what the sources no longer hold is refused, with the way to it", async () => {
  const root = project({ [A]: text("A:ins[ b]{cid=1}.") });
  await run(root, "bake D2.0");
  for (const command of ["build --draft D1.0", "build --without 1", "bake D1.0"])
    expect(await refused(root, command)).toContain("redline --from GIT_REF");
});

test("a marker that an open CID shares stays", async () => {
  const root = project({ [A]: text('A:ins[ b]{cid=1}:ins[ c]{cid="1,3"}.') });
  expect((await run(root, "bake D2.0")).stderr).toContain("CIDs 1, 3 share");
  expect(readText(root, A)).toBe(text('A b:ins[ c]{cid="1,3"}.'));
});

test.each([
  ["a pending change in deleted text", { [A]: text("A:del[ b:ins[ c]{cid=3}]{cid=1}.") }, "a.md:3"],
  [
    "a pending move of deleted text",
    { [A]: text(":::del{cid=1}\nGone.\n:::\n\nStays.\n\n::move[Gone]{cid=3}") },
    "a.md:9",
  ],
  [
    "a pending change in an old value",
    { [A]: text("A."), [CODE]: code("cid(1, { was: cid(3, { was: 1, now: 2 }), now: 3 })") },
    "a.ts:3",
  ],
  ["text that would become markup", { [A]: text("Of $:ins[x]{cid=1}y\\$ and ~:ins[a]{cid=1}~.") }, "a.md:3"],
  ["a value that only running tells", { [A]: text("A."), [CODE]: code('"a" + cid(1, { was: String(1) })') }, "a.ts:3"],
])("%s stops the bake", async (_name, files, place) => {
  const root = project(files);
  const before = snapshot(root);
  expect(await refused(root, "bake D2.0")).toContain(place);
  expect(snapshot(root)).toEqual(before);
});
