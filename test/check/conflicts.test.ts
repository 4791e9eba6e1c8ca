import { expect, test } from "vitest";
import { definitionCollisions } from "../../src/check/collisions/definitions.ts";
import { nestingsIn } from "../../src/check/nestings.ts";
import { dependsOn } from "../../src/check/rules/depends-on.ts";
import { altersNothing } from "../../src/check/rules/empty-change.ts";
import { editionOf, exampleOf, layoutOf, projectWith } from "../changes/fixture.ts";

const open = (...cids: number[]) => cids.map((cid) => ({ cid, status: "open" }));
const collisions = (source: string) => definitionCollisions(editionOf(projectWith(source, "Text.", open(1, 2))));
const RULE = 'rules: (rule) => [rule("r", "Small.", (v) => v.a < cid(1, { was: 3, now: 4 }))]';

test.each([
  ["a word replaced by itself", true, "", "A :del[b]{cid=1}:ins[b]{cid=1}."],
  ["a value replaced by itself", true, layoutOf("a: uint(cid(1, { was: 2, now: 2 }))"), "::table[status]"],
  ["a word", false, "", "A :del[b]{cid=1}:ins[c]{cid=1}."],
  ["a definition that is not printed", false, layoutOf("a: uint(cid(1, { was: 2, now: 3 }))"), "Text."],
  ["a predicate", false, layoutOf("a: uint(4)", RULE), "::table[status]"],
])("%s alters nothing: %s", (_, expected, source, text) => {
  expect(altersNothing(editionOf(projectWith(source, text)), ["1"])).toBe(expected);
});

test("two proposals that take the same bits collide", () => {
  const fields = "a: uint(2), ...cid(1, { now: { b: flag() } }), ...cid(2, { now: { c: uint(2) } })";
  expect(collisions(layoutOf(fields))).toMatchObject([
    { rule: "collision", cids: ["1", "2"], message: expect.stringContaining("b and c on the same bits") },
  ]);
});

test("proposals for different fields do not", () => {
  expect(
    collisions(layoutOf("a: uint(cid(1, { was: 2, now: 3 })), b: uint(4, { max: cid(2, { was: 9, now: 11 }) })")),
  ).toEqual([]);
});

test("two proposals that each pass alone and break an example together collide", () => {
  const source =
    layoutOf("a: uint(4, { max: cid(1, { was: 11, now: 9 }) })") + exampleOf("a: cid(2, { was: 9, now: 11 })");
  expect(collisions(source)).toMatchObject([{ severity: "error", cids: ["1", "2"], line: 4 }]);
});

test("a change inside an insertion that is off is an error if it is on, and a warning as a proposal", () => {
  const findings = (...cids: number[]) => {
    const edition = editionOf(projectWith("", ":ins[a :ins[b]{cid=2}]{cid=1}", open(...cids)));
    return dependsOn.check({ project: edition.project, edition, nestings: () => nestingsIn(edition.project) });
  };
  expect(findings(1)).toMatchObject([{ severity: "error", cids: ["2", "1"], line: 3 }]);
  expect(findings(1, 2)).toMatchObject([{ severity: "warning" }]);
  expect(findings(2)).toEqual([]);
});
