import { execFileSync } from "node:child_process";
import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { InputError } from "../../../src/document/findings.ts";
import {
  all,
  at,
  docxText,
  outline,
  part,
  partNames,
  partText,
  textOf,
  val,
  validationErrors,
} from "../../support/docx.ts";
import { testWith } from "../../support/programs.ts";
import { cover, docxOf, heading, list, p, row, sampler, table } from "./trees.ts";

const office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const w = `xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="${office}"`;
const type = "application/vnd.openxmlformats-officedocument.wordprocessingml";
const related = (...targets: [string, string][]) =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${targets.map(([kind, target], index) => `<Relationship Id="rId${index + 1}" Type="${office}/${kind}" Target="${target}"/>`).join("")}</Relationships>`;
const style = (id: string, name: string, rest = "") =>
  `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${name}"/>${rest}</w:style>`;

/** A .dotx as a German Word saves it: A5, a logo and a placeholder in its header, and no footer. */
const files = {
  "[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="emf" ContentType="image/x-emf"/><Override PartName="/word/document.xml" ContentType="${type}.template.main+xml"/><Override PartName="/word/header1.xml" ContentType="${type}.header+xml"/></Types>`,
  "_rels/.rels": related(["officeDocument", "word/document.xml"]),
  "word/_rels/document.xml.rels": related(
    ["styles", "styles.xml"],
    ["header", "/word/header1.xml"],
    ["numbering", "numbering.xml"],
  ),
  "word/_rels/header1.xml.rels": related(["image", "media/image1.emf"]),
  "word/media/image1.emf": "logo",
  "word/document.xml": `<w:document ${w}><w:body><w:p><w:r><w:t>Sample text</w:t></w:r></w:p><w:sectPr><w:headerReference w:type="default" r:id="rId2"/><w:pgSz w:w="8391" w:h="11906"/><w:pgMar w:top="1000" w:right="700" w:bottom="1000" w:left="691" w:header="500" w:footer="500" w:gutter="0"/><w:pgNumType w:start="5"/><w:titlePg/></w:sectPr></w:body></w:document>`,
  "word/header1.xml": `<w:hdr ${w}><w:p><w:bookmarkStart w:id="1" w:name="top"/><w:bookmarkEnd w:id="1"/><w:r><w:t>Widget Forum {head</w:t></w:r><w:r><w:t>er.right} {other}</w:t></w:r></w:p></w:hdr>`,
  "word/styles.xml": `<w:styles ${w}>${style("Standard", "Normal")}${style("berschrift1", "heading 1", '<w:rPr><w:color w:val="C00000"/></w:rPr>')}${style("Note", "Memo")}</w:styles>`,
  "word/numbering.xml": `<w:numbering ${w}><w:abstractNum w:abstractNumId="4"><w:lvl w:ilvl="0"><w:lvlText w:val="§"/></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="4"/></w:num></w:numbering>`,
};

function template(changes: Record<string, string | undefined> = {}) {
  const entries = Object.entries({ ...files, ...changes }).filter(([, content]) => content !== undefined);
  return zipSync(Object.fromEntries(entries.map(([name, content]) => [name, strToU8(content)])), { level: 0 });
}

const using = (bytes: Uint8Array) => ({ template: { file: "house.dotx", bytes } });

test("a template keeps its styles, and gets those that it lacks", async () => {
  const docx = await docxOf(
    [heading(1, "9"), { ...p("NOTE"), role: "note" }, list("number", "one")],
    {},
    using(template()),
  );
  expect(outline(docx)).toEqual(["berschrift1: 9 Title", "Note0: NOTE", "ListNumber: 1) one"]);
  const styles = all(part(docx, "word/styles.xml"), "w:style");
  const named = (name: string) => styles.filter((each) => val(each, "w:name") === name);
  expect(named("heading 1").map((each) => val(each, "w:rPr", "w:color"))).toEqual(["C00000"]);
  expect(named("Body Text").map((each) => val(each, "w:basedOn"))).toEqual(["Standard"]);
  expect(partText(docx, "word/numbering.xml")).toContain("§");
});

test("a template keeps its header with its logo and its page set-up, and loses its text", async () => {
  const docx = await docxOf([...sampler, table(row("words ".repeat(99)))], { kind: "draft", cover }, using(template()));
  expect(await validationErrors(docx)).toEqual([]);
  expect(docxText(docx)).not.toContain("Sample text");
  const texts = (kind: string) =>
    partNames(docx)
      .filter((name) => name.startsWith(`word/${kind}`))
      .map((name) => textOf(part(docx, name)));
  expect(texts("header")).toEqual(["Widget Forum D2.0 {other}"]);
  expect(texts("footer")).toEqual(["Unapproved draft\t\tTGw"]);
  expect(
    partText(
      docx,
      partNames(docx).find((name) => name.endsWith(".emf")),
    ),
  ).toBe("logo");
  const sections = all(part(docx), "w:sectPr");
  const settings = sections.map((each) => [
    at(each, "w:pgSz")?.attributes["w:w"],
    at(each, "w:pgNumType")?.attributes["w:start"],
    Boolean(at(each, "w:titlePg")),
  ]);
  expect(settings).toEqual([
    ["8391", "5", true],
    ["8391", undefined, false],
  ]);
  expect(Math.max(...all(part(docx), "w:tblW").map(({ attributes }) => Number(attributes["w:w"])))).toBeLessThanOrEqual(
    7000,
  );
  expect(all(part(docx), "w:bookmarkStart").map(({ attributes }) => attributes["w:id"])).not.toContain("1");
});

test("a header that does not say the edition gets a line that does", async () => {
  const header = `<w:hdr ${w}><w:p><w:r><w:t>Widget Forum</w:t></w:r></w:p></w:hdr>`;
  const docx = await docxOf([p("a")], { kind: "draft", cover }, using(template({ "word/header1.xml": header })));
  const name = partNames(docx).find((each) => each.startsWith("word/header"));
  expect(all(part(docx, name), "w:p").map(textOf)).toEqual(["Widget Forum", "D2.0"]);
  expect(await validationErrors(docx)).toEqual([]);
});

test("a file of our own is a template that changes nothing", async () => {
  const own = await docxOf(sampler);
  const again = await docxOf(sampler, {}, using(own));
  expect(outline(again)).toEqual(outline(own));
  expect(await validationErrors(again)).toEqual([]);
});

testWith("pandoc")("pandoc's reference file is a template", async () => {
  const reference = execFileSync("pandoc", ["--print-default-data-file", "reference.docx"]);
  const docx = await docxOf(sampler, { kind: "draft", cover }, using(reference));
  expect(docxText(docx)).toBe(docxText(await docxOf(sampler, { kind: "draft", cover })));
  expect(unzipSync(docx)["word/theme/theme1.xml"].length).toBe(unzipSync(reference)["word/theme/theme1.xml"].length);
  expect((await validationErrors(docx)).filter((error) => !/styles.xml|theme1.xml/.test(error))).toEqual([]);
});

function claimingSize(zip: Uint8Array, size: number) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(size, bytes.lastIndexOf("word/styles.xml") - 46 + 24);
  return bytes;
}

test.each([
  ["empty", new Uint8Array(0), /not a \.docx or \.dotx file/],
  ["text", strToU8("{\\rtf1}"), /not a \.docx or \.dotx file/],
  ["another kind of zip file", zipSync({ mimetype: strToU8("odt") }), /not a \.docx or \.dotx file/],
  ["a workbook", template({ "word/document.xml": "<workbook/>" }), /not a Word file/],
  ["locked or old", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /password or the old \.doc format/],
  ["cut short", template().subarray(0, 900), /damaged/],
  ["without a part", template({ "word/header1.xml": undefined }), /word\/header1\.xml is missing/],
  [
    "not well formed",
    template({ "word/styles.xml": `<w:styles ${w}>\n<w:style></w:styles>` }),
    /word\/styles\.xml is not XML \(2:/,
  ],
  ["nested too deep", template({ "word/styles.xml": `${"<a>".repeat(257)}${"</a>".repeat(257)}` }), /limit is 256/],
  ["too large", claimingSize(template(), 401_000_000), /401000000 bytes; the limit is 400 MB/],
])("a template that is %s is refused with the cause", async (_, bytes, cause) => {
  const thrown = await docxOf([], {}, using(bytes)).catch((error) => error);
  expect(thrown).toBeInstanceOf(InputError);
  expect(thrown.message).toMatch(cause);
  expect(thrown.message).toMatch(/^house\.dotx: /);
});

test("fields that quote the file's properties are filled, and stay so when Word updates them", async () => {
  const run = (content) => `<w:r>${content}</w:r>`;
  const mark = (type) => run(`<w:fldChar w:fldCharType="${type}"/>`);
  const code = (text) => run(`<w:instrText>${text}</w:instrText>`);
  const fields =
    `<w:fldSimple w:instr=" KEYWORDS  \\* MERGEFORMAT ">${run("<w:t>Month Year</w:t>")}</w:fldSimple>${run("<w:tab/>")}` +
    `${mark("begin") + code(" TIT") + code("LE ") + mark("separate") + run("<w:t>doc.: </w:t>") + run("<w:t>yy/xxxx</w:t>") + mark("end")}` +
    `${run("<w:tab/>") + mark("begin") + code("DOCPROPERTY &quot;Comments&quot;") + mark("end")}`;
  const margins = { header: { left: "May 2020", right: "doc.: 20/1r0" }, footer: { left: "", right: "Author 1 & Co" } };
  const docx = await docxOf(
    [],
    margins,
    using(template({ "word/header1.xml": `<w:hdr ${w}><w:p>${fields}</w:p></w:hdr>` })),
  );
  const header = partNames(docx).find((name) => name.startsWith("word/header"));
  expect(textOf(part(docx, header))).toBe("May 2020\tdoc.: 20/1r0\tAuthor 1 & Co");
  expect(Object.fromEntries(part(docx, "docProps/core.xml").children.map(({ name, text }) => [name, text]))).toEqual({
    "dc:title": "doc.: 20/1r0",
    "cp:keywords": "May 2020",
    "dc:description": "Author 1 & Co",
  });
  expect(await validationErrors(docx)).toEqual([]);
});

test("a caption style that numbers its paragraphs gives no second number", async () => {
  const numbered = style("Beschriftung", "caption", '<w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr>');
  const captioned = { ...table(row("a")), id: "t", caption: { number: "1-1", children: [] } };
  const docx = await docxOf(
    [captioned],
    {},
    using(template({ "word/styles.xml": `<w:styles ${w}>${numbered}</w:styles>` })),
  );
  expect(val(all(part(docx), "w:p")[0], "w:pPr", "w:numPr", "w:numId")).toBe("0");
});
