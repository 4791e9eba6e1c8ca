import { symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { loadProject } from "../../src/project/load.ts";
import { definitions, drafted, places } from "../support/editions.ts";
import { tempFolder } from "../support/folders.ts";
import { config, ledger, tempProject } from "../support/projects.ts";

const base = { "clauses/a.md": "Text.", "comments/a.yaml": ledger({ cid: 1 }, { cid: 2 }) };
const findingsOf = (files) => drafted({ ...base, ...files }).findings;
const inDefinitions = (body) => findingsOf({ "definitions/a.ts": definitions(body) });

describe("the config", () => {
  test.each([
    [config({ titel: "x" }), 'draft.config.ts:14: Unknown key "titel". Did you mean "title"?'],
    [config({ drafts: [] }), "expected at least the working draft"],
    [config({ drafts: [{ name: "D1" }, { name: "D1" }] }), 'The draft "D1" is listed twice.'],
    [config({ drafts: [{ name: "D1", numbers: { a: 9.1 } }] }), '"drafts.0.numbers.a": expected string'],
    [config({ waivers: [{ rule: "placeholder" }] }), '"waivers.0.reason" is missing.'],
    [config({ style: { page: { size: "a5" } } }), "style.page.size"],
    ["export const a = 1;", "export default project"],
    ["export default {\n  title: ,\n};", "draft.config.ts:2: Unexpected"],
  ])("a fault stops the load: %#", (text, message) => {
    expect(() => loadProject(tempProject({ ...base, "draft.config.ts": text }))).toThrow(message);
  });
});

describe("definitions", () => {
  test.each([
    ["a syntax error", "\nconst a = ;", "syntax definitions/a.ts:3"],
    ["a merge conflict", "<<<<<<< HEAD\n=======\n>>>>>>> b", "conflict-marker definitions/a.ts:2"],
    [
      "a throw, after types and comments",
      "type A = {\n  a: 1;\n};\n// why\nuint(-1, { name: 'A' });",
      "definition definitions/a.ts:6",
    ],
    ["a missing import", 'import { x } from "./gone";\nx();', "definition definitions/a.ts:2"],
    ["a missing package", 'import { x } from "left-pad";\nx();', "definition definitions/a.ts:2"],
    ["a computed CID", "const n = 1;\nexport const f = () => cid(n, { now: 1 });", "cid-call definitions/a.ts:3"],
    ["cid under another name", "const change = cid;\nchange(1, { now: 1 });", "definition definitions/a.ts:3"],
    [
      "a CID that no ledger has, in a branch that never runs",
      "export const f = () => cid(9, { now: 1 });",
      "unknown-cid definitions/a.ts:2",
    ],
    ["such a CID in a string", 'export const a = `one\n:ins[x]{cid="1,9"}`;', "unknown-cid definitions/a.ts:3"],
    ["a repeated key", "const a = {\n  x: 1,\n  x: 2,\n};", "duplicate-key definitions/a.ts:4"],
    [
      "a spread over a field",
      "const l = { fields: {\n  x: 1,\n  ...cid(1, { now: { x: 2 } }),\n} };",
      "duplicate-key definitions/a.ts:4",
    ],
    [
      "one id twice",
      'export const a = constant({ id: "c", value: 1 });\nexport const b = constant({ id: "c", value: 2 });',
      "duplicate-id definitions/a.ts:3",
    ],
  ])("%s is a located finding", (_, body, place) => {
    expect(places(inDefinitions(body))).toEqual([place]);
  });

  test("a field that one change moves is no repeated key", () => {
    expect(
      inDefinitions("const l = { fields: { ...cid(1, { was: { x: 1 } }), y: 1, ...cid(1, { now: { x: 1 } }) } };"),
    ).toEqual([]);
  });

  test("changes nest at most 32 deep", () => {
    const nested = (depth) => `const a = ${"cid(1, { now: ".repeat(depth)}1${" })".repeat(depth)};`;
    expect(inDefinitions(nested(32))).toEqual([]);
    expect(inDefinitions(nested(33))[0].message).toContain("33 deep here; the limit is 32");
  });

  test("one run reports each file, and what a broken file would define raises nothing more", () => {
    const findings = findingsOf({
      "clauses/a.md": "::table[f]\n\n:ref[f] :ins[x]{cid=7}",
      "definitions/a.ts": definitions('export const f = layout({ id: "f", title: "F", fields: { a: uint(0) } });'),
      "definitions/b.ts": 'import { f } from "./a.js";\nexport const g = f;',
      "definitions/c.ts": "export const = 1;",
    });
    expect(places(findings).sort()).toEqual([
      "definition definitions/a.ts:2",
      "syntax definitions/c.ts:1",
      "unknown-cid clauses/a.md:3",
    ]);
  });

  test("a shared file outside the project can be imported, but cannot mark a change", () => {
    const project = (shared) =>
      join(
        tempFolder({
          "p/draft.config.ts": config(),
          "p/comments/a.yaml": ledger({ cid: 1 }),
          "p/clauses/a.md": ":value[c]",
          "p/definitions/a.ts": definitions(
            'import { n } from "../../common/n.ts";\nexport const c = constant({ id: "c", value: n });',
          ),
          "common/n.ts": shared,
        }),
        "p",
      );
    expect(drafted(project("export const n = 42;")).lines).toEqual(["42"]);
    expect(places(drafted(project(definitions("export const n = cid(1, { was: 1, now: 2 });"))).findings)).toEqual([
      "cid-call ../common/n.ts:2",
    ]);
  });
});

describe("ledgers", () => {
  test("a CID in two ledgers names both places, however it is spelt", () => {
    const findings = findingsOf({ "comments/b.yaml": ledger({ cid: "01" }) });
    expect(places(findings)).toEqual(["duplicate-cid comments/b.yaml:1"]);
    expect(findings[0].message).toContain("comments/a.yaml:1");
  });

  test("editedIn must name a draft", () => {
    expect(places(findingsOf({ "comments/b.yaml": ledger({ cid: 3, editedIn: "D9" }) }))).toEqual([
      "unknown-draft comments/b.yaml:5",
    ]);
  });
});

describe("submissions", () => {
  const submission = (head) => ({ "submissions/s.md": `---\n${head}\n---\n\nDiscussion.\n` });

  test("front matter is read as text", () => {
    const [read] = loadProject(
      tempProject({ ...base, ...submission("number: 26/0010\nrevision: r1\ntitle: 9.10\ncids: 01, 2") }),
    ).submissions;
    expect(read).toMatchObject({ name: "s", number: "26/0010", revision: 1, title: "9.10", cids: ["1", "2"] });
    expect(read.discussion[0].at.line).toBe(8);
  });

  test.each([
    ["number: 1\nrevision: 0\ntitle: T\ncids: [1, 9]", "unknown-cid submissions/s.md:5"],
    ["number: 1\nrevision: 0\ntitle: About #1\ncids: [1]", "front-matter submissions/s.md:4"],
    ["number: 1\nrevision: first\ntitle: T\ncids: [1]", "front-matter submissions/s.md:3"],
    ["number: 1\nrevision: 0\ntitle: T\ncids: [1]\nbase: D7", "unknown-draft submissions/s.md:6"],
    ["number: 1\nnumber: 2", "front-matter submissions/s.md:3"],
  ])("%j is a finding", (head, place) => {
    expect(places(findingsOf(submission(head)))).toEqual([place]);
  });
});

describe("files", () => {
  test("lock and swap files are passed over", () => {
    const junk = Object.fromEntries(
      ["~$a.md", ".a.md.swp", "a.md~", ".#a.md"].map((name) => [`clauses/${name}`, ":ref[x]"]),
    );
    expect(drafted({ ...base, ...junk }).lines).toEqual(["Text."]);
  });

  test("Windows-1252 is read, and named", () => {
    const { lines, findings } = drafted({ "clauses/a.md": Buffer.from([0x93, 0x61, 0x94, 0x20, 0x96]) });
    expect(lines).toEqual(["“a” –"]);
    expect(findings).toMatchObject([{ rule: "encoding", severity: "warning" }]);
  });

  test.each([
    ["clauses/a.md", 20],
    ["comments/a.yaml", 100],
  ])("%s may have %i MB", (file, megabytes) => {
    const root = tempProject(base);
    truncateSync(join(root, file), megabytes * 1e6 + 1);
    expect(loadProject(root).findings[0].message).toBe(
      `The file has ${megabytes * 1e6 + 1} bytes; the limit is ${megabytes} MB.`,
    );
  });

  test("a loop of links is named", () => {
    const root = tempProject(base);
    symlinkSync(join(root, "clauses"), join(root, "clauses/again"));
    expect(() => loadProject(root)).toThrow("clauses/again: This link leads back");
  });
});
