import { chmodSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { writePdf } from "../../src/tasks/pdf/index.ts";
import { findLibreOffice } from "../../src/tasks/pdf/libreoffice.ts";
import { readPdfLines } from "../../src/tasks/pdf/lines.ts";
import { tempFolder } from "../support/folders.ts";
import { testWith } from "../support/programs.ts";
import { captioned, cell, cover, documentOf, equation, heading, p, ref, row, table } from "../write/docx/trees.ts";

type Placed = [x: number, fromTop: number, text: string];

/** Letter pages with 10 point Courier at the given places. */
function pdfOf(...pages: Placed[][]) {
  const font = "<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Courier>>>>>>";
  const objects = pages.flatMap((texts, index) => {
    const stream = texts.map(([x, y, text]) => `BT /F 10 Tf ${x} ${792 - y} Td (${text}) Tj ET`).join("\n");
    const page = `<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Resources${font}/Contents ${4 + 2 * index} 0 R>>`;
    return [page, `<</Length ${stream.length}>>stream\n${stream}\nendstream`];
  });
  const tree = `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, index) => `${3 + 2 * index} 0 R`).join(" ")}]>>`;
  const body = ["<</Type/Catalog/Pages 2 0 R>>", tree, ...objects].map(
    (each, index) => `${index + 1} 0 obj\n${each}\nendobj\n`,
  );
  return Buffer.from(`%PDF-1.4\n${body.join("")}trailer<</Root 1 0 R>>\n%%EOF\n`);
}

const ruler = (x: number, top: number) =>
  Array.from({ length: 65 }, (_, n): Placed => [x, top + 10 * n, String(n + 1)]);

afterEach(() => vi.unstubAllEnvs());

test("lines take the nearest number of a fixed ruler, in either margin", async () => {
  const page = (number: number, x: number, top: number): Placed[] => [
    [90, 35, "P802.99/D1.0, March 2020"],
    ...ruler(x, top),
    [90, top + 1, "First line"],
    [90, top + 443, "Set to"],
    [300, top + 443, "12"],
    [50, 760, `Copyright 2020. Page ${number} of 900`],
  ];
  const lines = [
    { number: 1, text: "First line" },
    { number: 45, text: "Set to 12" },
  ];
  expect(await readPdfLines(pdfOf(page(240, 60, 80), page(241, 560, 50)))).toEqual([
    { printed: 240, lines },
    { printed: 241, lines },
  ]);
});

test("a table's column of numbers is not taken for line numbers", async () => {
  const rows = [1, 2, 3].flatMap((n): Placed[] => [
    [80, 100 + 15 * n, String(n)],
    [200, 100 + 15 * n, "Reserved"],
  ]);
  expect(await readPdfLines(pdfOf([[72, 40, "Widget bus"], ...rows, [300, 750, "7"]]))).toEqual([
    { printed: 7, lines: [1, 2, 3].map((n) => ({ text: `${n} Reserved` })) },
  ]);
});

test("a file that is no PDF, or has no text, is refused by name", async () => {
  await expect(readPdfLines(Buffer.from("PK not a PDF"), { file: "d1.pdf" })).rejects.toThrow(
    /^d1\.pdf: This file is not a PDF/,
  );
  await expect(readPdfLines(new Uint8Array(0), { file: "d1.pdf" })).rejects.toThrow(/^d1\.pdf: This file is not a PDF/);
  await expect(readPdfLines(pdfOf([]), { file: "d1.pdf" })).rejects.toThrow(/^d1\.pdf: This PDF holds no text/);
});

test("LibreOffice is found by the setting, else on the PATH, and a wrong setting is refused", () => {
  const folder = tempFolder({ soffice: "", "soffice.com": "", other: "" });
  expect(findLibreOffice({ PATH: folder })).toContain(join(folder, "soffice"));
  expect(findLibreOffice({ PATH: folder, DRAFTWRIGHT_SOFFICE: join(folder, "other") })).toBe(join(folder, "other"));
  expect(() => findLibreOffice({ PATH: folder, DRAFTWRIGHT_SOFFICE: folder })).toThrow(
    /DRAFTWRIGHT_SOFFICE is .* no such program/,
  );
});

test.runIf(process.platform === "linux")("a missing or failing LibreOffice gets a clear message", async () => {
  const folder = tempFolder({ broken: "#!/bin/sh\necho 'no Writer' >&2\n" });
  chmodSync(join(folder, "broken"), 0o755);
  vi.stubEnv("PATH", folder);
  vi.stubEnv("DRAFTWRIGHT_SOFFICE", "");
  await expect(writePdf(documentOf([]))).rejects.toThrow(/needs LibreOffice.*DRAFTWRIGHT_SOFFICE/);
  vi.stubEnv("DRAFTWRIGHT_SOFFICE", join(folder, "broken"));
  await expect(writePdf(documentOf([]))).rejects.toThrow(/made no PDF.*no Writer/);
});

testWith("LibreOffice")("the PDF shows our numbers, and its contents list the true pages", async () => {
  const filler = Array.from({ length: 50 }, () => p("Filler."));
  const children = [
    heading(1, "27.3.11.8", "Status"),
    p(
      "See ",
      ref("h-27.3.11.8.1a", "number", "27.3.11.8.1a"),
      ", ",
      ref("h-Z", "number", "Annex Z"),
      " and ",
      ref("t-27-28", "number", "Table 27-28"),
      ".",
    ),
    ...filler,
    heading(2, "27.3.11.8.1a", "Later"),
    captioned(table(row("x")), "27-28"),
    { ...heading(1, "Z", "Examples"), annex: "informative" },
    equation("\\begin{aligned} a &= (-1)^m \\\\ &= \\left\\lceil \\frac{|b|}{c} \\right\\rceil \\end{aligned}", "Z-1"),
  ];
  const pdf = await writePdf(documentOf(children, { kind: "draft", cover }));
  const pages = await readPdfLines(pdf);
  const titles = ["27.3.11.8 Status", "27.3.11.8.1a Later", "Annex Z (informative) Examples"];
  const found = titles.map((title) => pages.find(({ lines }) => lines.some(({ text }) => text === title))?.printed);
  expect(found).toEqual([3, 4, 5]);
  expect(pages[1].lines.slice(1).map(({ text }) => text.replace(/\s*\.{3,}\s*/, " "))).toEqual(
    titles.map((title, index) => `${title} ${found[index]}`),
  );
  expect(pages[2].lines[1]).toEqual({ number: 2, text: "See 27.3.11.8.1a, Annex Z and Table 27-28." });
  // LibreOffice prints ¿ for what it cannot parse, and ∧ for an alignment mark.
  const formula = pages[4].lines
    .map(({ text }) => text)
    .join("")
    .replace(/[\s\u200B]/g, "");
  expect(formula).toContain("(−1)");
  expect(formula).not.toMatch(/[¿∧∨]|ceil/);
  expect(Buffer.from(pdf).includes("/CreationDate")).toBe(false);
});

testWith("LibreOffice")("code in a table keeps its font", async () => {
  const pdf = await writePdf(documentOf([table(row(cell(p({ type: "inlineCode", value: "0110" }))))]));
  expect(Buffer.from(pdf).toString("latin1")).toMatch(/\/BaseFont\s*\/\S*(?:Mono|Courier)/);
});
