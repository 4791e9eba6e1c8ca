import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { taggedDraft } from "../../src/changes/tags/tagger.ts";
import { traceMarkdown } from "../../src/changes/trace/markdown.ts";
import { taggedLines } from "../diff/settle.ts";
import { editionOf, exampleOf, IMPORTS, layoutOf, projectWith } from "./fixture.ts";

const tagged = (definitions: string, text: string, entries = []) =>
  taggedLines(taggedDraft(editionOf(projectWith(definitions, text, entries))).document.children);
const TABLE = "::table[status]";
const rowsOf = (rows: string) =>
  `export const t = table({ id: "t", title: "Rows", rows: [${rows}], columns: [{ heading: "A", cell: "a" }] });`;

test("a tag follows the changed words", () => {
  const fields = 'a: uint(2, { text: "Counts " + cid(1, { was: "octets", now: "whole symbols" }) + " sent." })';
  expect(tagged(layoutOf(fields), TABLE)).toEqual(["Counts whole symbols(#1) sent."]);
});

test("each change has its own tag, and one change has all its CIDs", () => {
  const fields =
    'a: uint(2, { text: cid(1, { was: "A", now: "One" }) + " or " + cid([2, 3], { was: "b", now: "two" }) + "." })';
  expect(tagged(layoutOf(fields), TABLE, [{ cid: 3, status: "open" }])).toEqual(["One(#1) or two(#2,3)."]);
});

test("positions that merely move get none", () => {
  const source = layoutOf('a: uint(cid(1, { was: 2, now: 3 }), { name: "A" }), b: uint(4)');
  expect(tagged(source, TABLE)).toEqual(["3(#1)"]);
  expect(tagged(source, "::figure[status]")).toEqual(["A(#1)"]);
});

test("a new row has it, and the caption has that of a removed one", () => {
  expect(tagged(rowsOf('{ a: "x" }, ...cid(1, { now: [{ a: "new" }] })'), "::table[t]")).toEqual(["new(#1)"]);
  expect(tagged(rowsOf('{ a: "x" }, ...cid(1, { was: [{ a: "old" }] })'), "::table[t]")).toEqual(["Rows(#1)"]);
});

test("a new box of a figure has it, and the caption has that of a removed one", () => {
  const figure = "::figure[status]";
  expect(tagged(layoutOf("...cid(1, { now: { a: flag() } }), b: flag()"), figure)).toEqual(["a(#1)"]);
  expect(tagged(layoutOf("...cid(1, { was: { a: flag() } }), b: flag()"), figure)).toEqual(["Status(#1)"]);
});

test("fields that change places are tagged", () => {
  const source = layoutOf("...cid(1, { was: { a: flag(), b: uint(2) }, now: { b: uint(2), a: flag() } })");
  for (const view of [TABLE, "::figure[status]"]) expect(tagged(source, view).length).toBeGreaterThan(0);
});

test("a wholly new table has one, on its caption", () => {
  const source =
    'export const t = cid(1, { now: table({ id: "t", title: "New", rows: [{ a: 1 }], columns: [{ heading: "A", cell: "a" }] }) });';
  expect(tagged(source, ":::ins{cid=1}\n::table[t]\n:::")).toEqual(["New(#1)"]);
});

test("rules, examples and quoted values are tagged where they differ", () => {
  const rule = 'export const r = rule("r", "At most " + cid(1, { was: 4, now: 8 }) + " lanes.", () => true);';
  expect(tagged(rule, "::rule[r]")).toEqual(["At most 8(#1) lanes."]);
  const source = layoutOf("a: uint(cid(2, { was: 2, now: 3 })), b: uint(3)") + exampleOf("a: 1, b: 5");
  expect(tagged(source, "All :value[status.bits], of them :value[status.b.bits].")).toEqual(["All 6(#2), of them 3."]);
  expect(tagged(source, "::example[sample]")).toEqual(expect.arrayContaining(["100(#2)", "29(#2)"]));
});

test("a change reaches what imports it, and a value quoted inside a definition", () => {
  const root = projectWith(
    'export const lanes = constant({ id: "lanes", value: cid(1, { was: 2, now: 3 }) });',
    TABLE,
    [],
    {
      "definitions/user.ts": `${IMPORTS}import { lanes } from "./all.ts";\n${layoutOf('a: uint(lanes.value), b: flag({ text: "Of :value[lanes] lanes." })')}`,
    },
  );
  expect(taggedLines(taggedDraft(editionOf(root)).document.children)).toEqual(["3(#1)", "Of 3(#1) lanes."]);
});

test("a proposal, and a change that a later one has replaced, have none", () => {
  const source = layoutOf(
    "a: uint(cid(2, { was: cid(1, { was: 1, now: 2 }), now: 3 })), b: uint(cid(3, { was: 1, now: 2 }))",
  );
  expect(tagged(source, TABLE, [{ cid: 3, status: "open" }])).toEqual(["3(#2)"]);
});

test("a definition that throws only with a change off is a finding with its line and CIDs", () => {
  const source = `const width = cid(1, { was: 0, now: 3 });\n${layoutOf("a: uint(width)")}`;
  const { findings } = taggedDraft(editionOf(projectWith(source, TABLE)));
  expect(findings).toEqual([
    expect.objectContaining({ severity: "error", file: "definitions/all.ts", line: 4, cids: ["1"] }),
  ]);
  expect(findings[0].message).toContain("D2.0 without CID 1");
});

test("so is one that throws only when it is printed", () => {
  const source = `export const t = table({ id: "t", title: "T", columns: [{ heading: "A", cell: "a" }],
    rows: () => cid(1, { was: false, now: true }) ? [{ a: 1 }] : JSON.parse("{") });`;
  const { findings } = taggedDraft(editionOf(projectWith(source, "::table[t]")));
  expect(findings).toEqual([
    expect.objectContaining({ severity: "error", file: "definitions/all.ts", line: 4, cids: ["1"] }),
  ]);
});

test("an example that is refused with a change off is tagged, and no finding", () => {
  const source = layoutOf("a: uint(4, { max: cid(1, { was: 9, now: 11 }) })") + exampleOf("a: 11");
  const draft = taggedDraft(editionOf(projectWith(source, "::example[sample]")));
  expect(draft.findings).toEqual([]);
  expect(taggedLines(draft.document.children)).toEqual(["Sample(#1)"]);
});

test("each change runs only its own file again, and once for tags and trace together", () => {
  const runs = Object.assign(globalThis, { runs: [] }).runs;
  const file = (n: number) =>
    `${IMPORTS}globalThis.runs.push(${n});\nexport const c = constant({ id: "c${n}", value: cid(${n}, { was: 0, now: 1 }) });`;
  const files = Object.fromEntries([1, 2, 3].map((n) => [`definitions/${n}.ts`, file(n)]));
  const edition = editionOf(projectWith("", ":value[c1] :value[c2] :value[c3]", [], files));
  taggedDraft(edition);
  traceMarkdown(edition);
  expect(runs).toEqual([1, 2, 3, 1, 2, 3]);
});

test("a tag stands behind a string of bits or octets, never in it", () => {
  const source = layoutOf("a: uint(8), b: uint(8)") + exampleOf("a: cid(1, { was: 1, now: 2 }), b: 255");
  expect(tagged(source, "::example[sample]")).toContain("02 ff(#1)");
});

test("new paragraphs that follow each other share one", () => {
  const source = layoutOf('a: uint(2, { text: "One." + cid(1, { now: "\\n\\nTwo.\\n\\nThree." }) })');
  expect(tagged(source, TABLE)).toEqual(["Three.(#1)"]);
});

const bandsOf = (rows: string) => `export const t = table({ id: "t", title: "Rows", rows: [${rows}],
  columns: [{ heading: "Band", cell: "band", merge: true }, { heading: "Name", cell: "name" }] });`;

test("a new first row under a merged cell has it alone", () => {
  const rows = '...cid(1, { now: [{ band: "x", name: "new" }] }), { band: "x", name: "a" }, { band: "y", name: "b" }';
  expect(tagged(bandsOf(rows), "::table[t]")).toEqual(["new(#1)"]);
});

test("the editions that it compares with are dropped", async () => {
  const { instances } = Object.assign(globalThis, { instances: [] });
  const widths = [1, 2, 3, 4].map((n) => `f${n}: uint(cid(${n}, { was: 1, now: 2 }))`).join(", ");
  const edition = editionOf(projectWith(`${layoutOf(widths)}globalThis.instances.push(new WeakRef(status));`, TABLE));
  taggedDraft(edition);
  // A weak reference holds until the current job ends.
  await new Promise(setImmediate);
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  expect(instances.map((instance) => instance.deref())).toEqual([
    edition.definitions.get("status")?.definition,
    ...Array(4),
  ]);
});
