import { expect, test } from "vitest";
import { conflictsIn } from "../../src/document/conflicts.ts";
import { parseMarkdown } from "../../src/document/dialect/parse.ts";
import { switchSource } from "../../src/document/switch-source.ts";
import { plainText } from "../../src/document/walk.ts";
import { markersIn, sourceText } from "../../src/document/walk-source.ts";
import { drafted } from "../support/editions.ts";

/** The words a to k, one in each place that can hold text. `mark` may wrap them. */
const everywhere = (mark = (word: string) => word) =>
  [
    `# ${mark("a")}`,
    `*${mark("b")}* and[^1]`,
    `[^1]: ${mark("note")}`,
    `- ${mark("c")}\n  > ${mark("d")}`,
    `Table: ${mark("e")}\n\n| ${mark("f")} | ${mark("g")} |\n|---|---|`,
    `:::bits\n| First | Last | Name | Bits: |\n|---|---|---|---|\n| | | ${mark("h")} | |\n| | | ${mark("i")} | |\n:::`,
    "```\nj\n```",
    mark("k"),
  ].join("\n\n");

const LINES = "a\nb and\nc\nd\ne\nf\ng\nh\ni\nj\nk";

test("both trees give the same text in reading order, without footnotes", () => {
  expect(sourceText(parseMarkdown(everywhere(), "a.md").blocks)).toBe(LINES);
  expect(plainText(drafted({ "clauses/a.md": everywhere() }).draft.document.children)).toBe(LINES);
});

test("a marker is found and switched wherever it stands, and the parsed tree stays as it is", () => {
  const { blocks } = parseMarkdown(
    everywhere((word) => `:del[${word}]:ins[${word.toUpperCase()}]{cid=1}`),
    "a.md",
  );
  const before = structuredClone(blocks);
  expect(markersIn(blocks)).toHaveLength(22);
  expect(sourceText(switchSource(blocks, () => false))).toBe(LINES);
  expect(sourceText(switchSource(blocks, () => true))).toBe("A\nB and\nC\nD\nE\nF\nG\nH\nI\nj\nK");
  expect(markersIn(switchSource(blocks, () => true))).toEqual([]);
  expect(markersIn(switchSource(blocks, () => undefined))).toHaveLength(22);
  expect(blocks).toEqual(before);
});

test("each merge conflict is reported once, also where only its end is left", () => {
  const text = "a\n<<<<<<< ours\nb\n=======\nc\n>>>>>>> theirs\n>>>>>>>>\n>>>>>>> old\n";
  expect(conflictsIn(text, "a.md").map(({ line }) => line)).toEqual([2, 8]);
});
