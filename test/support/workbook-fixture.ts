// Workbooks written by hand, so that tests do not depend on our own writer.
import { strToU8, zipSync } from "fflate";

const OOXML = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${OOXML}/spreadsheetml/2006/main"`;
const RELATED = `${OOXML}/officeDocument/2006/relationships`;

const STYLES = { "0.00": 1, date: 2, "East Asian date": 3 };

/** Text, a number, a number with a format (`0.00` or a date), the XML inside a shared string or a cell, or a cell in a struck font. */
type Value =
  | string
  | number
  | undefined
  | { number: number; format: keyof typeof STYLES }
  | { rich: string }
  | { struck: string | number | { rich: string } }
  | { raw: string; type?: string };

interface SheetFixture {
  rows: Value[][];
  hiddenRows?: number[];
  merges?: string[];
  /** XML after the merges. */
  after?: string;
  hidden?: boolean;
}

const escaped = (text: string) => text.replace(/[&<>]/g, (found) => `&#${found.charCodeAt(0)};`);
const letters = (index: number): string =>
  (index >= 26 ? letters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));

function cellXml(value: Value, reference: string, strings: string[]) {
  const shared = (xml: string) => `<c r="${reference}" t="s"><v>${strings.push(`<si>${xml}</si>`) - 1}</v></c>`;
  if (value === undefined || value === "") return "";
  if (typeof value === "number") return `<c r="${reference}"><v>${value}</v></c>`;
  if (typeof value === "string") return shared(`<t xml:space="preserve">${escaped(value)}</t>`);
  if ("struck" in value) return cellXml(value.struck, reference, strings).replace("<c ", '<c s="4" ');
  if ("rich" in value) return shared(value.rich);
  if ("raw" in value) return `<c r="${reference}" t="${value.type ?? "n"}">${value.raw}</c>`;
  return `<c r="${reference}" s="${STYLES[value.format]}"><v>${value.number}</v></c>`;
}

function sheetXml({ rows, hiddenRows = [], merges = [], after = "" }: SheetFixture, strings: string[]) {
  const data = rows.map((values, index) => {
    const cells = Array.from(values, (value, column) => cellXml(value, `${letters(column)}${index + 1}`, strings));
    return `<row r="${index + 1}"${hiddenRows.includes(index + 1) ? ' hidden="1"' : ""}>${cells.join("")}</row>`;
  });
  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join("");
  return `<worksheet ${MAIN}><sheetData>${data.join("")}</sheetData>${merged && `<mergeCells>${merged}</mergeCells>`}${after}</worksheet>`;
}

const relationships = (list: string[][]) =>
  `<Relationships xmlns="${OOXML}/package/2006/relationships">${list.map(([type, target], index) => `<Relationship Id="r${index}" Type="${RELATED}/${type}" Target="${target}"/>`).join("")}</Relationships>`;

/** The XML of each part, for a test that alters one before `zipTexts`. */
export function workbookParts(given: Record<string, SheetFixture | Value[][]>) {
  const sheets = Object.entries(given).map(([name, sheet]) => ({
    name,
    ...(Array.isArray(sheet) ? { rows: sheet } : sheet),
  }));
  const strings: string[] = [];
  const override = (part: string, type = part) =>
    `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const listed = sheets.map(
    ({ name, hidden }, index) =>
      `<sheet name="${name}" sheetId="${index + 1}" r:id="r${index}"${hidden ? ' state="hidden"' : ""}/>`,
  );
  return {
    "[Content_Types].xml": `<Types xmlns="${OOXML}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${override("workbook", "sheet.main")}${override("styles")}${override("sharedStrings")}${sheets.map((_, index) => override(`sheet${index}`, "worksheet")).join("")}</Types>`,
    "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${RELATED}"><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships([
      ...sheets.map((_, index) => ["worksheet", `sheet${index}.xml`]),
      ["styles", "styles.xml"],
      ["sharedStrings", "sharedStrings.xml"],
    ]),
    ...Object.fromEntries(sheets.map((sheet, index) => [`xl/sheet${index}.xml`, sheetXml(sheet, strings)])),
    "xl/styles.xml": `<styleSheet ${MAIN}><fonts><font/><font><strike/></font></fonts><fills><fill/></fills><borders><border/></borders><cellXfs><xf numFmtId="0"/><xf numFmtId="2"/><xf numFmtId="14"/><xf numFmtId="57"/><xf fontId="1"/></cellXfs></styleSheet>`,
    "xl/sharedStrings.xml": `<sst ${MAIN}>${strings.join("")}</sst>`,
  } as Record<string, string>;
}

export const zipTexts = (parts: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));

export const workbookFile = (sheets: Record<string, SheetFixture | Value[][]>) => zipTexts(workbookParts(sheets));
