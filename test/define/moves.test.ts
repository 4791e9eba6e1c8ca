import { expect, test } from "vitest";
import { layout, table, uint } from "../../src/index.ts";

const fields = { a: uint(1), b: uint(3), c: uint(4) };
const moved = (...moves) => layout({ id: "l", title: "L", moves, fields });

test("a moved field is sent in its new place, as if it were typed there", () => {
  const typed = layout({ id: "l", title: "L", fields: { c: fields.c, a: fields.a, b: fields.b } });
  const layoutWithMove = moved(undefined, { move: "c", before: "a" });
  // LSb first: c = 0101, a = 1, b = 000.
  expect(layoutWithMove.encode({ a: 1, b: 0, c: 10 }).hex).toBe("1a");
  expect(layoutWithMove.content()).toEqual(typed.content());
});

test("a move of what an edition lacks is passed over", () => {
  expect(moved({ move: "d", after: "a" }, { move: "a", after: "d" }).content()).toEqual(moved().content());
});

const rows = (...moves) =>
  table({
    id: "t",
    title: "T",
    moves,
    rows: [1, 2, 3].map((code) => ({ code, odd: code % 2 })),
    columns: [{ heading: "C", cell: "code" }],
  }).rows;

test("rows move in the order of their moves", () => {
  const order = rows({ move: { code: 1 }, after: { code: 3 } }, { move: { code: 2 }, after: { code: 1 } });
  expect(order.map(({ code }) => code)).toEqual([3, 1, 2]);
});

test.each([
  [() => moved({ move: "a" }), /either "before" or "after"/],
  [() => moved({ move: "a", befor: "b" }), /no option "befor"/],
  [() => moved({ move: "a", after: "a" }), /"a" cannot move next to itself/],
  [() => moved({ move: 1, after: "a" }), /by its key/],
  [() => rows({ move: { odd: 1 }, after: { code: 2 } }), /more than one row/],
  [() => rows({ move: 1, after: 2 }), /names a row as in/],
])("misuse is refused: %#", (make, message) => {
  expect(make).toThrow(message);
});
