import { refuse } from "../../document/findings.ts";
import { readRelationships, targetsOfType } from "../../ooxml/relationships.ts";
import { child, childrenNamed, readXml, streamChildren, type XmlElement } from "../../ooxml/xml.ts";
import { type Archive, refuseDamaged } from "../../ooxml/zip.ts";
import { once } from "../../support/memoize.ts";
import {
  addRow,
  applyMerges,
  type Cell,
  columnIndex,
  type Merge,
  type Row,
  sheetLabel,
  type Workbook,
} from "./sheet.ts";
import { type CellTables, isTrue, type RichText, readCell, readStyles, richText } from "./xlsx-cells.ts";

export interface XlsxWorkbook extends Workbook {
  /** The part that lists the sheets. */
  readonly part: string;
  readonly sheets: readonly (Workbook["sheets"][number] & { readonly part: string })[];
}

interface Book extends CellTables {
  readonly archive: Archive;
}

const LAST_COLUMN = 16_383;

function readStrings(archive: Archive, part: string | undefined): RichText[] {
  const strings: RichText[] = [];
  if (part) streamChildren(archive, part, "sst", (item) => strings.push(richText(item)));
  return strings;
}

function readRow(book: Book, element: XmlElement, number: number): Row {
  const cells: (Cell | undefined)[] = [];
  let column = -1;
  for (const stored of element.children) {
    column = stored.attributes.r ? columnIndex(stored.attributes.r) : column + 1;
    if (column < 0 || column > LAST_COLUMN) refuseDamaged(book.archive.file, `row ${number} has a cell in no column`);
    const cell = readCell(book, stored);
    if (cell?.text) cells[column] = cell;
  }
  return { number, cells, hidden: isTrue(element.attributes.hidden) };
}

function mergeOf(range: string): Merge {
  const [from = "", to = from] = range.replaceAll("$", "").split(":");
  const rowOf = (reference: string): number => Number(reference.replace(/\D/g, "")) - 1;
  return { top: rowOf(from), left: columnIndex(from), bottom: rowOf(to), right: columnIndex(to) };
}

function readRows(book: Book, part: string): Row[] {
  const { archive } = book;
  const rows: Row[] = [];
  const merges: Merge[] = [];
  let number = 0;
  const found = streamChildren(archive, part, ["sheetData", "mergeCells"], (element) => {
    if (element.name === "mergeCell") merges.push(mergeOf(element.attributes.ref ?? ""));
    if (element.name !== "row") return;
    number = Number(element.attributes.r) || number + 1;
    addRow(rows, readRow(book, element, number), archive.file);
  });
  if (!found) refuseDamaged(archive.file, `its part ${part} is missing`);
  applyMerges(rows, merges);
  return rows;
}

/** A sheet is read when it is asked for: a ballot's workbook repeats its rows on many. */
export function readXlsx(archive: Archive): XlsxWorkbook {
  const [main = "xl/workbook.xml"] = targetsOfType(readRelationships(archive, ""), "officeDocument");
  const root = main.endsWith(".xml") ? readXml(archive, main) : undefined;
  if (root?.name !== "workbook") {
    refuse(
      "file-format",
      "This is neither an Excel workbook nor a Word document. Save it as .xlsx or .docx.",
      archive.file,
    );
  }
  const related = readRelationships(archive, main);
  const book: Book = {
    archive,
    file: archive.file,
    from1904: isTrue(child(root, "workbookPr")?.attributes.date1904),
    strings: once(() => readStrings(archive, targetsOfType(related, "sharedStrings")[0])),
    styles: once(() => readStyles(readXml(archive, targetsOfType(related, "styles")[0]))),
  };
  const sheets = childrenNamed(child(root, "sheets"), "sheet").flatMap(({ attributes }) => {
    const { name = "", state = "visible", "r:id": id = "" } = attributes;
    const { type, target: part } = related.get(id) ?? refuseDamaged(archive.file, `its ${sheetLabel(name)} is missing`);
    const read = once(() => ({ label: sheetLabel(name), rows: readRows(book, part) }));
    return type === "worksheet" ? { name, hidden: state !== "visible", part, read } : [];
  });
  return { part: main, sheets };
}
