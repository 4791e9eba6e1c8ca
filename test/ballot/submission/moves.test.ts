import { expect, test } from "vitest";
import { layoutOf } from "../../changes/fixture.ts";
import { instructionsOf } from "./fixture.ts";

const orders = async (text: string, cids = [1], definitions = "") =>
  (await instructionsOf(text, cids, definitions)).match(/(?<=Editor: ).*/g);

const RENUMBER = "under CID 1, and renumber as needed:";

test.each([
  ["::move[#b]{cid=1}\n\n## A\n\n## B {#b}\n\nText.\n\n### C", [`Move 1.2 before 1.1 ${RENUMBER}`]],
  ["## A {#a}\n\nText.\n\n## B\n\n::move[#a]{cid=1}\n\n## C", [`Move 1.1 after 1.2 ${RENUMBER}`]],
  ["## A\n\n::move[#b]{cid=1 depth=3}\n\n## B {#b}", [`Move 1.2 into 1.1 ${RENUMBER}`]],
  [
    "::move[#b … #c]{cid=1}\n\n## A\n\n## B {#b}\n\n## C {#c}",
    [`Move 1.2 before 1.1 ${RENUMBER}`, `Move 1.3 before 1.1 ${RENUMBER}`],
  ],
  [
    "## A {#a}\n\nFirst.\n\nStays.\n\n## B\n\nOther.\n\n::move[First]{cid=1 from=a}",
    [
      "Move the following paragraph from 1.1 to its new place in 1.2, after the paragraph that begins “Other.”, under CID 1:",
      "Place the moved paragraph in 1.2, after the paragraph that begins “Other.”, under CID 1:",
    ],
  ],
  [
    "## A\n\nTable: T {#t}\n\n| A |\n|-|\n| x |\n\n## B\n\n::move[#t]{cid=1}",
    [
      `Move Table 1-1 from 1.1 to its new place at the start of 1.2, ${RENUMBER}`,
      "Place the moved table at the start of 1.2, under CID 1:",
    ],
  ],
  ["## A\n\nOne. Two. :move[One]{cid=1}", ["Move the marked text within 1.1 under CID 1:"]],
  [
    "## A\n\nOne. Two:ins[ more]{cid=1}. :move[One]{cid=1}",
    ["Move the marked text within 1.1 under CID 1, and change the text as follows:"],
  ],
  [
    "Table: T\n\n| A |\n|-|\n| x |\n| y |\n| :move[x]{cid=1 row} |",
    ["Move the marked row within Table 1-1 under CID 1:"],
  ],
])("a move is called one: %j", async (text, expected) => {
  expect(await orders(text)).toEqual(expected);
});

test("an edit in a subclause that moves is an instruction of its own, and the rest is not shown", async () => {
  const text = "::move[#b]{cid=1}\n\n## A\n\n## B {#b}\n\nUntouched.\n\nHas :del[four]:ins[eight]{cid=2}.";
  expect(await orders(text, [1, 2])).toEqual([
    "Under CID 2, change 1.2 as follows:",
    `Move 1.2 before 1.1 ${RENUMBER}`,
  ]);
  expect(await instructionsOf(text, [1, 2])).not.toContain("Untouched");
});

test("an edit of text that an approved change has moved is shown once, at its new place", async () => {
  const text = "::move[#b]{cid=3}\n\n## A\n\n## B {#b}\n\nHas :del[four]:ins[eight]{cid=1}.";
  expect(await orders(text)).toEqual(["Under CID 1, change 1.1 as follows:"]);
});

test("a moved field is a moved row", async () => {
  const layout = layoutOf("a: uint(1), b: uint(2), c: uint(1)", 'moves: [cid(1, { now: { move: "a", after: "c" } })]');
  expect(await orders("::table[status]", [1], layout)).toEqual([
    expect.stringMatching(/^Move the marked row within Table 1-1 under CID 1/),
  ]);
});
