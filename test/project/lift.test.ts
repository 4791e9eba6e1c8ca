import fc from "fast-check";
import { expect, test } from "vitest";
import { compose } from "../../src/edition/compose.ts";
import { createEdition } from "../../src/edition/edition.ts";
import { openProject } from "../../src/project/load.ts";
import { specificationOf } from "../../src/tasks/generate/specification.ts";
import { ledger, tempProject } from "../support/projects.ts";

const LIFTED = [
  "(v) => v.a <= v.b",
  "({ a, b, on }) => !on || a + 2 * b - 1 > limit.value",
  "(v) => v.a < cid(1, { was: 2, now: 5 })",
  '(v) => cid(1, { was: v.on, now: v.mode !== "y" })',
  "(v) => [1, 3, 4].includes(v.a) && v.b % 2 === 0",
  "(v) => v.more === undefined || v.more > v.a",
  "(v) => !(v.more >= 2)",
  "({ more = 3, b }) => more !== b",
  "(v) => (v.more ?? 0) + v.a < 6",
  "(v) => v.pair.every((one, index) => one > index) || v.pair.some((one) => one === v.a)",
  "(v) => v.pair.reduce((sum, one) => sum + one, 0) <= v.size",
  "(v) => v.inner.on === v.on",
  '(v) => { const wide = v.mode === "x"; if (wide) return v.a > 1; return v.on ? v.b === 0 : true; }',
  "(v) => isSmall(v.inner) || v.power < 1.5",
  "atLeast(3)",
  "(v) => (v.extra?.length ?? 0) < v.a",
  "(v) => v.extra?.length === undefined || v.extra.length + v.a > 4",
  "(v) => v.extra?.every((one) => one > 2) ?? true",
  "(v) => !v.extra?.every((one) => one !== 2)",
  "(v) => (v.extra ?? []).some((one) => one === v.a)",
  "(v) => (v.late && v.a > 2) ?? true",
  "(v) => isRising({ pair: [v.a, v.b] })",
  "(v) => v.on === v.a > 3",
  "(v) => v.late !== v.a > 3",
  "(v) => v.a > 3 === v.b < 2",
  '(v) => v.width === "20" || v.width === 40',
];
const KEPT = [
  "(v) => (v.a & 1) === 0",
  "(v) => Math.abs(v.a - v.b) < 2",
  "(v) => [5, 6, 7][v.a] > 5",
  "(v) => v.rest === undefined",
];

const project = tempProject({
  "clauses/a.md": "# Frames {#frames}\n\n::table[head]\n",
  "comments/a.yaml": ledger({ cid: 1 }, { cid: 2 }, { cid: 3, status: "open" }),
  "definitions/limits.ts": `import { constant } from "draftwright";
export const limit = constant({ id: "limit", value: 4 });
export function isSmall({ level }) { return level < limit.value; }`,
  "definitions/head.ts": `import { choice, cid, extension, flag, layout, optional, repeat, reserved, uint } from "draftwright";
import { isSmall, limit } from "./limits.ts";
const least = 99;
const isRising = ({ pair }) => pair[0] < pair[1];
const atLeast = (least) => (v) => v.a >= least;
const inner = layout({ id: "inner", title: "Inner", fields: { on: flag(), level: uint(3) } });
export const head = layout({
  id: "head",
  title: "Head",
  parameters: { size: { values: [4, 8] } },
  fields: () => ({
    a: uint(3, { text: cid(2, { was: "Old.", now: "See :ref[frames]." }) }),
    b: uint(3, { offset: -2, name: cid(3, { was: "B", now: "Bee" }) }),
    on: flag(),
    mode: choice(1, { x: 0, y: 1 }),
    more: optional(uint(3), { when: "on" }),
    pair: repeat(uint(3), { count: 2 }),
    power: uint(3, { scale: 0.5 }),
    inner,
    late: optional(flag(), { when: "on" }),
    extra: optional(repeat(uint(3), { count: 2 }), { when: "on" }),
    width: choice(2, { 20: 0, 40: 1 }),
    gap: reserved(5),
    rest: extension(),
  }),
  rules: (rule) => [${[...LIFTED, ...KEPT].map((code, index) => `rule("r${index}", "Rule ${index}.", ${code})`)}],
});`,
});
const edition = createEdition(openProject(project));
const specification = specificationOf(compose(edition));
const [, head] = specification.layouts;

// The meaning of an expression, written apart from the code that makes it.
const at = (path, values) => path.reduce((value, key) => value?.[key], values);
function evaluate(node, values) {
  const [value, of] = [node.field && at(node.field, values), (inner) => evaluate(inner, values)];
  return {
    constant: () => node.value,
    value: () => value ?? 0,
    items: () => value?.length ?? 0,
    sum: () => node.amounts.map(of).reduce((a, b) => a + b),
    product: () => node.amounts.map(of).reduce((a, b) => a * b),
    remainder: () => of(node.of) % node.by,
    is: () => node.values.includes(value),
    between: () => value >= (node.min ?? -Infinity) && value <= (node.max ?? Infinity),
    present: () => value !== undefined,
    not: () => !of(node.test),
    all: () => node.tests.every(of),
    any: () => node.tests.some(of),
    "<": () => of(node.left) < of(node.right),
    "<=": () => of(node.left) <= of(node.right),
    "==": () => of(node.left) === of(node.right),
  }[node.op]();
}

const small = fc.nat(7);
const frames = fc
  .record({
    size: fc.constantFrom(4, 8),
    a: small,
    b: small.map((code) => code - 2),
    on: fc.boolean(),
    mode: fc.constantFrom("x", "y"),
    more: small,
    pair: fc.tuple(small, small),
    power: small.map((code) => code / 2),
    inner: fc.record({ on: fc.boolean(), level: small }),
    late: fc.boolean(),
    extra: fc.tuple(small, small),
    width: fc.constantFrom(20, 40),
  })
  .map((values) => (values.on ? values : { ...values, more: undefined, late: undefined, extra: undefined }));

test.each([...LIFTED.entries()])("rule %d, %s, is lifted to what its function does", (index) => {
  const { holds } = edition.definitions.get(`r${index}`).definition;
  expect(head.rules[index].obstacle).toBeUndefined();
  fc.assert(
    fc.property(
      frames,
      (values) => evaluate(head.rules[index].predicates[values.size === 4 ? 0 : 1], values) === holds(values),
    ),
    { numRuns: 300 },
  );
});

test("any other rule is named, with the reason", () => {
  expect(specification.omissions).toEqual([
    'The rule "r26" of "head" is not generated, as it uses the operator &.',
    'The rule "r27" of "head" is not generated, as it passes a field to a function that is not the project\'s own.',
    'The rule "r28" of "head" is not generated, as it looks something up by a field.',
    'The rule "r29" of "head" is not generated, as it reads "rest", which the encoder fills in.',
  ]);
});

test("a layout comes after those that it holds, and cites its clause, its table and the CIDs that are on", () => {
  expect(specification.layouts.map(({ descriptor, isExported }) => [descriptor.id, isExported])).toEqual([
    ["inner", false],
    ["head", true],
  ]);
  expect(head.citation).toMatchObject({ clause: "1 Frames", table: "Table 1-1 Head" });
  expect(head.citation.fieldCids).toEqual({ a: ["2"] });
  expect(specification.plain("See :ref[frames].")).toBe("See 1 (Frames).");
});

test("layouts that share an id each get their own rule", () => {
  const shared = tempProject({
    "clauses/a.md": "# Frames {#frames}\n",
    "comments/a.yaml": ledger({ cid: 1, status: "open" }),
    "definitions/a.ts": `import { cid, layout, uint } from "draftwright";
const upTo = (id, most) =>
  layout({ id, title: id, fields: { a: uint(8) }, rules: (rule) => [rule("small", "A is small.", (v) => v.a <= most)] });
export const changed = cid(1, { was: upTo("changed", 1), now: upTo("changed", 2) });
export const pair = layout({ id: "pair", title: "Pair", fields: { x: upTo("part", 3), y: upTo("part", 4) } });`,
  });
  const { layouts } = specificationOf(compose(createEdition(openProject(shared))));
  const limits = layouts.flatMap(({ rules }) => rules.map(({ predicates }) => predicates[0].right.value));
  expect(limits).toEqual([1, 3, 4]);
});
