import {
  alternative,
  choice,
  count,
  extension,
  flag,
  identifier,
  layout,
  length,
  list,
  octets,
  oneOf,
  optional,
  padding,
  repeat,
  text,
  trailing,
  uint,
} from "draftwright";
import { expect, test } from "vitest";
import { ambiguitiesOf } from "../../src/define/descriptor/ambiguities.ts";
import { color, element, frame, rsn, ssid } from "../define/frames/elements.ts";
import { ipv4, tcp } from "../define/frames/protocols.ts";
import { checked } from "../support/editions.ts";
import { ledger } from "../support/projects.ts";

const made = (fields) => layout({ id: "x", title: "X", fields });
const found = (fields) => ambiguitiesOf(made(fields).descriptor).map(({ message }) => message);
const mode = choice(2, { a: 0, b: 1 });
const when = (condition) => alternative(flag(), { when: condition });

test.each([
  [
    { v: oneOf({ ssid, mesh: element("mesh", "Mesh", [0], { n: uint(8) }) }) },
    '"ssid" and "mesh" both fit (Element ID 0)',
  ],
  [
    { v: oneOf({ wide: made({ id: identifier(16, 0x0201) }), two: made({ a: uint(8), b: identifier(16, 0x0302) }) }) },
    "both fit",
  ],
  [
    { n: uint(16), v: oneOf({ low: when({ n: { max: 300 } }), high: when({ n: { min: 300 } }) }) },
    '"low" and "high" both fit (n is at most 300)',
  ],
  [
    { size: length(4), name: text({ max: 32 }) },
    'The length "size" can announce 15 octets, but what it covers may have 32 octets.',
  ],
  [
    { size: length(8), all: list(uint(32), { max: 64 }) },
    "can announce 255 octets, but what it covers may have 256 octets",
  ],
  [{ size: length(8, { unit: 32 }), v: uint(24) }, "counts in units of 4 octets, but what it covers has 3 octets"],
  [
    { n: uint(4, { max: 9 }), v: optional(flag(), { when: { n: 12 } }) },
    '"v" can never be present: it never happens that n is 12.',
  ],
  [{ n: uint(8, { fixed: 1 }), v: optional(flag(), { when: { n: 2 } }) }, "can never be present"],
  [{ mode, v: oneOf({ odd: when({ mode: { not: ["a", "b"] } }) }) }, '"odd" can never be present'],
  [
    { on: flag(), more: optional(flag(), { when: "on" }), v: optional(flag(), { when: { on: false, more: true } }) },
    '"v" can never be present',
  ],
  [{ size: length(8), name: text(), data: octets() }, '"name" and "data" are both open-ended in one region'],
  [{ name: made({ all: list(uint(8)) }), later: extension() }, '"name" and "later" are both open-ended'],
  [
    { on: flag(), data: octets(), mic: optional(uint(64), { when: "on" }) },
    '"data" is open-ended, and "mic" after it has no fixed width',
  ],
  [{ all: list(made({ id: uint(8), data: octets() })) }, 'Each entry of "all" takes all the room'],
])("ambiguous: %#", (fields, message) => expect(found(fields)).toEqual([expect.stringContaining(message)]));

test.each([
  { v: oneOf({ color, any: element("any", "Any", [255], { data: octets() }) }) },
  { n: uint(16), v: oneOf({ low: when({ n: { max: 299 } }), high: when({ n: { min: 300 } }) }) },
  { map: uint(32), v: optional(flag(), { when: { map: { bit: 20 } } }) },
  { size: length(8), n: count(16), all: repeat(uint(32), { count: "n" }), inner: color },
  { size: length(8, { of: "name" }), name: text(), data: octets(), end: uint(8), pad: padding(32) },
  { mode, name: optional(text(), { when: { mode: "a" } }), data: optional(octets(), { when: { mode: "b" } }) },
  { triplets: list(uint(24)), pad: trailing(uint(8)) },
])("not ambiguous: %#", (fields) => expect(found(fields)).toEqual([]));

test("real formats are not ambiguous", () => {
  expect([frame, rsn, color, ipv4, tcp].flatMap(({ descriptor }) => ambiguitiesOf(descriptor))).toEqual([]);
});

test("two proposals that take one Element ID are named, and a box that nothing can print", async () => {
  const { findings } = await checked({
    "clauses/a.md": "# A\n\n::table[body]\n",
    "comments/a.yaml": ledger(...[1, 2, 3].map((cid) => ({ cid, status: "accepted" }))),
    "definitions/a.ts": `import { cid, identifier, layout, oneOf } from "draftwright";
const element = (code: number) => layout({ id: "e" + code, title: "E", fields: { id: identifier(8, code, { name: "ID" }) } });
export const body = layout({ id: "body", title: "Body", fields: {
  element: oneOf({
    first: element(0),
    ...cid(1, { now: { one: element(7) } }),
    ...cid(2, { now: { two: element(8) } }),
    ...cid(3, { now: { three: element(7) } }),
  }),
} });`,
  });
  expect(findings.filter(({ rule }) => rule !== "stale-output")).toMatchObject([
    {
      rule: "ambiguous-format",
      line: 4,
      cids: ["1", "3"],
      message: expect.stringContaining('"one" and "three" both fit (ID 7)'),
    },
    { rule: "never-printed", line: 4, message: expect.stringContaining('"e0" is one box in "body"') },
  ]);
});
