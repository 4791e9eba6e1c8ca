import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { blocksOf, findingsOf, inline, paragraph, text } from "./support.ts";

const item = (...children) => ({ type: "listItem", children });

test("headings have nine levels and attributes", () => {
  expect(blocksOf("a\n######### Deep {#d_1}\n# Examples {#z annex=informative}\n# Foreword {.unnumbered}")).toEqual([
    paragraph("a"),
    { ...inline("heading", "Deep"), depth: 9, id: "d_1" },
    { ...inline("heading", "Examples"), depth: 1, id: "z", annex: "informative" },
    { ...inline("heading", "Foreword"), depth: 1, unnumbered: true },
  ]);
});

test.each(["$$\nx\n$$ {#e}", "$$ {#e}\nx\n$$", "$$x$$ {#e}", "$$ x $${#e}", "$$\nx\n$$\n{#e}", "$$x\n$$ {#e}"])(
  "%j is a numbered equation",
  (source) => expect(blocksOf(source)).toEqual([{ type: "math", id: "e", value: "x" }]),
);

test("the lines of an equation start no list", () => {
  expect(blocksOf("where\n$$\na\n- b\n$$")).toEqual([paragraph("where"), { type: "math", value: "a\n- b" }]);
});

test.each(["NOTE—Text", "NOTE 2—Text", "NOTE — Text", ":::note\nText\n:::", ":::note\nNOTE—Text\n:::"])(
  "%j is a note",
  (source) => expect(blocksOf(source)).toEqual([{ type: "note", children: [paragraph("Text")] }]),
);

test("lettered lists nest, keep their start and stay apart from numbered ones", () => {
  const inner = { type: "list", marker: "number", children: [item(paragraph("y"))] };
  expect(blocksOf("c) x\n   1) y\nd) z\n3) w")).toEqual([
    { type: "list", marker: "letter", start: 3, children: [item(paragraph("x"), inner), item(paragraph("z"))] },
    { type: "list", marker: "number", start: 3, children: [item(paragraph("w"))] },
  ]);
});

test("a letter in code or in a wrapped sentence starts no list", () => {
  expect(blocksOf("~~~\na) x\n~~~\n\nSee a) and\nb) above.")).toEqual([
    { type: "code", value: "a) x" },
    paragraph("See a) and b) above."),
  ]);
});

test("an image with an id is a figure, and its caption keeps its markup", () => {
  const caption = [inline("emphasis", "A"), { ...inline("change", "b"), kind: "ins", cids: ["1"] }];
  expect(blocksOf('![*A*:ins[b]{cid=1}](a.png "Boxes"){#f width=300}')).toEqual([
    {
      type: "figure",
      id: "f",
      caption,
      children: [paragraph({ type: "image", url: "a.png", alt: "Boxes", width: 300 })],
    },
  ]);
});

test("embeds, instructions and bit figures", () => {
  expect(
    blocksOf("::rule[r]\n::instruction[Insert:]\n:::bits\n|First|Last|Name|Bits:|\n|-|-|-|-|\n|B0|B7|Length|8|\n:::"),
  ).toEqual([
    { type: "embed", view: "rule", id: "r" },
    { ...paragraph("Insert:"), role: "instruction" },
    {
      type: "bitFigure",
      unit: "Bits:",
      boxes: [{ key: "0", first: "B0", last: "B7", name: [text("Length")], width: "8" }],
    },
  ]);
});

test("a comment is not printed, and an unclosed one hides nothing", () => {
  expect(blocksOf("<!-- a\n\n# b -->\n\n<!-- c\n\nd")).toEqual([paragraph("<!-- c"), paragraph("d")]);
});

test.each([
  ["########## Ten", ["1:1 error limit"]],
  ["# T {#a.b}", ["1:5 error attribute"]],
  ["# T {#a anex=normative}", ["1:5 error attribute"]],
  ["- # of users", ["1:3 error heading"]],
  ["##\u00a0Pasted\n\n-\u00a0item", ["1:1 warning space", "3:1 warning space"]],
  ["a) x\nc) y", ["2:1 warning list"]],
  ["$$\nx\n\ntext", ["1:1 error equation"]],
  [":::bits\ntext\n:::", ["1:1 error table"]],
])("%j is reported", (source, expected) => expect(findingsOf(source)).toEqual(expected));

test("the examples of the manual read without a finding", () => {
  const page = readFileSync(new URL("../../../docs/clauses.md", import.meta.url), "utf8");
  const examples = [...page.matchAll(/```md\r?\n(.*?)```/gs)].map((match) => match[1]);
  expect(examples.length).toBeGreaterThan(5);
  expect(examples.flatMap(findingsOf)).toEqual([]);
});
