import * as direct from "draftwright";
import { expect, test } from "vitest";
import { authoringApi, isDefinition } from "../../src/define/api.ts";

const on = authoringApi(() => true);
const off = authoringApi(() => false);

test("the tool's copy of the API has all that an import has", () => {
  expect(Object.keys(on).sort()).toEqual(Object.keys(direct).sort());
  expect(direct.cid(1, { was: 9, now: 11 })).toBe(11);
});

test("a side that is left out adds nothing", () => {
  expect({ a: 1, ...off.cid(1, { now: { b: 2 } }) }).toEqual({ a: 1 });
  expect([1, ...off.cid(1, { now: [2] }), ...on.cid(1, { was: [3] })]).toEqual([1]);
  expect(`a${off.cid(1, { now: "b" })}`).toBe("a");
  expect(off.cid(1, { now: 9 })).toBeUndefined();
  expect(off.cid(1, { was: undefined, now: "b" })).toBeUndefined();
});

test("a field or a row that is left out is skipped", () => {
  const { cid, flag, layout, table } = off;
  expect(layout({ id: "x", title: "X", fields: { a: flag(), b: cid(1, { now: flag() }) } }).bits).toBe(1);
  const rows = [{ a: 1 }, cid(1, { now: { a: 2 } })];
  expect(table({ id: "t", title: "T", rows, columns: [{ heading: "A", cell: "a" }] }).rows).toEqual([{ a: 1 }]);
});

test("CIDs are asked for in their normal form", () => {
  const asked = [];
  authoringApi((cids) => asked.push(cids) > 0).cid([145, "0146", "i-12"], { now: 1 });
  expect(asked).toEqual([["145", "146", "I-12"]]);
});

test("encoders of two editions can be interleaved", () => {
  const define = ({ cid, flag, layout }) =>
    layout({
      id: "x",
      title: "X",
      fields: { a: flag() },
      rules: (rule) => [rule("r", "No.", () => cid(1, { was: false, now: true }))],
    });
  const [before, after] = [define(off), define(on)];
  expect(() => before.encode({ a: true })).toThrow("No.");
  expect(after.encode({ a: true }).bits).toBe("1");
  expect(() => before.encode({ a: true })).toThrow("No.");
});

test.each([
  [() => on.cid(1, { new: 1 }), 'no option "new"'],
  [() => on.cid(1, {}), 'needs "was", "now" or both'],
  [() => on.cid("1, 2", { now: 1 }), "several as [145, 146]"],
  [() => on.cid([], { now: 1 }), "at least one CID"],
])("an author's mistake is named: %#", (make, message) => {
  expect(make).toThrow(message);
});

test("only what an authoring function made is a definition", () => {
  expect(isDefinition(on.constant({ id: "c", value: 1 }))).toBe(true);
  for (const other of [{ kind: "constant", id: "c" }, on.flag(), null]) expect(isDefinition(other)).toBe(false);
});
