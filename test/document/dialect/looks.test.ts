import { expect, test } from "vitest";
import { parseMarkdown } from "../../../src/document/dialect/parse.ts";
import { stringifySource } from "../../../src/document/dialect/stringify.ts";

const read = (text: string) => parseMarkdown(text, "a.md");

test.each([
  ["If it fails: {.B1}", { type: "paragraph", style: "B1", children: [{ value: "If it fails:" }] }],
  ["Then stop. {.B2 continued}", { style: "B2", continued: true }],
  ["![](a.emf) {.TH}", { style: "TH", children: [{ type: "image" }] }],
  ["NOTE—Small. {.NF}", { type: "note", children: [{ style: "NF" }] }],
  ["- An item {.B3}", { children: [{ children: [{ style: "B3" }] }] }],
  ["## Title {#id .unnumbered .H6}", { id: "id", unnumbered: true, style: "H6" }],
  ["::newpage[]", { type: "thematicBreak", page: "next" }],
  ["::newpage[landscape]", { page: "landscape" }],
  ["![](gain.docx){#gain equation}", { type: "figure", id: "gain", equation: true }],
  [
    "Table: {.Grid rules=box width=80}\n\n| a {.TAH fill=D9D9D9} | {rules=top,left} |\n| -------------------- | ---------------- |",
    {
      style: "Grid",
      rules: "box",
      width: 80,
      children: [
        {
          children: [
            { fill: "D9D9D9", children: [{ style: "TAH" }] },
            { rules: ["top", "left"], children: [] },
          ],
        },
      ],
    },
  ],
  [
    ":::table\n- - a {.TAN}\n\n    b\n\n    {rules=none}\n\n  - c {fill=FFFF00}\n:::",
    {
      children: [
        { children: [{ rules: [], children: [{ style: "TAN" }, { type: "paragraph" }] }, { fill: "FFFF00" }] },
      ],
    },
  ],
])("%j is read, and written again as it was", (text, node) => {
  const { blocks, findings } = read(text);
  expect(findings).toEqual([]);
  expect(blocks).toMatchObject([node]);
  expect(stringifySource(blocks)).toBe(`${text}\n`);
});

test.each([
  ["Text {.B1 .B2}", /"style" is given twice/],
  ["Text {.B1} and more", /belongs to nothing/],
  ["Text {fill=FFFF00}", /Unknown attribute "fill"/],
  ["# Title {.unnumbred}", /Did you mean "unnumbered"/],
  ["| a {fill=red} |\n|---|", /not a colour/],
  ["| a {rules=up} |\n|---|", /all, none, or sides/],
  ["Table: {rules=some}\n\n| a |\n|---|", /one of all, box/],
  ["Table: {width=0}\n\n| a |\n|---|", /percentage/],
  ["::newpage[wide]", /not "wide"/],
  ["- ::newpage[]", /A list cannot hold a new page/],
  ["![Gain](gain.docx){#gain equation}", /no caption/],
])("%j is an error", (text, message) => {
  expect(read(text).findings.map((found) => found.message)).toEqual([expect.stringMatching(message)]);
});

test("a number in braces stays text", () => {
  expect(read("One of {.5}").blocks).toMatchObject([{ children: [{ value: "One of {.5}" }] }]);
});
