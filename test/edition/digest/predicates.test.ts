import { expect, test } from "vitest";
import { proposal } from "../../edit/support.ts";
import { definitions } from "../../support/editions.ts";
import { ledger } from "../../support/projects.ts";
import { sealed } from "./support.ts";

const [RULES, LIMITS] = ["definitions/rules.ts", "definitions/limits.ts"];
const files = {
  "clauses/a.md": "# Bus\n\n::rule[small]\n",
  "comments/ballot.yaml": ledger(proposal(1)),
  [LIMITS]: definitions(`
export const MOST = { count: 5, size: 9 };
export function isEven(n: number): boolean {
  return n % 2 === 0;
}
export const modes = table({ id: "modes", title: "Modes", rows: [{ n: 1 }], columns: [{ heading: "N", cell: "n" }] });
`),
  [RULES]: definitions(`import { isEven, MOST, modes } from "./limits.ts";
import * as limits from "./limits.ts";

export const small = rule("small", "It is small.", (count: number) => count <= MOST.count && isEven(count));
export const listed = rule("listed", "It is listed.", (n: number) => [[1], [2, 3]].some((set) => modes.find({ n }) && set[0] === n));
export const head = layout({
  id: "head",
  title: "Head",
  fields: { a: uint(4), b: uint(4) },
  rules: (r) => [r("ordered", "A is below B.", ({ a, b }) => a < b && b < limits.MOST.size)],
});
export const more = ["x", "y"].map((name) => rule(\`has-\${name}\`, "It has one.", (list: string[]) => list.length > 0));
`),
};

/** The ids that the seal finds changed. */
function edited(file: string, from: string, to: string) {
  expect(files[file]).toContain(from);
  const { edition, found } = sealed(files).edited({ [file]: files[file].replaceAll(from, to) });
  expect([...edition.project.findings, ...edition.definitions.findings]).toEqual([]);
  return found().map(({ what }) => /"(.*)"/.exec(what)?.[1]);
}

test.each([
  ["an operator", RULES, "count <= MOST", "count < MOST", ["small"]],
  ["a constant of another file", LIMITS, "count: 5", "count: 4", ["small"]],
  ["a constant of a namespace", LIMITS, "size: 9", "size: 8", ["ordered"]],
  ["a function that it calls", LIMITS, "% 2", "% 4", ["small"]],
  ["the grouping of a list", RULES, "[[1], [2, 3]]", "[[1, 2], [3]]", ["listed"]],
  ["the order of a layout's fields in it", RULES, "a < b", "b < a", ["ordered"]],
  ["rules with computed ids", RULES, "length > 0", "length > 1", ["has-x", "has-y"]],
  ["a table that it looks up, which has its own digest", LIMITS, '"Modes"', '"All modes"', ["modes"]],
])("a seal guards a rule's predicate: %s", (_name, file, from, to, ids) => {
  expect(edited(file, from, to)).toEqual(ids);
});

test.each([
  [
    "a renamed parameter",
    RULES,
    "(count: number) => count <= MOST.count && isEven(count)",
    "(n) => n <= MOST.count && isEven(n)",
  ],
  [
    "a body in braces",
    RULES,
    "=> count <= MOST.count && isEven(count)",
    "=> {\n const most = MOST.count;\n return count <= most && isEven(count as number);\n}",
  ],
  ["a constant written out", RULES, "MOST.count", "5"],
  ["a new key beside the constant", LIMITS, "size: 9", "size: 9, other: 1"],
  ["a function as a constant", LIMITS, "function isEven(n: number): boolean {", "const isEven = (n: number) => {"],
  ["a proposed value", LIMITS, "count: 5", "count: cid(1, { was: 5, now: 4 })"],
  [
    "a proposed statement",
    LIMITS,
    "  return n",
    "  if (cid(1, { was: false, now: true })) {\n if (n < 0) return false;\n }\n  return n",
  ],
  ["a proposed item", RULES, "[2, 3]]", "[2, 3], ...cid(1, { now: [[4]] })]"],
])("%s alters no predicate", (_name, file, from, to) => {
  expect(edited(file, from, to)).toEqual([]);
});

test("of two rules with one id, the seal guards the one that stands", () => {
  const both = (was: number, now: number) =>
    definitions(`const old = rule("small", "Small.", (n: number) => n < ${was});
const next = rule("small", "Small.", (n: number) => n < ${now});
export const small = cid(1, { was: old, now: next });`);
  const seal = sealed({ ...files, [RULES]: both(5, 2) });
  expect(seal.edited({ [RULES]: both(5, 3) }).found()).toEqual([]);
  expect(seal.edited({ [RULES]: both(4, 2) }).found()).toHaveLength(1);
});
