import { expect, test } from "vitest";
import { recordedTexts } from "./support.ts";

const FILE = "definitions/a.ts";
const indented = (lines: string[], by: string) => lines.map((line) => `${by}${line}\n`).join("");

const layout = (fields: string[], moves: string[] = []) =>
  `import { ${`${fields}${moves}`.includes("cid(") ? "cid, " : ""}layout, uint } from "draftwright";

export const head = layout({
  id: "head",
  title: "Head",
${indented(moves, "  ")}  fields: {
${indented(fields, "    ")}  },
});
`;

const table = (rows: string[], moves: string[] = []) =>
  `import { ${moves.length > 0 ? "cid, " : ""}table } from "draftwright";

export const rates = table({
  id: "rates",
  title: "Rates",
  columns: { band: "Band", lanes: "Lanes" },
${indented(moves, "  ")}  rows: [
${indented(rows, "    ")}  ],
});
`;

const [A, B, C] = ["a: uint(1),", "b: uint(2),", "c: uint(5),"];
const [LOW1, LOW2, HIGH] = ['{ band: "low", lanes: 1 },', '{ band: "low", lanes: 2 },', '{ band: "high", lanes: 4 },'];
const A_AFTER_B = 'moves: [cid(1, { now: { move: "a", after: "b" } })],';
const PROPOSED = "...cid(2, { now: { d: uint(8) } }),";

test.each([
  ["two fields that swap", layout([A, B, C]), layout([B, A, C]), layout([A, B, C], [A_AFTER_B])],
  [
    "a field that goes first",
    layout([A, B, C]),
    layout([C, A, B]),
    layout([A, B, C], ['moves: [cid(1, { now: { move: "c", before: "a" } })],']),
  ],
  [
    "a field that is edited as it moves, with its comments",
    layout(["// Why.", `${A} // How.`, B, C]),
    layout([B, "// Why.", "a: uint(9), // How.", C]),
    layout(["// Why.", "a: uint(cid(1, { was: 1, now: 9 })), // How.", B, C], [A_AFTER_B]),
  ],
  [
    "fields that reverse",
    layout([A, B, C]),
    layout([C, B, A]),
    layout(
      [A, B, C],
      [
        "moves: [",
        '  cid(1, { now: { move: "b", after: "c" } }),',
        '  cid(1, { now: { move: "a", after: "b" } }),',
        "],",
      ],
    ),
  ],
  [
    "a field that passes a proposed one",
    layout([A, B, PROPOSED, C]),
    layout([B, PROPOSED, A, C]),
    layout([A, B, PROPOSED, C], ['moves: [cid(1, { now: { move: "a", before: "c" } })],']),
  ],
  [
    "a row",
    table([LOW1, LOW2, HIGH]),
    table([LOW2, HIGH, LOW1]),
    table(
      [LOW1, LOW2, HIGH],
      ['moves: [cid(1, { now: { move: { band: "low", lanes: 1 }, after: { band: "high" } } })],'],
    ),
  ],
])("%s is a move, which gives both versions back, byte for byte", (_name, old, now, expected) => {
  const { marked, settledAs } = recordedTexts({ "clauses/a.md": "# Bus\n", [FILE]: old }, { [FILE]: now });
  expect(marked[FILE]).toBe(expected);
  expect([settledAs(false)[FILE], settledAs(true)[FILE]]).toEqual([old, now]);
});
