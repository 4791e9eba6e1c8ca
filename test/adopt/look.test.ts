import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readDocx } from "../../src/office/docx/read.ts";
import { all, at, outline, part, partNames, textOf, val, validationErrors } from "../support/docx.ts";
import { readText } from "../support/folders.ts";
import { cell, del, field, heading, ins, p, row, run, styled, table, wordFile } from "../support/word-fixture.ts";
import { adopted, adoptedFile } from "./adopted.ts";

const style = (id: string, name: string, paragraph = "", type = "paragraph") =>
  `<w:style w:type="${type}" w:styleId="${id}"><w:name w:val="${name}"/>${paragraph && `<w:pPr>${paragraph}</w:pPr>`}</w:style>`;
const hanging = (left: number, by = 284) => `<w:ind w:left="${left}" w:hanging="${by}"/>`;
const styles = [
  '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>',
  style("Heading1", "heading 1", hanging(1134, 1134)),
  style("TOC1", "toc 1"),
  style("Title", "Title"),
  style("TT", "TT"),
  style("B1", "B1", hanging(568)),
  style("B2", "B2", hanging(851)),
  style("NO", "NO", hanging(1135, 851)),
  style("EN", "Editor's Note"),
  style("TH", "TH"),
  style("TAL", "TAL"),
].join("");
const section = (width: number, height: number, more = "") =>
  `<w:sectPr>${more}<w:pgSz w:w="${width}" w:h="${height}"/><w:pgMar w:top="900" w:right="900" w:bottom="900" w:left="900" w:header="500" w:footer="500" w:gutter="0"/></w:sectPr>`;
const withHeader = '<w:headerReference w:type="default" r:id="header"/>';
const pageBreak = '<w:r><w:br w:type="page"/></w:r>';
const gridOf = (...widths: number[]) =>
  `<w:tblGrid>${widths.map((width) => `<w:gridCol w:w="${width}"/>`).join("")}</w:tblGrid>`;

test("paragraphs keep their styles, and only those that are not the usual ones of their kind name them", async () => {
  const result = adopted(
    [
      heading(1, "1\tAttach"),
      p("If the request fails, the device shall do all of the following:"),
      styled("B1", "-\tstop the timer;"),
      styled("B2", "-\tat once; and"),
      styled("B1", "-\twait."),
      styled("NO", "NOTE:\tIt may wait long."),
      styled("B1", "#3\t(Illegal);"),
      styled("B1", "\tIt gives up."),
      styled("EN", "To be studied."),
    ],
    { styles },
  );
  expect(result.markdown).toContain("- stop the timer;\n\n  - at once; and\n\n- wait.");
  expect(result.markdown).toContain(
    "#3\t(Illegal); {.B1}\n\nIt gives up. {.B1 continued}\n\nTo be studied. {.Editors-Note}",
  );
  const docx = await result.docx();
  expect(outline(docx).map((line) => line.replace(/^NO: NOTE\W/, "NO: NOTE:"))).toEqual([
    "Heading1: 1 Attach",
    "Normal: If the request fails, the device shall do all of the following:",
    "B1: - stop the timer;",
    "B2: - at once; and",
    "B1: - wait.",
    "NO: NOTE:\tIt may wait long.",
    "B1: #3\t(Illegal);",
    "B1: It gives up.",
    "EN: To be studied.",
  ]);
  const indents = all(part(docx), "w:p").map((paragraph) =>
    Object.values(at(paragraph, "w:pPr", "w:ind")?.attributes ?? {}).join(),
  );
  expect(indents).toEqual(["1134,1134", "", "568,284", "851,284", "568,284", "", "", "568,0", ""]);
  expect(await validationErrors(docx)).toEqual([]);
  expect(result.draft().document.children.at(-2)).toMatchObject({ indent: 38 });
});

test("an annex in the style of another level keeps that style, and says its own level", async () => {
  const body = [heading(1, "1\tScope"), heading(8, "Annex A (normative): Codes"), heading(1, "A.1\tGeneral")];
  const docx = await adopted(body, { styles: styles + style("Heading8", "heading 8") }).docx();
  const read = readDocx(docx, "a.docx", { revisions: "accept" }).body;
  expect(read.map((each) => `${each.style.id} ${each.outline}`)).toEqual(["Heading1 1", "Heading8 1", "Heading1 2"]);
});

test("formatting by hand becomes a style that is based on the paragraph's own", async () => {
  const banner = p(run("Next change", '<w:color w:val="FF0000"/>'), '<w:jc w:val="center"/>');
  const result = adopted([p("A paragraph of ordinary text, longer than the others."), banner, banner], { styles });
  expect(result.markdown).toContain("Next change {.Normal-Centered-Colored}");
  const made = all(part(await result.docx(), "word/styles.xml"), "w:style").filter(
    (each) => val(each, "w:name") === "Normal Centered Colored",
  );
  expect(
    made.map((each) => [val(each, "w:basedOn"), val(each, "w:pPr", "w:jc"), val(each, "w:rPr", "w:color")]),
  ).toEqual([["Normal", "center", "FF0000"]]);
});

const draft = [
  styled("Title", "Widget bus specification"),
  p([run("Draft D"), run("3.0 of "), del("May"), ins("June")]),
  styled("TT", [pageBreak, "Contents"]),
  styled("TOC1", field('TOC \\o "1-1"', "1 Scope\t3")),
  styled("TT", "List of tables"),
  p(field('TOC \\c "Table"', "Table 1: Codes\t3")),
  p([], section(11906, 16838)),
  heading(1, "1\tScope"),
  heading(2, "1.1\tGeneral"),
  p("Upright.", section(11906, 16838, withHeader)),
  table([["Code"], ["7"]]).replace("<w:tbl>", `<w:tbl>${gridOf(7519)}`),
  styled("TH", "Table 1: Codes"),
  p("Wide.", section(16838, 11906)),
  p("Upright again."),
  p([pageBreak, "On a new page."]),
  section(11906, 16838),
];

test("the cover, contents, header, page, caption place and turned pages are the file's", async () => {
  const result = adopted(draft, { styles, header: p("Widget Forum D3.0") }, { tracked: "accept" });
  expect([result.kept, result.markdown.includes("June")]).toEqual([result.words, false]);
  expect(result.markdown.match(/::newpage.*|width=\d+/g)).toEqual([
    "::newpage[landscape]",
    "width=50",
    "::newpage[portrait]",
    "::newpage[]",
  ]);
  const config = readText(result.root, "draft.config.ts");
  writeFileSync(
    join(result.root, "draft.config.ts"),
    config.replace("D3.0", "D4.0").replace("Widget bus", "Gadget bus"),
  );
  const docx = await result.docx();
  expect(await validationErrors(docx)).toEqual([]);
  expect(
    outline(docx)
      .map((line) => line.replace(/^\w+: /, ""))
      .filter(Boolean),
  ).toEqual([
    ...[
      "Gadget bus specification",
      "Draft D4.0 of June",
      "Contents",
      "1 Scope",
      "List of tables",
      "Table 1: Codes",
      "1 Scope",
      "1.1 General",
    ],
    ...["Upright.", "| Normal: Code |", "| Normal: 7 |", "Table 1: Codes", "Wide.", "Upright again.", "On a new page."],
  ]);
  expect(all(part(docx), "w:pgSz").map(({ attributes }) => attributes["w:w"])).toEqual([
    "11906",
    "11906",
    "16838",
    "11906",
  ]);
  expect(all(part(docx), "w:tblW")[0].attributes["w:w"]).toBe("7519");
  const margins = partNames(docx).filter((name) => /^word\/(head|foot)er/.test(name));
  expect(margins.map((name) => textOf(part(docx, name)))).toEqual(["Widget Forum D4.0"]);
  expect(result.draft().document.cover.at(-1).children).toEqual([{ type: "text", value: "Draft D4.0 of June" }]);
});

test("pages name their edition even if the file's did not, and text before a page break is no cover", async () => {
  const result = adopted([p("Some text."), p([pageBreak, "More text."])], { styles });
  expect(result.markdown).toBe("Some text.\n\n::newpage[]\n\nMore text.\n");
  const docx = await result.docx();
  expect(
    textOf(
      part(
        docx,
        partNames(docx).find((name) => name.startsWith("word/header")),
      ),
    ),
  ).toBe("D1.0");
});

test("a style that the template lacks is a warning, and one that the config misnames an error", async () => {
  const result = adopted([styled("B1", "-\tAn item")], { styles });
  writeFileSync(join(result.root, "clauses/01-text.md"), "Text {.B9}\n");
  await expect(result.docx()).rejects.toMatchObject({ actual: [{ rule: "style", line: 1, severity: "warning" }] });
  writeFileSync(
    join(result.root, "draft.config.ts"),
    readText(result.root, "draft.config.ts").replace('"B1"', '"B11"'),
  );
  await expect(result.docx()).rejects.toThrow(/no style "B11", which the config names for "List Bullet"/);
});

/** Each line of the grid that a cell beside it, or else the table, draws; and each cell's fill. */
function drawn(docx: Uint8Array) {
  const [{ rows, widths, look }] = readDocx(docx, "a.docx", { revisions: "accept" }).body;
  const lines = rows.flatMap(({ cells }, y) =>
    cells.flatMap(({ borders }, x) => {
      const sides = {
        top: [`h${x},${y}`, y === 0],
        left: [`v${x},${y}`, x === 0],
        bottom: [`h${x},${y + 1}`, y === rows.length - 1],
        right: [`v${x + 1},${y}`, x === widths.length - 1],
      };
      return Object.entries(sides).flatMap(([side, [line, outer]]) =>
        (borders[side] ?? look.borders[outer ? side : `inside${line[0].toUpperCase()}`]) ? [line] : [],
      );
    }),
  );
  return { lines: [...new Set(lines)].sort(), fills: rows.slice(1).map(({ cells }) => cells.map(({ fill }) => fill)) };
}

test("a table has its lines and fills again, whichever they are", async () => {
  const borders = (names: string[]) => names.map((name) => `<w:${name} w:val="single" w:sz="4"/>`).join("");
  const sides = ["top", "left", "bottom", "right"];
  const anyCell = fc.tuple(fc.oneof(fc.constant([]), fc.subarray(sides)), fc.constantFrom("auto", "FFFF99"));
  const anyRow = fc.array(anyCell, { minLength: 3, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(
      fc.subarray([...sides, "insideH", "insideV"]),
      fc.array(anyRow, { minLength: 2, maxLength: 3 }),
      async (outer, rows) => {
        const cells = rows.map((each) =>
          row(
            each.map(([own, fill]) =>
              cell("x", `<w:tcBorders>${borders(own)}</w:tcBorders><w:shd w:val="clear" w:fill="${fill}"/>`),
            ),
          ),
        );
        const file = wordFile(
          table(cells).replace("<w:tbl>", `<w:tbl><w:tblPr><w:tblBorders>${borders(outer)}</w:tblBorders></w:tblPr>`),
          { styles },
        );
        expect(drawn(await adoptedFile(file).docx())).toEqual(drawn(file));
      },
    ),
    { numRuns: 12, seed: 1 },
  );
});

test("a long table in a style of its own names that once, and does not outvote the others", async () => {
  const inStyle = (id: string, rows: number) => table(Array.from({ length: rows }, () => row([cell(styled(id, "1"))])));
  const result = adopted([inStyle("TAL", 2), p("and"), inStyle("TAL", 2), p("and"), inStyle("TH", 9)], { styles });
  expect(result.markdown.match(/\{.*\}/g)).toEqual(["{header=0}", "{header=0}", "{header=0 cells=TH}"]);
  expect(
    outline(await result.docx())
      .join("")
      .match(/TAL|TH/g),
  ).toEqual([...Array(4).fill("TAL"), ...Array(9).fill("TH")]);
});

test("rows that are a hair out of line share their columns", () => {
  const rows = [row([cell("a", '<w:gridSpan w:val="2"/>'), "b"]), row(["c", "d"], '<w:gridBefore w:val="1"/>')];
  const { markdown } = adopted(table(rows).replace("<w:tbl>", `<w:tbl>${gridOf(33, 2000, 2000)}`));
  expect(markdown).toContain("| a   | b   |\n| --- | --- |\n| c   | d   |");
});
