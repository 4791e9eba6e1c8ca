import { expect, test } from "vitest";
import { staleOutput } from "../../src/check/rules/stale-output.ts";
import { findMojibake } from "../../src/check/text/mojibake.ts";
import { findPlaceholders } from "../../src/check/text/placeholders.ts";
import { cli } from "../support/cli.ts";
import { checked, definitions, places } from "../support/editions.ts";
import { config, ledger } from "../support/projects.ts";

const frame = definitions(`export const f = layout({ id: "f", title: "F", fields: {
  a: uint(3, { name: "A" }),
  mode: choice(1, { slow: 0, fast: 1 }, { name: "Mode" }),
} });
export const e = example({ id: "e", title: "E", of: f, input: { a: 1, mode: "slow" } });`);
const withLine = (line, settings = {}) => ({
  "draft.config.ts": config({ drafts: [{ name: "D1", numbers: { a: "9.4.2" } }], ...settings }),
  "clauses/a.md": `# A {#a}\n\nThe first line,\n${line}\n\n::table[f]\n\n::example[e]\n`,
  "definitions/f.ts": frame,
});

test.each([
  ["as in Table 9-1.", "typed-number", "Write :ref[f]."],
  ["see Figure 26.22.", "typed-number", '"Figure 26.22"'],
  ["by Equation (9-3).", "typed-number", '"Equation (9-3)"'],
  ["as 9.4.2 says.", "typed-number", "Write :ref[a]."],
  ["see 17.3.", "typed-number", '"17.3"'],
  ["as in Tables 9-1 and others.", "typed-number", "Write :ref[f]."],
  ["as in table 9–1.", "typed-number", "Write :ref[f]."],
  ["as in Fig. 9-3.", "typed-number", '"Fig. 9-3"'],
  ["by Eq. (9-3).", "typed-number", '"Eq. (9-3)"'],
  ["by Equation 9-3.", "typed-number", '"Equation 9-3"'],
  ["as defined in 17.3.5.", "typed-number", '"17.3.5"'],
  ["the code of 17.3.5 (Encoder).", "typed-number", '"17.3.5"'],
  ["in B0 through\nB2.", "typed-bit-range", '"B0 through B2"'],
  ["in B0..B2.", "typed-bit-range", '"B0..B2"'],
  ["is $x = TBD$.", "placeholder", '"TBD"'],
  ["with ï¿½ in it.", "mis-decoded", "was lost"],
  ["in B0–B2.", "typed-bit-range", '"B0–B2"'],
  ["see :ref[a].", "self-reference", "cites itself"],
  ["see [there](#nowhere).", "dead-link", '"#nowhere"'],
  ["is TBD.", "placeholder", '"TBD"'],
  ["with ╬│ = 1.", "mis-decoded", '"γ"'],
])("%j is a warning", async (line, rule, message) => {
  const { status, findings } = await checked(withLine(line));
  expect(findings).toMatchObject([
    { rule, severity: "warning", file: "clauses/a.md", line: 4, message: expect.stringContaining(message) },
  ]);
  expect(status).toBe(0);
});

test("ordinary text is no finding", async () => {
  const text =
    "IEEE Std 802.11 at 2.4 GHz, 10.0.0.1, version 1.2.3, `Table 9-1`, :value[f.a.position], :ref[f], [it](#f), [out](https://example.org/#x), café, 4x4 and B0.";
  expect((await checked(withLine(text))).findings).toEqual([]);
});

test("a shall in a note, also a proposed one, fails --strict", async () => {
  const files = {
    "clauses/a.md": "It shall.\n\n:::ins{cid=1}\nNOTE—It shall.\n:::",
    "comments/a.yaml": ledger({ cid: 1, status: "open" }),
  };
  const { status, findings } = await checked(files, "--strict");
  expect([status, places(findings)]).toEqual([1, ["shall-in-note clauses/a.md:4"]]);
});

test("a definition that is never printed, and a pin of nothing, are found", async () => {
  const { findings } = await checked({ ...withLine(""), "clauses/a.md": "# A {#b}\n\n::table[f]" });
  expect(findings.map(({ rule }) => rule)).toEqual(["never-printed", "unknown-pin"]);
});

test("coverage is reported on request", async () => {
  const { findings } = await checked(withLine("ends."), "--coverage");
  expect(findings).toMatchObject([{ message: "No example sets f.mode to fast.", line: 4 }]);
});

test("a waiver silences what it matches, and one that matches nothing is a finding", async () => {
  const waivers = [
    { rule: "placeholder", match: "TBD", reason: "The group decides in May." },
    { rule: "typed-number", reason: "No longer needed." },
    { rule: "coverage", reason: "Runs only on request." },
  ];
  const { findings } = await checked(withLine("is TBD or TODO.", { waivers }));
  expect(findings.map(({ message }) => message)).toEqual([
    '"TODO" is a placeholder.',
    expect.stringContaining('waiver of "typed-number" matches no finding'),
  ]);
});

test("--format github annotates the line, and escapes what would end the annotation", async () => {
  const { root } = await checked({ "clauses/a,b.md": "Text\nTBD" });
  const { stdout } = await cli(root, ["check", "--format", "github"]);
  expect(stdout).toMatch(
    /^::warning file=.*clauses\/a%2Cb.md,line=2,col=1,title=placeholder::"TBD" is a placeholder.$/m,
  );
});

test("mis-decoded characters are told from honest ones", () => {
  expect(findMojibake("itâ€™s 5 Âµs, Î³").map(({ meant }) => meant)).toEqual(["’", "µ", "γ"]);
  expect(findMojibake("“Größe” «É» ±γ ≤≥ ──┐ 3×4°")).toEqual([]);
});

test("placeholders are told from patterns", () => {
  expect(findPlaceholders("20/xxxx, Table 26-xx, Table YY-1")).toEqual(["20/xxxx", "Table 26-xx", "Table YY-1"]);
  expect(findPlaceholders("0101xxxx, 11xxxxxx, 2x2, Table 9-4")).toEqual([]);
});

test("the numbers of other documents, counts and bit patterns are no findings", async () => {
  const text =
    "Table 3 of IETF RFC 791, Clause 4 of ISO/IEC 8802-2, RFC 8200, Section 3.1, the table 16 times, 01xx xxxx, xxxx xxx1.";
  expect((await checked(withLine(text))).findings).toEqual([]);
});

test("each occurrence is found on its own line", async () => {
  const { findings } = await checked({ "clauses/a.md": "One TBD\nand another TBD." });
  expect(places(findings)).toEqual(["placeholder clauses/a.md:1", "placeholder clauses/a.md:2"]);
});

test("a shall is found in a note's list and in a cell's note, and not after the note", async () => {
  const text =
    ":::note\nIt has:\n\n- what shall be\n:::\n\n- It shall.\n\n| A |\n|-|\n| NOTE 1—It shall. |\n| Notes shall. |";
  const { findings } = await checked({ "clauses/a.md": text });
  expect(places(findings)).toEqual(["shall-in-note clauses/a.md:4", "shall-in-note clauses/a.md:11"]);
});

test("of many stale files five are named and the rest are counted, but each edited one is named", () => {
  const faults = (state, count) =>
    Array.from({ length: count }, (_, n) => ({ file: state + n, format: "html", state }));
  const findings = staleOutput.check({ output: [...faults("stale", 8), ...faults("edited", 6)] });
  expect(findings).toHaveLength(11);
  expect(findings[4].message).toContain("3 more files");
});

test("a layout is printed with one in which it is nested or repeated", async () => {
  const source = definitions(`import { repeat } from "draftwright";
export const inner = layout({ id: "inner", title: "I", fields: { a: uint(2), b: flag() } });
export const item = layout({ id: "item", title: "I", fields: { c: uint(3) } });
export const lone = layout({ id: "lone", title: "L", fields: { a: uint(2) } });
export const outer = layout({ id: "outer", title: "O", fields: { head: inner, items: repeat(item, { count: 2 }) } });`);
  const { findings } = await checked({ "clauses/a.md": "::table[outer]", "definitions/f.ts": source });
  expect(findings).toMatchObject([{ rule: "never-printed", message: expect.stringContaining('"lone"') }]);
});

test("coverage names the rows that no example looks up", async () => {
  const source = definitions(`import { z } from "zod";
export const t = table({ id: "t", title: "T", rows: [1, 2, 3, 4, 5].map((n) => ({ n })), columns: [{ heading: "N", cell: "n" }] });
export const c = codec({ id: "c", title: "C", input: z.object({ n: z.int() }), encode: (row) => t.get(row) });
export const e = example({ id: "e", title: "E", of: c, input: { n: 2 } });`);
  const files = { "clauses/a.md": "::table[t]\n\n::example[e]", "definitions/t.ts": source };
  expect((await checked(files, "--coverage")).findings).toMatchObject([
    { rule: "coverage", message: expect.stringContaining("4 of the 5 rows (rows 1, 3–5)") },
  ]);
});
