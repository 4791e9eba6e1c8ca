import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../../support/cli.ts";
import { ledger, tempProject } from "../../support/projects.ts";
import { p, run, table } from "../../support/word-fixture.ts";
import { auditBlocks, auditFile } from "./support.ts";

const fields = (...rows: string[][]) =>
  table([["Bit", "Subfield", "Number of bits", "Description"], ...rows.map((row) => [...row, "Text"])]);
const SOUND = [
  ["B0–B3", "Rate", "4"],
  ["B4", "Mode", "1"],
  ["B5", "Fast", "1"],
  ["B6–B7", "Check", "2"],
];
const figure = (positions: string[], names: string[], widths: string[]) =>
  table([
    ["", ...positions],
    ["", ...names],
    ["Bits:", ...widths],
  ]);
const POSITIONS = ["B0 B3", "B4", "B5", "B6 B7"];
const WIDTHS = ["4", "1", "1", "2"];

test("a table and a figure that agree raise nothing, though a name is shortened", async () => {
  expect(
    (await auditBlocks([fields(...SOUND), p(), figure(POSITIONS, ["Rate", "Mode", "F", "Check"], WIDTHS)])).findings,
  ).toEqual([]);
});

test.each([
  [["B3–B4", "Mode(#88)", "2"], "error bit-overlap 88"],
  [["B5", "Mode", "1"], "error bit-gap"],
  [["B4–B5", "Mode", "3"], "error bit-width"],
])("the row %j is %s", async (row, expected) => {
  const { brief, findings } = await auditBlocks([fields(SOUND[0], row)]);
  expect(brief).toEqual([expected]);
  expect(findings[0].message).toMatch(/^Table 1, row 3: /);
});

const listed = (heading: string, ...rows: string[]) =>
  table([[heading, "Field", "Description"], ...rows.map((row) => `${row}|`.split("|").slice(0, 3))]);

test.each([
  ["values", listed("Bits", "0110|Kind", "0|Retry", "0|More", "0001 0010|Size")],
  ["one-bit values", listed("Bits", "1|Kind", "0|Retry", "0|More")],
  ["a restart at B0", listed("Bit", "B0–B3|Rate", "B4|Mode", "B0|Fast", "B1–B7|Check")],
  ["a restart after an octet", listed("Bit", "B0–B7|Rate", "B0–B3|Mode", "B4–B7|Check")],
  ["a restart downwards", listed("Bit", "7:4|Rate", "3:0|Mode", "7|Fast", "6:0|Check")],
  ["alternatives", listed("Bit", "B0|Long", "B1–B4|Rate|If Long is 1", "B1–B2|Mode", "B3–B4|Reserved", "B5|Check")],
  ["a field's values", listed("Bit", "B0|Long", "B1|Mode|0: slow", "B1|Mode|1: fast", "B2|Check")],
])("a table with %s is sound", async (_, block) => {
  expect((await auditBlocks([block])).findings).toEqual([]);
});

test.each([
  ["warning bit-overlap", ["B0|Long", "B1|Mode", "B1|Reserved", "B2|Check"]],
  ["error bit-gap", ["B0|Long", "B1|Mode", "B0|Fast", "B3|Check"]],
  ["error bit-overlap", ["B0–B3|Long", "B0–B5|Mode"]],
  ["error bit-overlap", ["B0|Long", "B1–B4|Rate|If Long is 1", "B1–B2|Mode", "B3|Reserved", "B5|Check"]],
])("restarts and alternatives do not hide: %s", async (expected, rows) => {
  expect((await auditBlocks([listed("Bit", ...rows)])).brief).toContain(expected);
});

test("a figure's ranges are checked", async () => {
  expect(
    (await auditBlocks([figure(POSITIONS, ["Rate", "Mode", "Fast", "Check"], ["3", "1", "1", "2"])])).brief,
  ).toEqual(["error bit-width"]);
});

test("what is struck through by hand does not count", async () => {
  const struck = (text: string) => run(text, "<w:strike/>");
  const rows = [
    [p([struck("B0–B4 "), "B0–B3"]), "Rate", p([struck("5"), "4"])],
    ["B4", "Old", "1"].map((text) => p(struck(text))),
    SOUND[1],
  ];
  expect((await auditBlocks([fields(...rows)])).findings).toEqual([]);
});

test("a figure lacks a bit that its table has", async () => {
  const { findings } = await auditBlocks([
    fields(...SOUND),
    p(),
    figure(POSITIONS, ["Rate", "Mode", "Reserved", "Check"], WIDTHS),
  ]);
  expect(findings).toMatchObject([
    { rule: "figure-mismatch", message: 'Table 1, row 4: "Fast" is missing from the figure in table 2.' },
  ]);
});

test("binary values under two bits need a stated order", async () => {
  const values = table([
    ["Bits B5, B6", "Meaning"],
    ["00", "None"],
    ["01", "Some"],
  ]);
  expect((await auditBlocks([values])).brief).toEqual(["warning bit-order"]);
  expect((await auditBlocks([p("Values are written with the MSB first."), values])).brief).toEqual([]);
});

test.each([
  ["See Figure 9-27 (Wide (40 MHz) format).", '"Figure 9-27" is cited with the title of Figure 9-23'],
  ["See Table 9-23 (Wide (40MHz) format).", '"Table 9-23" is cited with the title of Figure 9-23'],
  ["See Figure 9.23.", '"Figure 9.23" is written "Figure 9-23"'],
  ["It is as defined in 9.4.2.", "clause 9.4.2 cites itself"],
  ["See Table 9-xx.", '"Table 9-xx" is a placeholder'],
  ["See Figure 9-23 (Wide (40 MHz) format), Table 9-23 (Other) and 9.4.2.1.", undefined],
])("%j gives %s", async (text, message) => {
  const { findings } = await auditBlocks([p("9.4.2 Formats"), p(text), p("Figure 9-23—Wide (40 MHz) format")]);
  expect(findings).toMatchObject(message ? [{ message: expect.stringContaining(message) }] : []);
});

test("a placeholder in the page header is found", async () => {
  expect((await auditBlocks([p("Text")], { header: p("doc.: 26/xxxxr0") })).findings).toMatchObject([
    { message: expect.stringContaining("the page header") },
  ]);
});

test("our own submission is sound", async () => {
  const others = Array.from({ length: 12 }, (_, index) => `f${index}: uint(2, { name: "F${index}" })`).join(", ");
  const root = tempProject({
    "clauses/a.md":
      "# Frame {#frame}\n\nIt has :del[one]{cid=1}:ins[two]{cid=1} parts.\n\n::table[word]\n\n::figure[word]\n",
    "definitions/a.ts": `import { cid, flag, layout, reserved, uint } from "draftwright";
      export const word = layout({ id: "word", title: "Word format", fields: {
        rate: uint(4, { name: "Rate", max: cid(1, { was: 9, now: 11 }) }), ${others},
        ...cid(2, { was: { spare: reserved(2) }, now: { spare: reserved(1), fast: flag({ name: "Fast" }) } }) } });`,
    "comments/a.yaml": ledger(
      { cid: 1, status: "accepted", proposed: 'Write "two".', page: 3, line: 4 },
      { cid: 2, status: "revised", resolution: "Make the changes in {submission}." },
      { cid: "I-3", status: "rejected", resolution: "It is clear." },
    ),
    "submissions/s.md": "---\nnumber: 26/0012\nrevision: 1\ntitle: Parts\ncids: [1, 2, I-3]\n---\n\nWhy.\n",
  });
  expect((await cli(root, ["submission", "s", "--out", "s.docx"])).status).toBe(0);
  expect((await auditFile("s.docx", readFileSync(join(root, "s.docx")))).findings).toEqual([]);
  expect((await cli(root, ["audit", "s.docx"])).stdout).toMatch(/^0 errors and 0 warnings in 3 comments and [1-9]/);
});
