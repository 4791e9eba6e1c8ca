import fc from "fast-check";
import { expect, test } from "vitest";
import { tableGrid } from "../../../src/document/table-grid.ts";
import { writeDocx } from "../../../src/write/docx/index.ts";
import { all, at, docxText, part, textOf, val, type Xml } from "../../support/docx.ts";
import { bitFigure, cell, documentOf, docxOf, figure, headerRow, row, table } from "./trees.ts";

/** US Letter less two margins of an inch, in twips. */
const textWidth = 6.5 * 1440;
const widthsOf = (found: Xml) =>
  at(found, "w:tblGrid")?.children.map(({ attributes }) => Number(attributes["w:w"])) ?? [];
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const tablesOf = async (...blocks: Parameters<typeof docxOf>[0]) => all(part(await docxOf(blocks)), "w:tbl");

test("all header rows repeat", async () => {
  const [found] = await tablesOf(table(headerRow("a"), headerRow("b"), row("c")));
  expect(all(found, "w:tr").map((each) => Boolean(at(each, "w:trPr", "w:tblHeader")))).toEqual([true, true, false]);
});

test("adjacent tables stay two, and each cell ends in a paragraph", async () => {
  const inner = table(row("x"));
  const body = at(part(await docxOf([inner, table(row(cell(inner), cell()))])), "w:body") as Xml;
  expect(body.children.map(({ name }) => name)).toEqual(["w:tbl", "w:p", "w:tbl", "w:p", "w:sectPr"]);
  expect(all(body, "w:tc").map(({ children }) => children.at(-1)?.name)).toEqual(Array(4).fill("w:p"));
});

test("spans merge cells, and a short row is padded at its end", async () => {
  const docx = await docxOf([table(row("a", { ...cell("b"), rowSpan: 2, colSpan: 2 }, "c"), row("d", "e"), row("f"))]);
  expect(docxText(docx)).toBe("| a | b | c |\n| d |  | e |\n| f |  |  |  |\n");
  const merged = all(part(docx), "w:tcPr")
    .filter((each) => at(each, "w:vMerge"))
    .map((each) => [val(each, "w:gridSpan"), at(each, "w:vMerge")?.attributes]);
  expect(merged).toEqual([
    ["2", { "w:val": "restart" }],
    ["2", {}],
  ]);
});

test("whatever the spans, each row covers every column once and no cell is lost", () => {
  const span = fc.integer({ min: 1, max: 3 });
  fc.assert(
    fc.property(fc.array(fc.array(fc.record({ colSpan: span, rowSpan: span }))), (spans) => {
      const rows = spans.map((cells) => row(...cells.map((each) => ({ ...cell(), ...each }))));
      const grid = tableGrid(table(...rows));
      for (const { row: given, slots } of grid.rows) {
        const columns = slots.flatMap(({ column, colSpan }) => Array.from({ length: colSpan }, (_, n) => column + n));
        expect(columns).toEqual([...Array(grid.columns).keys()]);
        expect(slots.filter((slot) => slot.cell && !slot.covered).map((slot) => slot.cell)).toEqual(given.children);
      }
    }),
  );
});

test("a description gets the room that short columns do not need", async () => {
  const [found] = await tablesOf(
    table(headerRow("Bit", "Subfield", "Description"), row("B0–B10", "Beamformed", "Some words. ".repeat(30))),
  );
  const [bit, name, description] = widthsOf(found);
  // In 9 point Times, B0–B10 is 30 points wide and Beamformed 48.
  expect(bit).toBeGreaterThan(30 * 20 + 200);
  expect(name).toBeGreaterThan(48 * 20 + 200);
  expect(description).toBeGreaterThan(0.7 * textWidth);
});

test("given widths are kept in proportion", async () => {
  const [found] = await tablesOf({ ...table(row("a", "b")), columns: [{ width: 1 }, { width: 3 }] });
  expect(widthsOf(found)).toEqual([textWidth / 4, (textWidth * 3) / 4]);
});

test("long bit strings and wide tables stay inside the margins", async () => {
  const lengths = fc.array(fc.nat(600), { minLength: 1, maxLength: 63, size: "max" });
  const tables = await tablesOf(
    ...fc.sample(lengths, 40).map((each) => table(row(...each.map((length) => "1".repeat(length))))),
  );
  for (const found of tables) {
    expect(at(found, "w:tblPr", "w:tblLayout")?.attributes["w:type"]).toBe("fixed");
    expect(sum(widthsOf(found))).toBeLessThanOrEqual(textWidth);
    expect(Math.min(...widthsOf(found))).toBeGreaterThan(100);
  }
});

test("a table of 64 columns is an error at its place", async () => {
  const wide = { ...table(row(...Array(64).fill("x"))), at: { file: "clauses/a.md", line: 4 } };
  expect((await writeDocx(documentOf([wide]))).findings).toMatchObject([
    { severity: "error", file: "clauses/a.md", line: 4, message: expect.stringMatching(/64 columns.*63/) },
  ]);
});

test("a bit figure has positions above and widths below its boxes, and its caption after", async () => {
  const docx = await docxOf([figure("9-1", bitFigure(["Station", 11], ["Flag", 1]))]);
  expect(docxText(docx)).toBe("|  | B0\tB10 | B11 |\n|  | Station | Flag |\n| Bits: | 11 | 1 |\n\nFigure 9-1—Title");
});

test("a wide bit figure wraps into bands, and a long name over one bit keeps its words whole", async () => {
  const names = Array.from({ length: 100 }, (_, index) => (index % 10 ? `F${index}` : "Beamformee Capability"));
  const bands = await tablesOf(bitFigure(...names.map((name): [string, number] => [name, 1])));
  const boxes = bands.flatMap((band) =>
    all(all(band, "w:tr")[1], "w:tc")
      .map((box, index) => ({ name: textOf(box), width: widthsOf(band)[index] }))
      .slice(1),
  );
  expect(boxes.map(({ name }) => name)).toEqual(names);
  for (const band of bands) expect(sum(widthsOf(band))).toBeLessThanOrEqual(textWidth);
  // In 8 point Arial, Beamformee is 46 points wide.
  for (const { width } of boxes.filter(({ name }) => name.startsWith("Beam")))
    expect(width).toBeGreaterThan(46 * 20 + 80);
});

test("a given width yields to a word that would be broken", async () => {
  const [found] = await tablesOf({ ...table(row("Beamformed", "b")), columns: [{ width: 1 }, { width: 30 }] });
  expect(widthsOf(found)[0]).toBeGreaterThan(48 * 20 + 200);
});

test("a page break leaves four rows on either side", async () => {
  const [found] = await tablesOf(table(...Array(8).fill(row("x"))));
  expect(all(found, "w:tr").map((each) => all(each, "w:keepNext").length)).toEqual([1, 1, 1, 0, 1, 1, 1, 0]);
});

test("a tag stands under the name in its box, so that it breaks no word", async () => {
  const { boxes, ...rest } = bitFigure(...Array(30).fill(["Doppler", 1]));
  const tagged = boxes.map((box) => ({ ...box, name: [...box.name, { type: "tag" as const, cids: ["145"] }] }));
  const [band] = await tablesOf({ ...rest, boxes: tagged });
  // In 8 point Arial, Doppler is 29 points wide.
  expect(widthsOf(band)[1]).toBeGreaterThan(29 * 20 + 80);
  expect(all(band, "w:p").map(textOf)).toContain("Doppler\n(#145)");
});
