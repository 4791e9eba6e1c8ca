import fc from "fast-check";
import { expect, test } from "vitest";
import { characterRanges } from "../../../src/document/dialect/character-ranges.ts";
import { parseMarkdown } from "../../../src/document/dialect/parse.ts";
import { sliceOf } from "../../../src/document/range.ts";
import { markersOf, walkSource } from "../../../src/document/walk-source.ts";
import { runs } from "../../support/runs.ts";
import { randomSource } from "./random-source.ts";

function nodesOf(source: string) {
  const nodes = [];
  walkSource(parseMarkdown(source, "a.md", { ranges: true }).blocks, (node) => void nodes.push(node));
  return nodes;
}

const typed = (source: string, type: string) =>
  nodesOf(source).flatMap((node) => (node.type === type ? sliceOf(source, node.range) : []));

test.each([
  ["text", "## A *b* {#c}\n\nNOTE 1—d\n  e <!-- f -->", ["A ", "b", "d\n  e"]],
  ["paragraph", "- :ins[]{cid=1 item} a  \n\nNOTE—b", ["a", "b"]],
  ["table", "Table: T {#t}\n\n| a |\n|---|\n| b |\n\nc", ["Table: T {#t}\n\n| a |\n|---|\n| b |"]],
  ["tableCell", "| a  | |\n|---|---|\n|:del[]{cid=1 row} b | c |", ["a", "", ":del[]{cid=1 row} b", "c"]],
  ["list", "1. a\n2. b\n\na) c\n", ["1. a\n2. b", "a) c"]],
  ["math", "$$\nx\n$$\n\n{#e}\n", ["$$\nx\n$$\n\n{#e}"]],
  ["image", "a ![b](c.png){width=3} d", ["![b](c.png){width=3}"]],
])("the range of each %s is what was typed for it", (type, source, expected) => {
  expect(typed(source, type)).toEqual(expected);
});

test("a marker has its own range and that of its content", () => {
  const source = ":::del{cid=1}\n- :ins[]{cid=2 item} a :ins[ b]{cid=3}\n:::";
  const markers = nodesOf(source).flatMap(markersOf);
  expect(markers.map(({ range, inner }) => [sliceOf(source, range), sliceOf(source, inner)])).toEqual([
    [source, "- :ins[]{cid=2 item} a :ins[ b]{cid=3}"],
    [":ins[]{cid=2 item}", ""],
    [":ins[ b]{cid=3}", " b"],
  ]);
});

test("comments and definitions between blocks are asides", () => {
  const source = "a[^N]\n\n<!-- b -->\n\n[^N]: c\n\n> [d]: e.html\n";
  const { asides } = parseMarkdown(source, "a.md", { ranges: true });
  expect(asides.map(({ type, name, range }) => [type, name, sliceOf(source, range)])).toEqual([
    ["comment", undefined, "<!-- b -->"],
    ["footnoteDefinition", "n", "[^N]: c"],
    ["linkDefinition", "d", "[d]: e.html"],
  ]);
});

test("each character knows where it is typed", () => {
  const source = "> \\*a&amp;<!-- b -->c \n> &#x1F600;d";
  const text = nodesOf(source).find(({ type }) => type === "text");
  const ranges = characterRanges(text, source);
  expect(ranges.map((range) => sliceOf(source, range))).toEqual([
    "\\*",
    "a",
    "&amp;",
    "c",
    " \n> ",
    "&#x1F600;",
    "",
    "d",
  ]);
});

test("ranges change nothing else, and a letter of a text is that letter in the source", () => {
  const bare = (blocks) =>
    JSON.stringify(blocks, (key, value) =>
      key === "range" || key === "squares" || key === "typed" || key === "inner" ? undefined : value,
    );
  fc.assert(
    fc.property(randomSource(2).source, (marked) => {
      const source = marked.replace(/^\uFEFF+/, "");
      expect(bare(parseMarkdown(source, "a.md", { ranges: true }).blocks)).toBe(
        bare(parseMarkdown(source, "a.md").blocks),
      );
      // Markup that has an error leaves its text without the brackets around it.
      if (parseMarkdown(source, "a.md").findings.some(({ rule }) => rule === "directive" || rule === "marker")) return;
      for (const node of nodesOf(source).filter(({ type, range }) => type === "text" && range)) {
        const letters = characterRanges(node, source).map((range) => sliceOf(source, range));
        const isPlain = (index: number) => /[a-z]/.test(node.value[index]) && !letters[index].startsWith("&");
        expect(letters.filter((_, index) => isPlain(index))).toEqual(
          node.value.split("").filter((_, index) => isPlain(index)),
        );
      }
    }),
    { numRuns: runs(100) },
  );
});
