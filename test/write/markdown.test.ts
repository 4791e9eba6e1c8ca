import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { gfmTableFromMarkdown } from "mdast-util-gfm-table";
import { gfmTable } from "micromark-extension-gfm-table";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { expect, test } from "vitest";
import { writeMarkdown } from "../../src/write/markdown/index.ts";
import { hostileText } from "../document/dialect/support.ts";
import { testWith } from "../support/programs.ts";
import * as tree from "./docx/trees.ts";

const { p, heading, table, headerRow, row, cell, list, styled } = tree;
const written = (blocks, rest = {}) => writeMarkdown(tree.documentOf(blocks, rest)).text;

const github = unified()
  .use(remarkParse)
  .data("micromarkExtensions", [gfmTable()])
  .data("fromMarkdownExtensions", [gfmTableFromMarkdown()]);

/** What a reader sees: the words, with any structure but our own anchors and emphasis named. */
function seen(node): string {
  if (node.type === "text") return node.value;
  if (node.type === "html" && /^<(a id="[\w-]+"|\/a|\/?em)>$/.test(node.value)) return "";
  const inner = (node.children ?? []).map(seen).join("");
  return ["root", "emphasis", "tableRow", "table", "list"].includes(node.type) ? inner : `${node.type}(${inner})`;
}

test("users' text stays text wherever it stands", () => {
  const words = hostileText.filter((value) => value.trim() === value);
  fc.assert(
    fc.property(words, words, (a, b) => {
      const blocks = [
        p(a, b),
        heading(1, "1", a),
        list("dash", a),
        table(headerRow(a), row(b)),
        p(a, styled("emphasis", b), styled("emphasis", a), b),
        p(a, { type: "link", url: "a.html", children: tree.words(b) }, a),
      ];
      expect(seen(github.parse(written(blocks)))).toBe(
        `paragraph(${a}${b})heading(1 ${a})listItem(paragraph(${a}))tableCell(${a})tableCell(${b})` +
          `paragraph(${a}${b}${a}${b})paragraph(${a}link(${b})${a})`,
      );
    }),
    { numRuns: 300 },
  );
});

test("a draft has its title, linked contents and anchors", () => {
  const blocks = [
    heading(1, "4", "Frames", "frames"),
    heading(3, "4.1.1", "Deep", "deep"),
    p("See ", tree.ref("deep", "number", "4.1.1"), " and ", tree.ref("elsewhere", "number", "9"), {
      type: "tag",
      cids: ["145"],
    }),
    heading(7, "4.1.1.1", "Deepest", "deepest"),
  ];
  expect(written(blocks, { kind: "draft", cover: [{ ...p("Widget bus"), role: "title" }] })).toBe(`# Widget bus

## Contents

- [4 Frames](#frames)
  - [4.1.1 Deep](#deep)
    - [4.1.1.1 Deepest](#deepest)

## <a id="frames"></a>4 Frames

#### <a id="deep"></a>4.1.1 Deep

See [4.1.1](#deep) and 9(#145)

<a id="deepest"></a>**4.1.1.1 Deepest**
`);
});

test("a bit figure is a table above its caption", () => {
  expect(written([tree.figure("4-1", tree.bitFigure(["ID", 11], ["On", 1]))])).toBe(`|       | B0–B10 | B11 |
| ----: | :----: | :-: |
|       | ID     | On  |
| Bits: | 11     | 1   |

<a id="f-4-1"></a>**Figure 4-1—Title**
`);
});

test("the dash of a range goes with its last bit", () => {
  const figure = tree.bitFigure(["ID", 11]);
  const withLast = (...last) => written([{ ...figure, boxes: [{ ...figure.boxes[0], last }] }]);
  expect(withLast(tree.del("B10"))).toContain("B0<del>–</del><del>B10</del>");
  expect(withLast(tree.del("B10"), tree.ins("B9"))).toContain("B0–<del>B10</del><ins>B9</ins>");
});

test("only spans and blocks need an HTML table", () => {
  expect(written([table(headerRow("a"), row(cell("b", "c")))])).toContain("| b<br>c |");
  expect(written([table(headerRow({ ...cell("a<"), colSpan: 2 }), row("b", cell(list("dash", "c"))))])).toBe(
    '<table>\n<tr><th colspan="2">a&lt;</th></tr>\n<tr><td>b</td><td>\n\n- c\n\n</td></tr>\n</table>\n',
  );
});

test("an equation is one line with its number", () => {
  expect(written([tree.equation("a % why\n- b", "4-2")])).toBe(
    '<a id="e-4-2"></a>\n\n```math\na - b \\qquad \\text{(4-2)}\n```\n',
  );
});

test("a redline marks words, blocks, rows and numbers, and has each anchor once", () => {
  const text = written([
    tree.deleted(heading(1, "2", "Old", "same")),
    { ...heading(1, "3", "New", "same"), renumbered: { from: "2", cids: [] } },
    p(tree.del("a"), tree.ins("b")),
    table(headerRow("Head"), tree.inserted(row("c"))),
    tree.deleted(list("dash", "d")),
  ]);
  expect(text).toContain('## <del>2 Old</del>\n\n## <a id="same"></a><del>2</del><ins>3</ins> New');
  for (const part of ["<del>a</del><ins>b</ins>", "| <ins>c</ins> |", "- <del>d</del>"]) expect(text).toContain(part);
});

test("only the images that are shown are handed out", () => {
  const assets = new Map([
    ["block.svg", tree.svg],
    ["unused.svg", tree.svg],
  ]);
  const output = writeMarkdown(tree.documentOf([p(tree.image())], { assets }));
  expect(output.text).toBe('<img src="figures/block.svg" alt="A &#60;block&#62;" width="200">\n');
  expect([...output.assets]).toEqual([["figures/block.svg", tree.svg]]);
});

testWith("pandoc")("another reader finds every table, equation, footnote and link target", () => {
  const input = written(tree.sampler, { kind: "draft", cover: tree.cover });
  const read = execFileSync("pandoc", ["-f", "gfm", "-t", "json"], { input, encoding: "utf8" });
  const count = (type: string) => read.split(`"t":"${type}"`).length - 1;
  // One bit figure has one band and one has three. The three other tables need HTML.
  expect(["Table", "DisplayMath", "InlineMath", "Note"].map(count)).toEqual([4, 2, 1, 1]);
  const targets = [...read.matchAll(/\["#([^"]+)",""\]/g)].map((match) => match[1]);
  expect(targets.length).toBeGreaterThan(10);
  expect(targets.filter((id) => !read.includes(`<a id=\\"${id}\\">`))).toEqual([]);
});

test("a control character prints as its picture, with a warning", () => {
  const blocks = [
    { ...p("a\u0001b"), at: { file: "a.md", line: 3 } },
    { type: "code", value: "\u001b", at: { file: "a.md", line: 5 } },
  ];
  const { text, findings } = writeMarkdown(tree.documentOf(blocks));
  expect(text).toContain("a␁b\n\n```\n␛\n```");
  expect(findings).toMatchObject([
    { severity: "warning", line: 3, message: expect.stringContaining("U+0001") },
    { severity: "warning", line: 5, message: expect.stringContaining("U+001B") },
  ]);
});

test("GitHub's Markdown pass leaves LaTeX as it is, in a line and on its own", () => {
  const value = String.raw`- \{a\,b\} \\ c_*^* d`;
  const [line, block] = github.parse(
    written([p("Let ", { type: "inlineMath", value }, "."), { type: "math", value, number: "", children: [] }]),
  ).children;
  expect(line.children.map((node) => node.value)).toEqual(["Let $", value, "$."]);
  expect(block).toMatchObject({ type: "code", lang: "math", value });
});
