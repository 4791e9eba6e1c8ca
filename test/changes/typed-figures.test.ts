import { expect, test } from "vitest";
import { findingsOf, proposal, run, submission } from "../edit/support.ts";
import { readText } from "../support/folders.ts";
import { ledger, tempProject } from "../support/projects.ts";

const figure = (name: string, width: string) =>
  `:::bits\n| First | Last | Name | Bits: |\n|---|---|---|---|\n| B0 | B3 | ${name} | ${width} |\n:::`;

const project = (text: string) =>
  tempProject({
    "clauses/a.md": `# Bus {#bus}\n\n${text}\n`,
    "comments/a.yaml": ledger(proposal(1)),
    "submissions/s.md": submission(1),
  });

test.each([
  ["a width", figure("Kind", ":del[4]:ins[5]{cid=1}"), "unknown"],
  ["a name", figure(":del[Reserved]:ins[Kind]{cid=1}", "4"), "unknown"],
  [
    "a copied figure",
    `::::del{cid=1}\n${figure("Kind", "4")}\n::::\n\n::::ins{cid=1}\n${figure("Kind", "5")}\n::::`,
    "unknown",
  ],
  ["the prose beside a figure", `It is:ins[ always]{cid=1} sent.\n\n${figure("Kind", "4")}`, false],
  ["the place of a figure", `::move[#b]{cid=1}\n\n## A\n\n## B {#b}\n\n${figure("Kind", "4")}`, false],
])("a submission claims only what was computed of a change to %s", async (_name, text, wire) => {
  const root = project(text);
  expect(JSON.parse((await run(root, "impact 1 --json")).stdout).wire).toBe(wire);
  expect(JSON.parse((await run(root, "trace 1 --json")).stdout).clauses).not.toEqual([]);
  await run(root, "submission s --out s.md");
  expect(readText(root, "s.md")).toContain(wire ? "is unknown" : "What the changed prose requires was not assessed");
});

test("a marker in a typed figure must name a known CID", async () => {
  expect(await findingsOf(project(figure(":ins[Kind]{cid=9}", "4")), "unknown-cid")).toMatchObject([{ line: 6 }]);
});
