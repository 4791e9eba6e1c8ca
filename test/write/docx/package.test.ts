import { afterEach, expect, test, vi } from "vitest";
import { houseStyle } from "../../../src/document/house-style.ts";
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
import { cover, deleted, docxOf, heading, inserted, p, sampler } from "./trees.ts";

const draft = { kind: "draft" as const, cover };

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test.each([
  ["draft", sampler, draft],
  ["submission that shows a passage twice", [...sampler, ...sampler], { cover }],
  ["redline", [...sampler.map(deleted), ...sampler.map(inserted)], draft],
  ["document with nothing in it", [], { kind: "draft" as const }],
])("a %s is valid Open XML, and defines each style and id once", async (_, blocks, rest) => {
  const docx = await docxOf(blocks, rest);
  expect(await validationErrors(docx)).toEqual([]);
  const parts = ["document", "footnotes", "header1", "footer1"].map((name) => part(docx, `word/${name}.xml`));
  const found = (...names: string[]) => parts.flatMap((root) => all(root, ...names));
  const styles = all(part(docx, "word/styles.xml"), "w:style").map(({ attributes }) => attributes["w:styleId"]);
  const ids = found("w:bookmarkStart", "wp:docPr", "w:ins", "w:del", "w:pPrChange").map(
    ({ attributes }) => attributes["w:id"] ?? attributes.id,
  );
  const bookmarks = found("w:bookmarkStart").map(({ attributes }) => attributes["w:name"].toLowerCase());
  for (const list of [styles, ids, bookmarks]) expect(new Set(list).size).toBe(list.length);
  for (const use of found("w:pStyle", "w:rStyle", "w:tblStyle")) expect(styles).toContain(val(use));
});

test("the bytes are the same on another day and in another time zone", async () => {
  const first = await docxOf(sampler, draft);
  vi.useFakeTimers({ now: new Date("2041-07-01T23:30:00Z"), toFake: ["Date"] });
  vi.stubEnv("TZ", "Pacific/Kiritimati");
  expect(new Date().getDate()).toBe(2);
  expect(Buffer.compare(await docxOf(sampler, draft), first)).toBe(0);
});

test("a draft numbers the lines of its body anew on each page, and not those of its title page", async () => {
  const sections = all(part(await docxOf(sampler, draft)), "w:sectPr");
  expect(sections.map((section) => at(section, "w:lnNumType")?.attributes["w:restart"])).toEqual([
    undefined,
    "newPage",
  ]);
  expect(at(sections[1], "w:pgSz")?.attributes).toEqual({ "w:w": "12240", "w:h": "15840" });
});

test("a submission has its title block, header and footer, and neither contents nor line numbers", async () => {
  const header = { left: "May 2020", right: "doc.: IEEE 802.11-20/0001r0" };
  const docx = await docxOf([heading(1, "1")], {
    cover: cover.slice(0, 1),
    header,
    footer: { left: "Submission", right: "Author 1" },
  });
  expect(outline(docx)).toEqual(["Title: Widget bus", "Heading1: 1 Title"]);
  expect(partText(docx)).not.toContain("lnNumType");
  expect(textOf(part(docx, "word/header1.xml"))).toBe("May 2020\t\tdoc.: IEEE 802.11-20/0001r0");
  const footer = part(docx, "word/footer1.xml");
  expect([textOf(footer), all(footer, "w:instrText")[0].text]).toEqual(["Submission\t\tAuthor 1", "PAGE"]);
});

test("a footer that fits in its own type stays on one line", async () => {
  const docx = await docxOf([], { footer: { left: "Submission", right: "The draftwright project, Independent" } });
  expect(all(part(docx, "word/footer1.xml"), "w:br")).toEqual([]);
});

test("the contents list has headings of every level", async () => {
  const docx = await docxOf([heading(7, "1.2.3.4.5.6.7", "Deep", "deep")], draft);
  expect(outline(docx)).toContain("TOC7: 1.2.3.4.5.6.7 Deep");
});

test("fonts, page and labels come from the house style", async () => {
  const style = houseStyle({
    fonts: { body: "Georgia", heading: "Verdana", points: 11 },
    page: { size: "a4", lineNumbers: false },
    labels: { table: "Tabelle", contents: "Inhalt", annex: "Anhang" },
    formats: { separator: ": " },
  });
  const docx = await docxOf(sampler, { ...draft, style });
  const styles = part(docx, "word/styles.xml");
  const defaults = at(styles, "w:docDefaults", "w:rPrDefault", "w:rPr");
  const first = styles.children.find((each) => val(each, "w:name") === "heading 1");
  expect([at(defaults, "w:rFonts")?.attributes["w:ascii"], val(defaults, "w:sz")]).toEqual(["Georgia", "22"]);
  expect(at(first, "w:rPr", "w:rFonts")?.attributes["w:ascii"]).toBe("Verdana");
  expect(partText(docx)).toContain('<w:pgSz w:w="11906" w:h="16838"/>');
  expect(partText(docx)).not.toContain("lnNumType");
  expect(outline(docx)).toEqual(
    expect.arrayContaining([
      "TOCHeading: Inhalt",
      "TableCaption: Tabelle 27-28: Fields",
      "AnnexHeading: Anhang Z (informative) Examples",
    ]),
  );
});

test("the contents list is filled and linked, has no page number that it does not know, and asks for no update", async () => {
  const blocks = [heading(1, "9", "Frames", "frames"), heading(2, "9.1", "General", "general")];
  const entries = (docx: Uint8Array) => outline(docx).filter((line) => /^TOC\d/.test(line));
  const docx = await docxOf(blocks, draft);
  expect(entries(docx)).toEqual(["TOC1: 9 Frames", "TOC2: 9.1 General"]);
  const names = (element: string, key: string) => all(part(docx), element).map(({ attributes }) => attributes[key]);
  expect(names("w:hyperlink", "w:anchor")).toEqual(names("w:bookmarkStart", "w:name"));
  for (const name of partNames(docx)) expect(partText(docx, name)).not.toMatch(/updateFields|w:dirty/);
  const paged = await docxOf(blocks, draft, { pages: new Map([["general", 12]]) });
  expect(entries(paged)).toEqual(["TOC1: 9 Frames", "TOC2: 9.1 General\t12"]);
});

test("a body of many chunks keeps every character", async () => {
  const lines = Array.from({ length: 40 }, (_, index) => `${index}${"≥𝑥".repeat(5000)}`);
  expect(docxText(await docxOf(lines.map((line) => p(line))))).toBe(lines.join("\n"));
});
