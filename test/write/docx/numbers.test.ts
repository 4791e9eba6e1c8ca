import fc from "fast-check";
import { expect, test } from "vitest";
import { all, docxText, outline, part, partText, textOf, val } from "../../support/docx.ts";
import {
  captioned,
  cell,
  docxOf,
  equation,
  figure,
  heading,
  item,
  list,
  note,
  p,
  ref,
  row,
  styled,
  table,
  words,
} from "./trees.ts";

const instructions = (docx: Uint8Array) => all(part(docx), "w:instrText").map(({ text }) => text.trim());
const bookmarks = (docx: Uint8Array) =>
  all(part(docx), "w:bookmarkStart").map(({ attributes }) => attributes["w:name"]);

test("Word's numbering counts to pinned numbers, gaps, letters and annexes", async () => {
  const numbers: [number, string][] = [
    [1, "9"],
    [2, "9.4.2.21"],
    [2, "9.4.2.21a"],
    [3, "9.4.2.21a.1"],
    [2, "9.4.2.21b"],
    [2, "9.4.2.30"],
    [1, "10"],
    [3, "10.0.1"],
    [1, "27.3.11.8"],
    [2, "27.3.11.8.1"],
  ];
  const annex = [
    { ...heading(1, "Z"), annex: "informative" },
    heading(2, "Z.1"),
    { ...heading(1, "AA"), annex: "" },
    heading(1, "", "Bibliography"),
  ];
  const docx = await docxOf([...numbers.map(([depth, number]) => heading(depth, number)), ...annex]);
  expect(outline(docx)).toEqual([
    ...numbers.map(([depth, number]) => `Heading${depth}: ${number} Title`),
    "AnnexHeading: Annex Z (informative) Title",
    "Heading2: Z.1 Title",
    "AnnexHeading: Annex AA Title",
    "Heading1: Bibliography",
  ]);
  expect(textOf(part(docx))).not.toMatch(/\d/);
});

test("headings that just count are one list, which the heading styles name", async () => {
  const docx = await docxOf(
    ["27", "27.1", "27.1.1", "27.2", "28", "28.1"].map((number) => heading(number.split(".").length, number)),
  );
  const used = new Set(all(part(docx), "w:numId").map((id) => val(id)));
  expect([...used]).toEqual(["1"]);
  expect(all(part(docx, "word/styles.xml"), "w:numId").map((id) => val(id))).toEqual(Array(9).fill("1"));
});

test("any run of numbers at any levels is shown exactly", async () => {
  const number = fc.array(fc.constantFrom("1", "1", "2", "3", "1a", "1b", "A", "B", "01", "5%", "x-"), {
    minLength: 1,
    maxLength: 3,
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.option(fc.integer({ min: 1, max: 9 }), { freq: 2 }), number), {
        minLength: 1,
        maxLength: 80,
        size: "max",
      }),
      async (entries) => {
        const headings = entries.map(([depth, parts], index) =>
          heading(depth ?? parts.length, parts.join("."), "T", `h${index}`),
        );
        const expected = headings.map((each) => `${/^[AB]$/.test(each.number) ? "Annex " : ""}${each.number} T`);
        expect(docxText(await docxOf(headings))).toBe(expected.join("\n"));
      },
    ),
    { numRuns: 30 },
  );
});

test("a SEQ field is told its value wherever counting on would give another", async () => {
  const tables = ["9-1", "9-2", "9-32", "9-32a", "9-32b", "9-33", "Z-1"].map((number) =>
    captioned(table(row("x")), number),
  );
  const docx = await docxOf([...tables, figure("9-1"), equation("x", "9-4")]);
  expect(instructions(docx)).toEqual([
    "SEQ Table \\* ARABIC",
    "SEQ Table \\* ARABIC",
    "SEQ Table \\* ARABIC \\r 32",
    "SEQ Table \\* alphabetic \\r 1",
    "SEQ Table \\* alphabetic",
    "SEQ Table \\* ARABIC \\r 33",
    "SEQ Table \\* ARABIC \\r 1",
    "SEQ Figure \\* ARABIC",
    "SEQ Equation \\* ARABIC \\r 4",
  ]);
  expect(outline(docx)).toContain("TableCaption: Table 9-32b—Title");
});

test("a reference is a filled REF field whose bookmark holds the same text", async () => {
  const tagged = { ...heading(1, "9", "", "frames"), children: words("Frames", { type: "tag", cids: ["7"] }) };
  const docx = await docxOf([
    tagged,
    p(
      ref("frames", "number", "9"),
      " ",
      ref("frames", "title", "Frames"),
      " ",
      ref("t", "number", "Table 9-1"),
      " ",
      ref("t", "title", "Codes"),
      " ",
      ref("e-2", "number", "Equation (2)"),
      " ",
      ref("outside", "number", "17.3"),
    ),
    captioned(table(row("x")), "9-1", "Codes", "t"),
    equation("x", "2"),
  ]);
  expect(outline(docx)[1]).toBe("BodyText: 9 Frames Table 9-1 Codes Equation (2) 17.3");
  expect(instructions(docx).slice(0, 5)).toEqual([
    "REF _Ref_frames \\n \\h",
    "REF _Ref_frames \\h",
    "REF _Ref_t \\h",
    "REF _Txt_t \\h",
    "REF _Ref_e_2 \\h",
  ]);
  const held = [...partText(docx).matchAll(/<w:bookmarkStart[^>]*>(.*?)<w:bookmarkEnd/g)];
  expect(held.map(([, xml]) => xml.replace(/<w:instrText.*?<\/w:instrText>|<[^>]*>/g, ""))).toEqual([
    "Frames",
    "Table 9-1",
    "Codes",
    "(2)",
  ]);
});

test("a reference that an update would rewrite is a link", async () => {
  const title = words("N", styled("subscript", "SD"));
  const docx = await docxOf([{ ...heading(1, "9", "", "tones"), children: title }, p(ref("tones", "title", ...title))]);
  expect(instructions(docx)).toEqual(['HYPERLINK \\l "_Ref_tones"']);
});

test("long, similar and odd ids get short, distinct bookmarks that other headings do not move", async () => {
  const ids = [`${"long-".repeat(10)}a`, `${"long-".repeat(10)}b`, "a-b", "a.b", "a_b", "A-b", "größe"];
  const headings = ids.map((id, index) => heading(1, String(index + 1), "T", id));
  const docx = await docxOf([...headings, p(ref(ids[1], "number", "2"))]);
  const names = bookmarks(docx);
  for (const name of names) expect(name).toMatch(/^\w{1,40}$/);
  expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(ids.length);
  expect(instructions(docx)).toEqual([`REF ${names[1]} \\n \\h`]);
  expect(bookmarks(await docxOf(headings.slice(1)))).toEqual(names.slice(1));
});

test("each list counts from its own start, whatever lists stand in it", async () => {
  const inner = list("number", "i", "ii");
  const outer = list(
    "number",
    item("x", list("letter", "p", "q"), inner),
    item(p("y", note(inner)), table(row(cell(inner)))),
    "z",
  );
  const lines = docxText(await docxOf([outer, { ...list("number", "w"), start: 7 }, list("dash", item(inner))])).split(
    "\n",
  );
  expect(lines).toEqual([
    "1) x",
    "a) p",
    "b) q",
    "1) i",
    "2) ii",
    "2) y[1)  i ¶ 2) ii]",
    "| 1) i ¶ 2) ii |",
    "",
    "3) z",
    "7) w",
    "— ",
    "1) i",
    "2) ii",
  ]);
});
