import { expect, test } from "vitest";
import { layoutOf } from "../../changes/fixture.ts";
import { instructionsOf } from "./fixture.ts";

const orders = async (text: string, cids: number[], definitions = "") =>
  (await instructionsOf(text, cids, definitions)).match(/(?<=Editor: Under ).*/g);
const table = (id: string) => `Table: T${id} {#${id}}\n\n| A |\n|-|\n| 1 |`;

test.each([
  [
    "One two.\n\n:::ins{cid=1}\nNew.\n:::",
    "insert the following paragraph in Clause 1, after the paragraph that begins “One two.”:\nNew.",
  ],
  ["Kept.\n\n:::del{cid=2}\nGone.\n:::\n\n:::ins{cid=1}\nNew.\n:::", "after the paragraph that begins “Kept.”"],
  [":::ins{cid=1}\nNew.\n:::", "insert the following paragraph at the start of Clause 1:"],
  [
    "## A\n\nText.\n\n:::ins{cid=1}\n## B\n\nNew.\n:::\n\n## C",
    "insert the following subclause after 1.1, and renumber as needed:\n1.1a B\nNew.",
  ],
  ["## A\n\nKept.\n\n:::del{cid=1}\nOld.\n:::", "delete the following paragraph from 1.1:\nOld."],
  ["## A\n\n:::del{cid=1}\n## B\n\nOld.\n:::\n\n## C", "delete 1.2, and renumber as needed:"],
  [":::del{cid=1}\n$$ a $$ {#e}\n:::\n\n:::ins{cid=1}\n$$ b $$ {#e}\n:::", "replace Equation (1-1) as follows:"],
  [":::ins{cid=1}\n## B\n\nNew.\n:::", "insert the following subclause as the first in Clause 1, and"],
  ["## A\n\n### A1\n\n:::ins{cid=1}\n## B\n:::", "insert the following subclause after 1.1, and"],
  [
    "## A\n\nOne.\n\n:::ins{cid=1}\n## B\n:::\n\nTwo.",
    "insert the following heading in 1.1, after the paragraph that begins “One.”",
  ],
  ["## A\n\n:::del{cid=1}\n## B\n:::\n\nKept.", "delete the following heading from 1.2, keep the rest"],
  ["## A\n\n:::del{cid=1}\n## B\n\nOld.\n:::\n\n### Kept", "delete the following text from 1.2, keep the rest"],
  ["NOTE—A.\n\nNOTE—B :ins[c]{cid=1}.", "as follows:\nNOTE 2—B c."],
])("the instruction for %j", async (text, expected) => {
  expect(await instructionsOf(text)).toContain(expected);
});

test("neighbouring changes of different CIDs each get their own instruction", async () => {
  const text = [
    "## A\n\nOne :ins[more]{cid=1}.",
    `:::del{cid=2}\n${table("t")}\n:::`,
    ":::ins{cid=3}\nNew.\n:::",
    ":::del{cid=4}\n## B\n\nOld.\n:::",
  ];
  expect(await orders(text.join("\n\n"), [1, 2, 3, 4])).toEqual([
    "CID 1, change 1.1 as follows:",
    "CID 2, delete Table 1-1, and renumber as needed:",
    "CID 3, insert the following paragraph in 1.1, after the paragraph that begins “One more.”:",
    "CID 4, delete 1.2, and renumber as needed:",
  ]);
});

test("a change inside an insertion is named with it", async () => {
  expect(await orders(":::ins{cid=1}\nNew:ins[ and newer]{cid=2}.\n:::", [1, 2])).toEqual([
    "CIDs 1, 2, insert the following paragraph at the start of Clause 1:",
  ]);
});

test("a CID whose field gives way to another's is named", async () => {
  const fields = "a: uint(2), ...cid(1, { was: { old: flag() } }), ...cid(2, { now: { fresh: flag() } })";
  expect(await orders("::table[status]", [1, 2], layoutOf(fields))).toEqual([
    "CIDs 1, 2, change Table 1-1 as follows:",
  ]);
});

test("what is inserted takes no number of the base draft", async () => {
  const text = [
    `:::ins{cid=1}\n## First\n\n### Inner\n\n${table("a")}\n\n## Second\n:::`,
    `## Kept\n\n${table("b")}`,
    `:::ins{cid=1}\n### Below\n\n${table("c")}\n\nSee :ref[a] and :ref[b].\n\n## Last\n:::`,
  ];
  const lines = (await instructionsOf(text.join("\n\n"))).split("\n");
  expect(lines).toEqual(
    expect.arrayContaining([
      "1.0a First",
      "1.0a.1 Inner",
      "1.0b Second",
      "1.1.1 Below",
      "Table 1-2—Tc",
      "See Table 1-0a (Ta) and Table 1-1 (Tb).",
      "1.2 Last",
    ]),
  );
});
