import { expect, test } from "vitest";
import { blocksOf, cell, findingsOf, paragraph, text } from "./support.ts";

const cellsOf = (source: string) => blocksOf(source)[0].children.map((row) => row.children);

test.each(["\n", "\n\n"])("a caption gives title, id, widths and header rows, with %j before the table", (gap) => {
  expect(blocksOf(`Table: Modes {#m header=0 widths="1 3"}${gap}| a | b |\n|:-:|---|`)).toEqual([
    {
      type: "table",
      id: "m",
      caption: [text("Modes")],
      columns: [{ align: "center", width: 1 }, { width: 3 }],
      children: [{ type: "tableRow", children: [cell("a"), cell("b")] }],
    },
  ]);
});

test("merge signs become spans, and escaped ones stay text", () => {
  expect(cellsOf("| \\<< | \\^^ | c |\n|-|-|-|\n| d | << | e |\n| ^^ | << | ^^ |")).toEqual([
    [cell("<<"), cell("^^"), cell("c")],
    [cell("d", { colSpan: 2, rowSpan: 2 }), cell("e", { rowSpan: 2 })],
    [],
  ]);
});

test("an escaped pipe is a pipe in text, code and LaTeX", () => {
  expect(cellsOf("| a\\|b `c\\|d` $\\|e\\|$ |\n|-|")[0][0].children).toEqual([
    paragraph("a|b ", { type: "inlineCode", value: "c|d" }, " ", { type: "inlineMath", value: "|e|" }),
  ]);
});

test("a table written as a list has blocks in its cells, and row markers", () => {
  const [table] = blocksOf(":::table\n- - a\n  - <<\n- - :del[]{cid=7 row} b\n  - c\n\n    d\n:::");
  expect(table.children).toEqual([
    { type: "tableRow", header: true, children: [cell("a", { colSpan: 2 })] },
    {
      type: "tableRow",
      markers: [{ kind: "del", cids: ["7"] }],
      children: [cell("b"), { type: "tableCell", children: [paragraph("c"), paragraph("d")] }],
    },
  ]);
});

test.each([
  ["| a | b |\n|-|-|\n| 1 | x|y |", ["3:1 error table"]],
  ["| a | b |\n|-|-|\n| 1 |", ["3:1 warning table"]],
  ["| a | b |\n|-|\n| 1 | 2 |", ["1:1 error table"]],
  ["| a |\n|-|\n\n| 1 |", ["4:1 error table"]],
  ["| << | b |\n|-|-|", ["1:1 error table"]],
  ["| a | b |\n|-|-|\n| ^^ | c |", ["1:1 error table"]],
  ["| a | b |\n|-|-|\n| c | << |\n| ^^ | d |", ["3:1 error table"]],
  ["| a | b |\n|-|-|\n| c | d |\n| :ins[]{cid=1 row} e | ^^ |", ["3:1 error table"]],
  ['Table: T {widths="1"}\n\n| a | b |\n|-|-|', ["1:1 error table"]],
  ["Table: T {header=2}\n\n| a |\n|-|", ["1:1 error table"]],
  ["Table: T {#t}\n\nNo table.", ["1:1 warning table", "1:10 error attribute"]],
  [":::table\n- - a\n\ntext\n:::", ["4:1 error table"]],
])("%j is reported", (source, expected) => expect(findingsOf(source)).toEqual(expected));
