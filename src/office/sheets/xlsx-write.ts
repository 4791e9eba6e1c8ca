import { officeType } from "../../ooxml/content-types.ts";
import { namespaces } from "../../ooxml/namespaces.ts";
import { linkTo, Package } from "../../ooxml/package.ts";
import { declaration } from "../../ooxml/xml-write.ts";
import { type CellValue, columnName } from "./sheet.ts";
import { textCellXml } from "./xlsx-escape.ts";

export interface ColumnFormat {
  readonly heading: string;
  /** In characters. */
  readonly width: number;
  /** Offered in a drop-down list. */
  readonly choices?: readonly string[];
}

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const LINE_HEIGHT = 13;
const TALLEST_ROW = 409;
const SHEET_NAME = "Comments";
const [HEADING_STYLE, TEXT_STYLE, NUMBER_STYLE] = ["1", "2", "3"];

// Number format 49 is "Text", so that what is typed later stays as typed: 9.10, 9.3.1, -3 dB.
const STYLES = `<styleSheet ${MAIN}>
<fonts count="2"><font><sz val="10"/><name val="Arial"/></font><font><b/><sz val="10"/><name val="Arial"/></font></fonts>
<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
<fill><patternFill patternType="solid"><fgColor rgb="FFDDE5F0"/></patternFill></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="4"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
${cellStyle(49, 1, 2)}${cellStyle(49, 0, 0)}${cellStyle(0, 0, 0)}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

function cellStyle(format: number, font: number, fill: number): string {
  const applied = 'applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"';
  const alignment = '<alignment horizontal="left" vertical="top" wrapText="1"/>';
  return `<xf numFmtId="${format}" fontId="${font}" fillId="${fill}" borderId="0" xfId="0" ${applied}>${alignment}</xf>`;
}

/** In points. Not every program fits rows to wrapped text on opening; one that does may refine this estimate. */
function rowHeight(values: readonly CellValue[], columns: readonly ColumnFormat[]): number {
  const lines = values.map((value, index) => {
    const width = columns[index]?.width ?? 1;
    return String(value ?? "")
      .split("\n")
      .reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / width)), 0);
  });
  return Math.min(TALLEST_ROW, 3 + LINE_HEIGHT * Math.max(...lines));
}

function rowXml(values: readonly CellValue[], columns: readonly ColumnFormat[], number: number, style: string): string {
  const cells = values.map((value, index) => {
    const reference = `${columnName(index)}${number}`;
    if (typeof value === "number") return `<c r="${reference}" s="${NUMBER_STYLE}"><v>${value}</v></c>`;
    return value ? textCellXml(reference, style, value) : "";
  });
  return `<row r="${number}" ht="${rowHeight(values, columns)}">${cells.join("")}</row>`;
}

function validationsXml(columns: readonly ColumnFormat[], lastRow: number): string {
  const lists = columns.flatMap(({ choices }, index) => {
    const range = `${columnName(index)}2:${columnName(index)}${Math.max(2, lastRow)}`;
    const formula = `<formula1>"${choices?.join(",")}"</formula1>`;
    return choices ? `<dataValidation type="list" allowBlank="1" sqref="${range}">${formula}</dataValidation>` : [];
  });
  return lists.length > 0 ? `<dataValidations count="${lists.length}">${lists.join("")}</dataValidations>` : "";
}

function sheetXml(columns: readonly ColumnFormat[], rows: readonly (readonly CellValue[])[]): string {
  const range = `A1:${columnName(columns.length - 1)}${rows.length + 1}`;
  const widths = columns.map(
    ({ width }, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${width}" style="${TEXT_STYLE}" customWidth="1"/>`,
  );
  const header = rowXml(
    columns.map(({ heading }) => heading),
    columns,
    1,
    HEADING_STYLE,
  );
  return `<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><dimension ref="${range}"/>
<sheetViews><sheetView tabSelected="1" workbookViewId="0">
<pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/></sheetView></sheetViews>
<cols>${widths.join("")}</cols>
<sheetData>${header}${rows.map((row, index) => rowXml(row, columns, index + 2, TEXT_STYLE)).join("")}</sheetData>
<autoFilter ref="${range}"/>${validationsXml(columns, rows.length + 1)}
<pageSetup orientation="landscape" fitToHeight="0"/></worksheet>`;
}

/** A workbook of one sheet, with a frozen header and first column, filters and wrapped text. */
export function writeXlsx(columns: readonly ColumnFormat[], rows: readonly (readonly CellValue[])[]): Uint8Array {
  const filtered = `${SHEET_NAME}!$A$1:$${columnName(columns.length - 1)}$${rows.length + 1}`;
  const file = new Package();
  const add = (from: string, type: string, name: string, kind: string, xml: string): string => {
    file.add(name, officeType(`spreadsheetml.${kind}`), declaration + xml);
    return file.relate(from, linkTo(type, name));
  };
  const main = "xl/workbook.xml";
  const sheet = add(main, "worksheet", "xl/worksheets/sheet1.xml", "worksheet", sheetXml(columns, rows));
  add(main, "styles", "xl/styles.xml", "styles", STYLES);
  const workbook = `<workbook ${MAIN} xmlns:r="${namespaces.r}"><bookViews><workbookView/></bookViews>
<sheets><sheet name="${SHEET_NAME}" sheetId="1" r:id="${sheet}"/></sheets><definedNames>
<definedName name="_xlnm._FilterDatabase" localSheetId="0" hidden="1">${filtered}</definedName>
<definedName name="_xlnm.Print_Titles" localSheetId="0">${SHEET_NAME}!$1:$1</definedName></definedNames></workbook>`;
  add("", "officeDocument", main, "sheet.main", workbook);
  return file.zip();
}
