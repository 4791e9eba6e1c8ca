import fc from "fast-check";
import { expect, test } from "vitest";
import { escapeMarkdown } from "../../../src/document/dialect/escape.ts";
import { stringifySource } from "../../../src/document/dialect/stringify.ts";
import { runs } from "../../support/runs.ts";
import { randomBlocks } from "./random-tree.ts";
import { blocksOf, hostileText, inlinesOf, paragraph, text } from "./support.ts";

test("any tree reads back as itself", () => {
  fc.assert(
    fc.property(randomBlocks, (blocks) => {
      expect(blocksOf(stringifySource(blocks))).toEqual(blocks);
    }),
    { numRuns: runs(300) },
  );
});

test("escaped text stays text in a paragraph, a cell and a marker, and before markup", () => {
  fc.assert(
    fc.property(
      hostileText.filter((value) => value.trim() === value),
      (value) => {
        const source = escapeMarkdown(value);
        expect(blocksOf(source)).toEqual([paragraph(value)]);
        expect(blocksOf(`| ${source} |\n|-|`)[0].children[0].children[0].children).toEqual([paragraph(value)]);
        expect(inlinesOf(`${source}:ins[${source}]{cid=1}`)).toEqual([
          text(value),
          { type: "change", kind: "ins", cids: ["1"], children: [text(value)] },
        ]);
      },
    ),
    { numRuns: runs(500) },
  );
});

test("tidy source is printed as it was typed", () => {
  const source = `# Title {#t}

Bits B[3:0] of a_b (10:30, x < 2, R&D, 2^8, ~5 us, |a|, a * b, #145) are *set*, **Note:** N:sub[SS][^1] as follows:

[^1]: A footnote.

a) One
b) Two

NOTE—See :ref[t]{short}.

Table: Modes {#m}

| Value | Meaning |
| ----: | ------- |
| 0     | Off     |

![Diagram](a.png){#f width=300}

:::bits
| First | Last | Name   | Bits: |
| ----- | ---- | ------ | ----- |
| B0    | B7   | Length | 8     |
:::
`;
  expect(stringifySource(blocksOf(source))).toBe(source);
});
