import { expect, test } from "vitest";
import { traceMarkdown } from "../../src/changes/trace/markdown.ts";
import { parseMarkdown } from "../../src/document/dialect/parse.ts";
import { walkSource } from "../../src/document/walk-source.ts";
import { cli } from "../support/cli.ts";
import { editionOf, projectWith, STATUS, STATUS_TEXT } from "./fixture.ts";

const root = projectWith(STATUS, STATUS_TEXT, [{ cid: 1, status: "revised", motion: 17, resolution: "Add Doppler." }]);
const trace = async (subject: string, project = root) =>
  JSON.parse((await cli(project, ["trace", subject, "--json"])).stdout);
const cidsOf = async (subject: string, project = root) =>
  (await trace(subject, project)).changes.map(({ cid }) => cid).sort();

test("a CID leads to its lines, clauses, definitions and examples", async () => {
  expect(await trace("#01")).toMatchObject({
    cid: "1",
    status: "revised",
    sites: [
      { file: "clauses/1.md", line: 3 },
      { file: "definitions/all.ts", line: 8 },
      { file: "definitions/all.ts", line: 12 },
    ],
    clauses: ["general", "format", "examples"],
    definitions: ["status"],
    examples: ["sample"],
  });
  expect(await trace("3")).toMatchObject({ clauses: ["format"], definitions: ["status"], examples: [] });
  const { stdout } = await cli(root, ["trace", "1"]);
  expect(stdout).toMatch(
    /^CID 1: revised, motion 17\n.*Resolution {2}Add Doppler\..*1\.1 Format.*Table 1-1 Status.*clauses\/1\.md:3/s,
  );
});

test("a proposal is traced like a change that is on, into the clause that it inserts", async () => {
  const text = ":::ins{cid=4}\n## Fresh {#fresh}\n\nNew :ins[word]{cid=5}.\n:::\n\nOld :ins[word]{cid=6}.";
  const project = projectWith(
    "",
    text,
    [4, 5, 6].map((cid) => ({ cid, status: "open" })),
  );
  expect(await trace("4", project)).toMatchObject({ on: false, clauses: ["fresh"], labels: { fresh: "Fresh" } });
  expect((await trace("5", project)).clauses).toEqual(["fresh"]);
  expect((await trace("6", project)).clauses).toEqual(["general"]);
});

test.each([
  ["general", ["1", "2", "3"]],
  ["examples", ["1", "2"]],
  ["1.1", ["1", "2", "3"]],
  ["status", ["1", "2", "3"]],
  ["Table 1-1", ["1", "2", "3"]],
  ["sample", ["1", "2"]],
  ["status.mode", ["2", "3"]],
  ["status.doppler", ["1", "2"]],
  ["status:B0", ["2", "3"]],
  ["status:B4", ["1", "2"]],
  ["status:B7", ["2"]],
])("%s was shaped by %j", async (subject, cids) => {
  expect(await cidsOf(subject)).toEqual(cids);
});

test("a bit tells its field, and each CID with what it did and why", async () => {
  const { stdout } = await cli(root, ["trace", "status:B4"]);
  expect(stdout).toMatch(/^status:B4: Doppler in Table 1-1 Status\n {2}bit, at definitions\/all\.ts:8\n/);
  expect(stdout).toMatch(/CID 1: revised, motion 17\n.*Doppler +added +B4\n.*Add Doppler\./s);
});

test("a typed table leads to the markers in it", async () => {
  const project = projectWith("", "A :ins[b]{cid=1}.\n\nTable: T {#t}\n\n| A |\n|-|\n| :ins[x]{cid=2} |");
  expect(await cidsOf("t", project)).toEqual(["2"]);
});

test.each([
  ["statsu", 'Did you mean "status"?'],
  ["statsu.mode", 'Did you mean "status"?'],
  ["status.mdoe", 'Did you mean "mode"?'],
  ["status:B8", "end at bit 7"],
  ["sample:B1", "Only a layout"],
])("%s is refused", async (subject, hint) => {
  expect(await cli(root, ["trace", subject])).toMatchObject({ status: 1, stderr: expect.stringContaining(hint) });
});

test("a baked CID is still known, both ways", async () => {
  const record = {
    format: 1,
    through: "D1.0",
    changes: { 7: { clauses: ["general"], definitions: [], examples: [] } },
  };
  const project = projectWith("", "Text.", [{ cid: 7, editedIn: "D1.0" }], {
    "releases/bake.json": JSON.stringify(record),
  });
  expect(await trace("7", project)).toMatchObject({ baked: true, sites: [], clauses: ["general"] });
  expect(await cidsOf("general", project)).toEqual(["7"]);
  expect(await cli(project, ["impact", "7"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("redline --from"),
  });
});

test("trace.md has each CID, with links from its folder", () => {
  const text = traceMarkdown(editionOf(root), { sourcesFrom: ".." });
  expect(text.match(/^## CID /gm)).toHaveLength(9);
  expect(text).toContain(
    "- **Clauses:** 1 General; 1.1 Format; 2 Examples\n- **Definitions:** `status`\n- **Examples:** `sample`",
  );
  expect(text).toContain("definitions/all.ts lines [8](../definitions/all.ts#L8), [12](../definitions/all.ts#L12)");
  expect(text).not.toContain(root);
});

test("a comment stays text, in trace.md and on the terminal", async () => {
  const comment = "*a* <b> [c](d) :ins[e]{cid=1} $f$ | `g`\n# h";
  const project = projectWith("", "Text.", [
    { cid: 1, comment },
    { cid: 2, comment: "\u001b[2J" },
  ]);
  const texts: string[] = [];
  walkSource(parseMarkdown(traceMarkdown(editionOf(project)), "trace.md").blocks, (node) => {
    if (node.type === "text") texts.push(node.value.trim());
  });
  expect(texts).toContain(comment.replace("\n", " "));
  expect((await cli(project, ["trace", "2"])).stdout).toContain("\\x1b[2J");
});

test("a comment that has changed nothing leads to the text that it cites", async () => {
  const project = projectWith("", "Text.\n\n## Cited\n\nMore.", [
    { cid: 1, status: "open", draft: "D1.0", clause: "1.1" },
  ]);
  expect(await trace("1", project)).toMatchObject({ sites: [], cited: { file: "clauses/1.md", line: 5 } });
  expect((await cli(project, ["trace", "1"])).stdout).toContain("The text that it cites is at clauses/1.md:5.");
});

test("a deleted table leads to the CID that deleted it, which may be typed with its word", async () => {
  const project = projectWith("", ":::del{cid=1}\nTable: Gone {#gone}\n\n| A |\n|-|\n| 1 |\n:::");
  expect(await cidsOf("gone", project)).toEqual(["1"]);
  expect((await trace("CID 1", project)).cid).toBe("1");
});
