import fc from "fast-check";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { writeDocx } from "../../../src/write/docx/index.ts";
import {
  all,
  at,
  outline,
  pandocText,
  part,
  partNames,
  partText,
  textOf,
  validationErrors,
} from "../../support/docx.ts";
import { testWith } from "../../support/programs.ts";
import { documentOf, docxOf, equation, image, note, p, styled, svg, words } from "./trees.ts";

const place = (line: number) => ({ at: { file: "clauses/a.md", line } });
const media = (docx: Uint8Array) => Object.entries(unzipSync(docx)).filter(([name]) => name.startsWith("word/media/"));

test("text stays text", async () => {
  const samples = [
    "Ratio 1:3, B0:B10, [17:258].",
    '</w:t> & "$1" $&',
    " two  spaces\tand a tab ",
    ...fc.sample(fc.string({ unit: "grapheme" }), 200),
  ];
  expect(all(part(await docxOf(samples.map((sample) => p(sample)))), "w:p").map(textOf)).toEqual(samples);
});

test("a character that XML forbids is replaced, with a warning", async () => {
  const bad = "a\u0001b\uD800c\uFFFF";
  const margin = { left: bad, right: bad };
  const { bytes, findings } = await writeDocx(
    documentOf([{ ...p(bad), ...place(3) }], { title: bad, header: margin, footer: margin }),
  );
  expect(outline(bytes)).toEqual(["BodyText: a␁b\uFFFDc\uFFFD"]);
  expect(findings).toMatchObject([{ severity: "warning", line: 3, message: expect.stringContaining("U+0001") }]);
  expect(await validationErrors(bytes)).toEqual([]);
});

test("an amendment's edits are underlined and struck through, not tracked", async () => {
  const runs = all(part(await docxOf([p(styled("add", styled("strong", "new")), styled("strike", "old"))])), "w:r");
  expect(runs.map((run) => at(run, "w:rPr")?.children.map(({ name }) => name))).toEqual([["w:b", "w:u"], ["w:strike"]]);
});

test("a link's address cannot leave its field, and only a web or mail address becomes a link", async () => {
  const link = (url: string) => ({ type: "link" as const, url, children: words("here") });
  const docx = await docxOf([
    p(link('https://example.com/" \\o "x'), link("javascript:alert(1)"), link("file:///a.exe")),
  ]);
  expect(all(part(docx), "w:instrText").map(({ text }) => text.trim())).toEqual([
    'HYPERLINK "https://example.com/%22%20%5Co%20%22x"',
  ]);
  expect(outline(docx)).toEqual(["BodyText: hereherehere"]);
});

test("footnotes are Word's own, and one inside another stands in brackets", async () => {
  const docx = await docxOf([p("a", note(p("one", note(p("inner"))), p("more")), "b", note(p("two")))]);
  expect(outline(docx)).toEqual(["BodyText: a[FootnoteText:  one (inner) ¶ FootnoteText: more]b[FootnoteText:  two]"]);
});

test("an equation is native, with its number at the right margin", async () => {
  const docx = await docxOf([equation("\\frac{a}{b} < 1", "27-21")]);
  expect(all(part(docx), "m:num", "m:den").map(textOf)).toEqual(["a", "b"]);
  expect(outline(docx)).toEqual(["| Equation: ab<1 | Equation: (27-21) |", "TableEnd: "]);
  // Word sets it as a display only if nothing else stands in its paragraph.
  expect(all(part(docx), "w:p")[0].children.map(({ name }) => name)).toEqual(["w:pPr", "m:oMathPara"]);
  expect(at(all(part(docx), "w:tblPr")[0], "w:tblW").attributes["w:w"]).toBe(String(6.5 * 1440));
});

test("all of a field has the look of the text around it", async () => {
  const reference = { type: "reference", target: "e", part: "number", children: words("(1)") };
  const docx = await docxOf([p(styled("add", reference)), { ...equation("a", "1"), id: "e" }]);
  const runs = all(all(part(docx), "w:p")[0], "w:r");
  expect(runs.map((run) => at(run, "w:rPr", "w:u")?.attributes["w:val"])).toEqual(Array(5).fill("single"));
});

testWith("pandoc")("pandoc reads equations, styles and links back", async () => {
  const link = { type: "link" as const, url: "https://example.com/", children: words("site") };
  const docx = await docxOf([
    p(styled("emphasis", "N"), styled("subscript", "SD"), " ", link),
    equation("\\frac{a}{b}"),
  ]);
  expect(pandocText(docx, "accept", "markdown")).toBe("*N*~SD~ [site](https://example.com/)\n\n$$\\frac{a}{b}$$\n");
});

test("every bad equation and image is a finding at its place, and its source stays in the text", async () => {
  const assets = new Map([
    ["bad.svg", svg.subarray(0, 50)],
    ["scan.tif", Uint8Array.of(0x49, 0x49, 42, 0)],
  ]);
  const blocks = [
    equation("\\frac{a"),
    p({ type: "inlineMath", value: "\\nosuch" }),
    p(image("bad.svg")),
    p(image("scan.tif")),
  ];
  const { bytes, findings } = await writeDocx(
    documentOf(
      blocks.map((block, index) => ({ ...block, ...place(index + 1) })),
      { assets },
    ),
  );
  expect(findings.map(({ rule, severity, line }) => `${line} ${severity} ${rule}`)).toEqual([
    "1 error equation",
    "2 error equation",
    "3 error image",
    "4 error image",
  ]);
  expect(findings[1].message).toContain("\\nosuch");
  expect(outline(bytes)[0]).toBe("Equation: \\frac{a");
});

test("an SVG is stored once, with a PNG that shows its text", async () => {
  const docx = await docxOf([p(image(), image(), note(p(image())))]);
  const [[, png], [, vector]] = media(docx);
  expect([media(docx).length, vector]).toEqual([2, svg]);
  expect([Buffer.from(png).readUInt32BE(16), Buffer.from(png).readUInt32BE(20)]).toEqual([400, 120]);
  expect(partText(docx, "word/_rels/footnotes.xml.rels")).toContain("media/picture1.png");
  const wordless = new TextEncoder().encode(new TextDecoder().decode(svg).replace("Encoder", ""));
  const [[, blank]] = media(await docxOf([p(image())], { assets: new Map([["block.svg", wordless]]) }));
  expect(png.length).toBeGreaterThan(blank.length + 500);
});

test("a bitmap goes by its content, and is scaled down to the page", async () => {
  const assets = new Map([
    ["photo.png", Uint8Array.of(0xff, 0xd8, 0xff, 0xe0)],
    ["a.gif", Buffer.from("GIF89a")],
  ]);
  const docx = await docxOf([p(image("photo.png", 1248, 312), image("a.gif", 96, 48))], { assets });
  expect(partNames(docx)).toEqual(expect.arrayContaining(["word/media/picture1.jpg", "word/media/picture2.gif"]));
  const inches = all(part(docx), "wp:extent").map(({ attributes: { cx, cy } }) => [
    Number(cx) / 914400,
    Number(cy) / 914400,
  ]);
  expect(inches).toEqual([
    [6.5, 1.625],
    [1, 0.5],
  ]);
});

test("a bracket without its partner is literal, so that LibreOffice keeps the equation", async () => {
  const docx = await docxOf(["(-1)^m", "[0,1)", "f(x_k)", "|x|", "x^*"].map((latex) => equation(latex)));
  const literals = (math) =>
    all(math, "m:r")
      .filter((run) => at(run, "m:rPr", "m:lit"))
      .map(textOf)
      .join("");
  expect(all(part(docx), "m:oMath").map(literals)).toEqual(["()", "[)", "", "||", "∗"]);
});
