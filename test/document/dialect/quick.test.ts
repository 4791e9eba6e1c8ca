import fc from "fast-check";
import { expect, test } from "vitest";
import { parseMdast } from "../../../src/document/dialect/mdast.ts";
import { parseInline, parseMarkdown } from "../../../src/document/dialect/parse.ts";
import { quickMdast } from "../../../src/document/dialect/quick/index.ts";
import { readInlineRoot, readRoot } from "../../../src/document/dialect/read/index.ts";
import { runRemark } from "../../../src/document/dialect/remark/processor.ts";
import { runs } from "../../support/runs.ts";
import { randomSource } from "./random-source.ts";

function expectRemarksResult(typed: string) {
  const source = typed.replace(/^\uFEFF+/, "");
  const root = parseMdast(source);
  for (const options of [{ firstLine: 3 }, { ranges: true }])
    expect(parseMarkdown(source, "a.md", options)).toStrictEqual(readRoot(root, source, "a.md", options));
}

test.each([0, 2, 12])("blocks, places, ranges and findings are remark's, with %i parts in 20 broken", (noise) => {
  fc.assert(fc.property(randomSource(noise).source, expectRemarksResult), { numRuns: runs(80) });
});

test.each([1, 12])("short strings read as with remark, with %i parts in 20 broken", (noise) => {
  fc.assert(
    fc.property(randomSource(noise).line, (source) => {
      const root = runRemark(source, "inline");
      for (const options of [{}, { ranges: true }])
        expect(parseInline(source, "a.ts", options)).toStrictEqual(readInlineRoot(root, source, "a.ts", options));
    }),
    { numRuns: runs(300) },
  );
});

test("empty items and tabs read as with remark", () => {
  const piece = fc.constantFrom(
    ..."-|- |- -|  -|  - |  |1.|a)|#|:::table|:::|NOTE:|[1]|[^1]:|a|b c|*|{.B1}|(|\t|\t|\n|\n|\n|\n\n".split("|"),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14, size: "max" }), (pieces) => expectRemarksResult(pieces.join(""))),
    { numRuns: runs(300) },
  );
});

test.each([
  ["empty cells", ":::table\n- -\n  - a\n\n- - b\n  -\n\n- -\n  -\n:::\n"],
  ["a link definition after its use", "See [a].\n\n[a]: b.html\n"],
  ["a fence over blank lines", "~~~\na\n\nb\n\nc\n~~~\n\nd"],
  ["a comment over blank lines", "> q\n<!-- a\n\nb -->\n\nc"],
  ["a list that goes on after a doubtful item", "- a\n\n-\n\n- c\n\nd"],
  ["a list in a footnote", "[^1]: 1. a\n    2. b\n\nc[^1]"],
  ["an open fence in a footnote", "[^1]:```\n\n[^2]:\n[^1]"],
])("%s reads as with remark", (_, source) => expectRemarksResult(source));

test("common forms need no remark, also beside a block that does", () => {
  const common = [
    "## Title {#t}",
    "Text with *a*, **b**, `c`, N:sub[SS], $x_1$, :ref[t], :value[a.b],\n:del[x]{cid=1}:ins[y]{cid=1} and [a link](a.html).[^1]",
    "[^1]: A note.",
    "Steps:\n- one\n- two\n  a) inner",
    "Table: T {#u}\n\n| a | b |\n|---|--:|\n| :ins[]{cid=1 row} 1 | 2 |",
    "::table[a]",
    "[1]\tA reference. {.EX}",
    ":::table\n- -\n  - a\n\n- - b\n  -\n:::",
    ":::ins{cid=2}\nNew.\n:::",
    "$$\nx\n$$ {#e}",
  ].join("\n\n");
  // Only remark gives text a position.
  const placedText = (source: string) =>
    JSON.stringify(quickMdast(source)).match(/"type":"text","value":"[^"]*","position"/g);
  expect(placedText(`${common}\n\n> quoted\n\n${common}`)).toEqual(['"type":"text","value":"quoted","position"']);
});
