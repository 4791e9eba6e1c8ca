import { expect, test } from "vitest";
import { readDocx } from "../../../src/office/docx/read.ts";
import { blocksText, cellText, tableGrid } from "../../../src/office/docx/text.ts";
import {
  cell,
  del,
  field,
  ins,
  p,
  row,
  run,
  span,
  styled,
  table,
  tracked,
  wordFile,
} from "../../support/word-fixture.ts";

const read = (body, parts = {}, revisions = "accept") => readDocx(wordFile(body, parts), "a.docx", { revisions });
const text = (body, parts = {}, revisions = "accept") => blocksText(read(body, parts, revisions).body);
const grid = (rows, revisions = "accept") =>
  tableGrid(read(table(rows), {}, revisions).body[0]).map((cells) => cells.map(cellText));
const mark = (kind) => `<w:rPr>${tracked(kind)}</w:rPr>`;

test("a non-breaking hyphen shows, and no field code does", () => {
  const number = ["Table 27", "<w:r><w:noBreakHyphen/></w:r>", field("SEQ Table", "28"), del(field("REF old", "9"))];
  expect(text(p(number))).toBe("Table 27-28");
  expect(text(p(field("IF", [field("PAGE", "3"), " pages"])))).toBe("3 pages");
  expect(text(p('<w:fldSimple w:instr="SEQ x"><w:r><w:t>4</w:t></w:r></w:fldSimple>'))).toBe("4");
});

test("a field that never ends is refused, as it would hide the rest", () => {
  expect(() => text([p('<w:r><w:fldChar w:fldCharType="begin"/></w:r>'), p("More")])).toThrow(/never ends/);
});

test("symbols show as their characters, and hidden text does not show", () => {
  const symbol = '<w:r><w:sym w:font="Symbol" w:char="F0B3"/></w:r>';
  expect(
    text(p([symbol, run("m", '<w:rFonts w:ascii="Symbol"/>'), "s", run(" secret", "<w:vanish/>"), " co\u00adding"])),
  ).toBe("≥μs coding");
});

test("a text box is read once, and content controls are seen through", () => {
  const box = `<w:txbxContent>${p("CID 145")}</w:txbxContent>`;
  const both = `<w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing>${box}</w:drawing></mc:Choice><mc:Fallback><w:pict>${box}</w:pict></mc:Fallback></mc:AlternateContent></w:r>`;
  expect(text(p(both)).trim()).toBe("CID 145");
  const control = (content) => `<w:sdt><w:sdtPr/><w:sdtContent>${content}</w:sdtContent></w:sdt>`;
  expect(text([control(p(control(run("a")))), `<w:tbl>${control(`<w:tr>${control(cell("b"))}</w:tr>`)}</w:tbl>`])).toBe(
    "a\nb",
  );
});

test("a deleted paragraph mark joins its text to the next paragraph", () => {
  const body = [p("Set to ", mark("del")), p(["1", ins(" or 2"), del(" only"), "."]), p(ins("New."), mark("ins"))];
  expect(text(body)).toBe("Set to 1 or 2.\nNew.");
  expect(text(body, {}, "reject")).toBe("Set to \n1 only.");
});

test("moves, changes of formatting and changes in an equation follow the choice", () => {
  const moved = [p(`<w:moveFrom>${run("x")}</w:moveFrom>`), p(`<w:moveTo>${run("x")}</w:moveTo>`)];
  expect([text(moved), text(moved, {}, "reject")]).toEqual(["\nx", "x\n"]);
  const restyled = p(run("x", "<w:b/><w:rPrChange><w:rPr><w:i/></w:rPr></w:rPrChange>"));
  expect(read(restyled, {}, "reject").body[0].runs[0].format).toEqual({ italic: true });
  expect(read(restyled).revisions).toEqual({ text: 0, formatting: 1 });
  const math = p(
    "<m:oMath><m:r><m:t>n=</m:t></m:r><m:r><w:del><m:t>1</m:t></w:del></m:r><w:ins><m:r><m:t>2</m:t></m:r></w:ins></m:oMath>",
  );
  expect([text(math), text(math, {}, "reject")]).toEqual(["n=2", "n=1"]);
});

test("rows that start late, merges and tracked rows keep every cell in its column", () => {
  const rows = [
    [cell("7", '<w:vMerge w:val="restart"/>'), span(2, "wide")],
    [cell("stale", "<w:vMerge/>"), "a"],
    row(["9.3", "Fix"], '<w:gridBefore w:val="1"/>'),
    row(["x", "y", "z"], tracked("del")),
  ];
  expect(grid(rows)).toEqual([
    ["7", "wide", "wide"],
    ["7", "a", ""],
    ["", "9.3", "Fix"],
  ]);
  expect(grid(rows, "reject").at(-1)).toEqual(["x", "y", "z"]);
  expect(() => grid([[span(1025, "x")]])).toThrow(/1025 columns; the limit is 1024/);
});

const level = (index, start, format, pattern) =>
  `<w:lvl w:ilvl="${index}"><w:start w:val="${start}"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${pattern}"/></w:lvl>`;
const list = (id, more = "") => `<w:num w:numId="${id}"><w:abstractNumId w:val="0"/>${more}</w:num>`;

test("a style may give the level and inherit the list", () => {
  const styles = `<w:style w:styleId="A"><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>
    <w:style w:styleId="B"><w:basedOn w:val="A"/><w:pPr><w:numPr><w:ilvl w:val="1"/></w:numPr></w:pPr></w:style>`;
  const numbering = `<w:abstractNum w:abstractNumId="0">${level(0, 27, "decimal", "%1")}${level(1, 1, "decimal", "%1.%2")}</w:abstractNum>${list(1)}`;
  expect(
    text(
      [..."ABBAB"].map((style) => styled(style, "x")),
      { styles, numbering },
    ),
  ).toBe("27 x\n27.1 x\n27.2 x\n28 x\n28.1 x");
});

test("lists of one definition count on, unless one restarts", () => {
  const numbering = `<w:abstractNum w:abstractNumId="0">${level(0, 26, "lowerLetter", "%1)")}${level(1, 4, "upperRoman", "%2.")}</w:abstractNum>
    ${list(1)}${list(2)}${list(3, '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride>')}`;
  const item = (id, at = 0) => p("x", `<w:numPr><w:ilvl w:val="${at}"/><w:numId w:val="${id}"/></w:numPr>`);
  expect(text([item(1), item(2), item(2, 1), item(3), item(3), item(0)], { numbering })).toBe(
    "z) x\naa) x\nIV. x\na) x\nb) x\nx",
  );
});

test("page headers and footnotes are read apart from the text", () => {
  const note = '<w:r><w:footnoteReference w:id="2"/></w:r>';
  const word = read(p(["Text", note]), {
    header: p("doc.: 16/1"),
    footnotes: `<w:footnote w:id="2">${p("Note")}</w:footnote>`,
  });
  expect([word.body, word.headers, word.body[0].runs[1].blocks].map(blocksText)).toEqual([
    "Text",
    "doc.: 16/1",
    "Note",
  ]);
});
