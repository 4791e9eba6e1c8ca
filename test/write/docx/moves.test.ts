import fc from "fast-check";
import { expect, test } from "vitest";
import { compareCids } from "../../../src/changes/comparison.ts";
import { redlineDocument } from "../../../src/changes/redline/document.ts";
import { taggedDraft } from "../../../src/changes/tags/tagger.ts";
import { writeDocx } from "../../../src/write/docx/index.ts";
import { editionOf, projectWith, STATUS } from "../../changes/fixture.ts";
import { composedProject } from "../../support/composed-changes.ts";
import { all, outline, pandocText, part, textOf, validationErrors } from "../../support/docx.ts";
import { testWith } from "../../support/programs.ts";
import { runs } from "../../support/runs.ts";

async function wordFiles(root: string, cids: string[]) {
  const { before, after } = compareCids(editionOf(root), cids);
  const [old, now] = [taggedDraft(before), taggedDraft(after)];
  const documents = [old.document, now.document, redlineDocument(old, now)];
  const files = documents.map((document) => writeDocx({ ...document, kind: "submission", cover: [] }));
  return (await Promise.all(files)).map(({ bytes }) => bytes);
}

const TEXT = `One. It has :del[four]:ins[eight]{cid=2} users.[^n] :move[One]{cid=3}

| A | :ins[]{cid=4 column} B |
|---|---|
| x | y |

| C |
|---|
| z |
| w |
| :move[z]{cid=5 row} |

::figure[status]

::move[#b]{cid=6}

## A

## B {#b}

It is :del[short]:ins[long]{cid=7}, as in :ref[b].[^m]

- An item

[^n]: A note.
[^m]: Another.`;

const sample = () => wordFiles(projectWith(STATUS, TEXT), ["1", "2", "3", "4", "5", "6", "7"]);

test("a move has one named range at each place, and edits of moved text stand outside its marks", async () => {
  const [, , redline] = await sample();
  const body = part(redline);
  const names = (side: string) => all(body, `w:move${side}RangeStart`).map(({ attributes }) => attributes["w:name"]);
  expect([names("From").sort(), names("To").sort()]).toEqual(Array(2).fill(["move1", "move2", "move3"]));
  expect(all(body, "w:moveFromRangeEnd", "w:moveToRangeEnd")).toHaveLength(6);
  const moved = (name: string) => all(body, name).map(textOf).join("|");
  expect(moved("w:moveFrom")).toMatch(/^One\.\|.*It is \|, as /);
  expect(moved("w:moveFrom") + moved("w:moveTo")).not.toMatch(/short|long/);
  expect(all(body, "w:moveFrom").flatMap((element) => all(element, "w:delText"))).toEqual([]);
});

test("the cells of a new column and of a new box are tracked as cells", async () => {
  const [, , redline] = await wordFiles(projectWith(STATUS, TEXT), ["1", "4"]);
  const cells = all(part(redline), "w:tc").filter((cell) => all(cell, "w:cellIns").length > 0);
  expect(cells.map(textOf)).toEqual(["B(#4)", "y", "B4", expect.stringMatching(/^Doppler/), "1"]);
});

testWith("the Open XML validator")("tracked moves and cells are valid", async () => {
  expect(await validationErrors((await sample())[2])).toEqual([]);
});

const cids = fc.subarray(["1", "2", "3", "4"], { minLength: 1 });

test("rejecting moves and tracked cells gives the old text, and accepting them the new", async () => {
  await fc.assert(
    fc.asyncProperty(composedProject, cids, async (files, switched) => {
      const [old, now, redline] = await wordFiles(projectWith("", "", [], files), switched);
      expect(outline(redline, "reject")).toEqual(outline(old));
      expect(outline(redline, "accept")).toEqual(outline(now));
    }),
    { numRuns: runs(10) },
  );
});

testWith("pandoc")("pandoc reads the same words", async () => {
  const [old, now, redline] = await sample();
  // It keeps emptied cells, and no number of a heading that Word counts.
  const read = (docx, view) =>
    pandocText(docx, view, "html")
      .replace(/(<h\d[^>]*>)[\d.]+/g, "$1")
      .replace(/<[^>]*>|\s/g, "");
  expect([read(redline, "reject"), read(redline, "accept")]).toEqual([read(old, "accept"), read(now, "accept")]);
});
