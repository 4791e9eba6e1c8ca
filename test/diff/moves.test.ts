import fc from "fast-check";
import { expect, test } from "vitest";
import { compareCids } from "../../src/changes/comparison.ts";
import { redlineDocument } from "../../src/changes/redline/document.ts";
import { taggedDraft } from "../../src/changes/tags/tagger.ts";
import { revisionOf, walk } from "../../src/document/walk.ts";
import { compose } from "../../src/edition/compose.ts";
import { editionOf, layoutOf, projectWith, STATUS } from "../changes/fixture.ts";
import { composedProject } from "../support/composed-changes.ts";
import { runs } from "../support/runs.ts";
import { changesIn, settle, taggedLines } from "./settle.ts";

function redlineOf(root: string, cids: string[], tags = false) {
  const { before, after } = compareCids(editionOf(root), cids);
  return { before, after, blocks: redlineDocument(taggedDraft(before), taggedDraft(after), { tags }).children };
}

const changes = (text: string, definitions = "", cids = ["1", "2"]) =>
  changesIn(redlineOf(projectWith(definitions, text), cids).blocks, { cids: true }).filter(
    (change) => !/^[-+] +@/.test(change),
  );

test.each([
  ["a paragraph", "One.\n\nTwo.\n\n::move[One]{cid=1}", ["moved -One. @1", "moved +One. @1"]],
  ["a sentence", "One. Two. :move[One]{cid=1}", ["moved -One. @1", "moved +One. @1"]],
  ["a sentence into a new paragraph", "One. Two.\n\n:move[One]{cid=1}", ["moved -One. @1", "+One. @1"]],
  ["an item", "- a\n- b\n- :move[a]{cid=1 item}", ["moved -a @1", "moved +a @1"]],
  [
    "a subclause, and not the one that it passes",
    "::move[#b]{cid=1}\n\n## A\n\nLong.\n\nText.\n\n## B {#b}",
    ["moved +B @1", "1.1 → 1.2 @1", "moved -B @1"],
  ],
  [
    "an edit of moved text, by its own CID",
    "It has :del[four]:ins[eight]{cid=2} users.\n\nTwo.\n\n::move[It has]{cid=1}",
    ["moved -It has four users. @1", "-four @2", "moved +It has eight users. @1", "+eight @2"],
  ],
  [
    "a move out of a moved subclause",
    "::move[Out]{cid=2 from=b}\n\n::move[#b]{cid=1}\n\n## A\n\n## B {#b}\n\nOut.",
    ["moved +Out. @2", "moved +B @1", "1.1 → 1.2 @1", "moved -B @1", "moved -Out. @2"],
  ],
  [
    "a column",
    "| A | :ins[]{cid=1 column} B |\n|-|-|\n| x | y |\n| :del[a]:ins[b]{cid=2} | z |",
    ["+B @1", "+y @1", "-a @2", "+b @2", "+z @1"],
  ],
  [
    "a word of a code line",
    "```\na = 1;\n:del[]{cid=1 line} b = x + 2;\n:ins[]{cid=1 line} b = x + 3;\n:ins[]{cid=2 line} end\n```",
    ["-2 @1", "+3 @1", "+end @2"],
  ],
  [
    "a word of code that is replaced whole",
    ":::del{cid=1}\n```\na = 1;\nb = 2;\n```\n:::\n\n:::ins{cid=1}\n```\na = 1;\nb = 3;\n```\n:::",
    ["-2 @1", "+3 @1"],
  ],
])("a redline marks %s", (_, text, expected) => {
  expect(changes(text)).toEqual(expected);
});

test("a field in a reserved bit marks only the boxes and positions that differ, and has its tag on its box", () => {
  expect(changes("::figure[status]", STATUS, ["1"])).toEqual([
    "-B4 @1",
    "-2 @1",
    "+1 @1",
    "+B4 @1",
    "+Doppler @1",
    "+1 @1",
  ]);
  expect(taggedLines(redlineOf(projectWith(STATUS, "::figure[status]"), ["1"], true).blocks)).toContain("Doppler(#1)");
});

const SWAPPED = layoutOf(
  'a: uint(1, { name: "A" }), b: uint(cid(2, { was: 2, now: 3 }), { name: "B" }), c: uint(1, { name: "C" })',
  'moves: [cid(1, { now: { move: "a", after: "c" } })]',
);

test("a moved field is a moved row, with its new position", () => {
  const found = changes("::table[status]", SWAPPED, ["1"]);
  expect(found.filter((change) => change.startsWith("moved"))).toEqual([
    expect.stringMatching(/^moved -B0\|A\|.* @1$/),
    expect.stringMatching(/^moved \+B4\|A\|.* @1$/),
  ]);
});

test("a redline of moves, columns, boxes and lines is exact, and each move has both its places", () => {
  fc.assert(
    fc.property(
      composedProject,
      fc.subarray(["1", "2", "3", "4"], { minLength: 1 }),
      fc.boolean(),
      (files, cids, tags) => {
        const { before, after, blocks } = redlineOf(projectWith("", "", [], files), cids, tags);
        const printed = (edition) => settle((tags ? taggedDraft(edition) : compose(edition)).document.children);
        expect(settle(blocks, "reject")).toEqual(printed(before));
        expect(settle(blocks, "accept")).toEqual(printed(after));
        const ends = { del: [], ins: [] };
        walk(blocks, (node) => revisionOf(node)?.move && ends[revisionOf(node).kind].push(revisionOf(node).move));
        expect(ends.del.sort()).toEqual(ends.ins.sort());
      },
    ),
    { numRuns: runs(40) },
  );
});
