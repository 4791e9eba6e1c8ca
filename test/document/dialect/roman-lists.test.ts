import { expect, test } from "vitest";
import { stringifySource } from "../../../src/document/dialect/stringify.ts";
import { blocksOf, paragraph } from "./support.ts";

const outline = (blocks) =>
  blocks.flatMap((node) =>
    node.type === "list"
      ? [
          `${node.marker} ${node.start ?? 1} ×${node.children.length}`,
          ...node.children.flatMap((item) => outline(item.children)),
        ]
      : [],
  );

test.each([
  ["i) A\nii) B\niii) C", ["roman 1 ×3"]],
  ["i) A\n\nii) B\n\niii) C\n\niv) D\n\nv) E", ["roman 1 ×5"]],
  ["It is one of\ni) A\nii) B", ["roman 1 ×2"]],
  ["a) A\n   i) B\n   ii) C\nb) D", ["letter 1 ×2", "roman 1 ×2"]],
  ["v) A\nvi) B", ["roman 5 ×2"]],
  ["i) A\nii) B\n\ni) C\nii) D", ["roman 1 ×2", "roman 1 ×2"]],
  ["h) A\ni) B\nj) C", ["letter 8 ×3"]],
  ["u) A\nv) B\nw) C\nx) D", ["letter 21 ×4"]],
  ["See (item\nii) above.", []],
  ["vv) No numeral", []],
])("%j is %j, and is written back as that", (source, lists) => {
  const blocks = blocksOf(source);
  expect(outline(blocks)).toEqual(lists);
  expect(blocksOf(stringifySource(blocks))).toEqual(blocks);
});

test("text that starts like a roman item stays text", () => {
  expect(blocksOf(stringifySource([paragraph("ii) Two")]))).toEqual([paragraph("ii) Two")]);
});
