import { describe, expect, test } from "vitest";
import { readText, snapshot } from "../support/folders.ts";
import { commit } from "../support/git.ts";
import { ledger } from "../support/projects.ts";
import { edit, findingsOf, proposal, refused, repository, run, submission } from "./support.ts";

const [A, CODE, LEDGER] = ["clauses/a.md", "definitions/a.ts", "comments/ballot.yaml"];
const RULE = "edited-after-motion";
const files = {
  [A]: "# Bus\n\nIt has :del[four]{cid=1}:ins[eight long]{cid=1} slots.\n\n::table[tick]\n",
  [CODE]: `import { cid, layout, uint } from "draftwright";

export const tick = layout({
  id: "tick",
  title: "Tick",
  fields: { count: uint(cid(1, { was: 4, now: 8 }), { text: "Counts :ins[whole ]{cid=1}slots." }) },
});
`,
};

const change = (root: string, file: string, from: string, to: string) => {
  expect(readText(root, file)).toContain(from);
  edit(root, { [file]: readText(root, file).replace(from, to) });
};

async function voted() {
  const root = repository(files);
  await run(root, "motion 7 s1");
  commit(root);
  return root;
}

test("a motion adds two keys to the entry, and switches the change on", async () => {
  const root = repository({ ...files, [LEDGER]: `# Ballot 1\n${ledger(proposal(1), proposal(2), proposal(3))}` });
  const before = readText(root, LEDGER);
  await run(root, "motion 7 s1");
  expect(readText(root, LEDGER).replace(/ {2}motion: "?7"?\n {2}digest: "?v2:\S+\n/, "")).toBe(before);
  await run(root, "build --format md --no-tags");
  expect(readText(root, "generated/draft.md")).toContain("It has eight long slots.");
});

test.each([
  ["inserted words", A, "eight long", "nine long"],
  ["a removed marker", A, ":ins[eight long]{cid=1}", ""],
  ["an added marker", A, "slots.", "slots:ins[ each]{cid=1}."],
  ["a value", CODE, "now: 8", "now: 9"],
  ["a definition's text", CODE, "whole", "half"],
  ["the resolution", LEDGER, "As shown.", "Otherwise."],
])("check reports a later edit: %s", async (_name, file, from, to) => {
  const root = await voted();
  change(root, file, from, to);
  expect(await findingsOf(root, RULE)).toMatchObject([
    { severity: "error", cids: ["1"], message: expect.stringContaining("motion 7") },
  ]);
});

describe("no later edit is", () => {
  test("re-wrapping, reformatting or renaming", async () => {
    const root = await voted();
    edit(root, { [A]: undefined, "clauses/b.md": files[A].replace("eight long", "eight\nlong") });
    change(root, CODE, "{ was: 4, now: 8 }", "{\n  was: 4, // before\n  now: 0x8,\n}");
    expect(await findingsOf(root, RULE)).toEqual([]);
  });

  test("another CID's change inside it, proposed, approved or baked in", async () => {
    const root = await voted();
    change(root, A, "eight long", "nine long");
    change(root, CODE, "now: 8", "now: 9");
    await run(root, "record 2");
    expect(await findingsOf(root, RULE)).toEqual([]);
    for (const command of ["roll D3.0", "motion 8 s2", "bake D2.0"]) {
      await run(root, command);
      expect(await findingsOf(root, RULE), command).toEqual([]);
    }
  });

  test("an edit under a typed motion, or the first one after a vote on the resolution alone", async () => {
    const root = repository({ ...files, [LEDGER]: ledger({ cid: 1 }, proposal(2), proposal(3)) });
    await run(root, "motion 7 s2");
    change(root, A, "eight long]{cid=1}", "nine]{cid=1}:ins[ more]{cid=2}");
    expect(await findingsOf(root, RULE)).toEqual([]);
  });
});

test("only a new motion approves an edited change", async () => {
  const root = await voted();
  const before = snapshot(root);
  await run(root, "motion 7 s1");
  expect(snapshot(root)).toEqual(before);
  change(root, A, "eight", "nine");
  expect(await refused(root, "motion 7 s1")).toContain("new motion");
  expect(await refused(root, "roll D3.0")).toContain(RULE);
  await run(root, "motion 8 s1");
  expect(await findingsOf(root, RULE)).toEqual([]);
});

test("an open comment must be left out, and only the submission's CIDs can be", async () => {
  const root = repository({
    ...files,
    [LEDGER]: ledger(proposal(1), { cid: 2, status: "open" }, proposal(3)),
    "submissions/both.md": submission(1, 2),
  });
  expect(await refused(root, "motion 7 both")).toContain("--except 2");
  expect(await refused(root, "motion 7 both --except 2,3")).toContain("CID 3 is not in this submission");
  expect((await run(root, "motion 7 both --except 2")).stdout).toBe("Motion 7 approves CID 1.\n");
  expect(readText(root, LEDGER).match(/motion:/g)).toHaveLength(1);
});
