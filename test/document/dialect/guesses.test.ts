// What authors who know another Markdown dialect type: it works, or the finding says what to write.
import { expect, test } from "vitest";
import { escapeMarkdown } from "../../../src/document/dialect/escape.ts";
import { parseMarkdown } from "../../../src/document/dialect/parse.ts";
import { blocksOf, paragraph } from "./support.ts";

const pipes = "| a | b |\n|---|---|\n| 1 | 2 |";

test.each([
  [`:::table[Two *modes*]{#t}\n${pipes}\n:::`, `Table: Two *modes* {#t}\n\n${pipes}`],
  [":::table[Modes]{#t}\n- - a\n  - b\n- - 1\n  - 2\n:::", `Table: Modes {#t}\n\n${pipes}`],
  ["NOTE 1: Mind this.", "NOTE—Mind this."],
  ["# Examples {annex #z}", "# Examples {#z annex}"],
])("%j is another spelling", (guess, usual) => expect(blocksOf(guess)).toEqual(blocksOf(usual)));

test.each([
  [`${pipes}\n\nTable: Modes`, "Table: Title {#id}"],
  [`${pipes}\n\n: Modes {#t}`, "Table: Title"],
  [`::table[Two modes]{#t}\n\n${pipes}`, "Table: Title {#id}"],
  [`::caption[Modes]\n\n${pipes}`, "Table: Title {#id}"],
  [`:::table{caption="Modes"}\n${pipes}\n:::`, "Table: Title {#id}"],
  [`Table: One\n\n:::table[Two]\n${pipes}\n:::`, "two captions"],
  ["$$\nx = 1 \\label{e}\n$$", "$$ {#id}"],
  [":::equation\nx\n:::", "$$ {#id}"],
  ["> [!NOTE]\n> Mind this.", "NOTE—"],
  ["a. One\nb. Two", '"a)"'],
  ["(a) One\n(b) Two", '"a)"'],
  ["N<sub>SD</sub>", ":sub[…]"],
])("%j is told what to write", (guess, advice) => {
  expect(parseMarkdown(guess, "a.md").findings[0].message).toContain(advice);
});

test.each(["NOTE: x", "Table: x", "[!NOTE]", "N<sub>SD</sub>", "{annex}"])("%j can be escaped", (words) => {
  expect(blocksOf(escapeMarkdown(words))).toEqual([paragraph(words)]);
});
