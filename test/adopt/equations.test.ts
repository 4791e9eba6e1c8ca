import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { cli } from "../support/cli.ts";
import { testWith } from "../support/programs.ts";
import { heading, p, table } from "../support/word-fixture.ts";
import { adopted, adoptedFile } from "./adopted.ts";

const r = (text: string) => `<m:r><m:t>${text}</m:t></m:r>`;
const math = (content: string) => `<m:oMath>${content}</m:oMath>`;
const half = `<m:f><m:num>${r("α")}</m:num><m:den>${r("2")}</m:den></m:f>`;

test("an equation stands in its line, or on its own", () => {
  const { markdown } = adopted([
    p(["Let ", math(r("n≤50%")), " hold."]),
    p(`<m:oMathPara>${math(half)}</m:oMathPara>`),
  ]);
  expect(markdown).toBe("Let $n\\le 50\\%$ hold.\n\n$$\n\\frac{\\alpha}{2}\n$$\n");
});

test.each([
  ["after a tab", p(["\t", math(half), "\t(3-7)"])],
  ["in a table", table([["", p(math(half)), "(3-7)"]])],
  ["inside it", p(math(`<m:eqArr><m:e>${half}${r("#")}<m:d><m:e>${r("3-7")}</m:e></m:d></m:e></m:eqArr>`))],
])("an equation keeps the number that stands %s", (_, equation) => {
  const result = adopted([heading(1, "3 Gain"), equation, p("See Equation (3-7).")]);
  expect(result.markdown).toContain("$$\n\\frac{\\alpha}{2}\n$$ {#gain-equation}\n\nSee :ref[gain-equation].");
  expect(result.lines().at(-1)).toBe("See Equation (3-7).");
});

test("what Word allows and LaTeX does not is written another way, which builds", async () => {
  const cases = `<m:d><m:dPr><m:begChr m:val="{"/><m:endChr m:val=""/></m:dPr><m:e><m:eqArr><m:e>${r("&amp;a&amp;b")}</m:e></m:eqArr></m:e></m:d>`;
  const squared = `<m:sSup><m:e>${r("x")}</m:e><m:sup>${r("2")}</m:sup></m:sSup>${r("′")}`;
  const words = "<m:r><m:rPr><m:nor/></m:rPr><m:t>a⊕b_c</m:t></m:r>";
  const result = adopted([cases, squared, words].map((content) => p(`<m:oMathPara>${math(content)}</m:oMathPara>`)));
  expect(result.draft().document.children.map(({ value }) => value)).toEqual([
    String.raw`\left\{\begin{aligned} &a&b \end{aligned}\right.`,
    "x^2{}'",
    String.raw`\text{a}\oplus\text{b\_c}`,
  ]);
  expect(await cli(result.root, ["build"])).toMatchObject({ status: 0, stderr: "" });
});

testWith("pandoc")("LaTeX that pandoc has turned into Word equations comes back, and builds", async () => {
  const formulas = [
    String.raw`N_{SYM}=\left\lceil\frac{8L+22}{N_{DBPS}}\right\rceil`,
    String.raw`\sum_{k=-N}^N d_k\exp(j2\pi k)`,
    String.raw`\int_0^{\infty}\hat{x}\,dx`,
    String.raw`\begin{cases}1&\text{if }x\ge0\\-1&\text{otherwise}\end{cases}`,
    String.raw`\begin{bmatrix}1&-1\\1&1\end{bmatrix}`,
    String.raw`\begin{aligned}a&=\max_i\overline{b_i}\\c&=\sqrt[3]{x}\in\mathbb{R}\end{aligned}`,
    String.raw`\log_2n+\underbrace{a+b}_c+(x+1)^2+\{a\}`,
  ];
  const input = formulas.map((formula) => `$$${formula}$$`).join("\n\n");
  const result = adoptedFile(execFileSync("pandoc", ["-t", "docx", "-o", "-"], { input }));
  const bare = (latex: string) => latex.replaceAll(" ", "");
  expect(result.draft().document.children.map(({ value }) => bare(value))).toEqual(formulas.map(bare));
  expect(await cli(result.root, ["build"])).toMatchObject({ status: 0, stderr: "" });
});
