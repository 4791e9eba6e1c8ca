import { refuse } from "../../document/findings.ts";
import { readRelationships, targetsOfType } from "../../ooxml/relationships.ts";
import { child, childrenNamed, readXml, streamChildren, type XmlElement } from "../../ooxml/xml.ts";
import { type Archive, refuseDamaged } from "../../ooxml/zip.ts";
import { once } from "../../support/memoize.ts";
import { numberCell } from "./number-cell.ts";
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
import { unescapeText } from "./xlsx-escape.ts";

export interface XlsxWorkbook extends Workbook {
  readonly sheets: readonly (Workbook["sheets"][number] & { readonly part: string })[];
}

interface Book {
  readonly archive: Archive;
  readonly from1904: boolean;
  strings(): readonly Cell[];
  /** The number format of each cell style. */
  formats(): readonly (string | number)[];
}

const LAST_COLUMN = 16_383;
const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";

/** Phonetic hints (`rPh`) are not part of the text. */
function richText(item: XmlElement | undefined): Cell {
  let [text, unstruck] = ["", ""];
  for (const part of item?.children ?? []) {
    const holder = part.name === "r" ? child(part, "t") : part;
    if (holder?.name !== "t") continue;
    const piece = unescapeText(holder.text);
    const strike = child(child(part, "rPr"), "strike");
    text += piece;
    if (!strike || !isTrue(strike.attributes.val ?? "1")) unstruck += piece;
  }
  return text.length === unstruck.length ? { text } : { text, unstruck };
}

function readStrings(archive: Archive, part: string | undefined): Cell[] {
  const strings: Cell[] = [];
  if (part) streamChildren(archive, part, "sst", (item) => strings.push(richText(item)));
  return strings;
}

function readFormats(styles: XmlElement | undefined): (string | number)[] {
  const custom = childrenNamed(child(styles, "numFmts"), "numFmt");
  const codes = new Map(custom.map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]));
  const cellStyles = childrenNamed(child(styles, "cellXfs"), "xf");
  return cellStyles.map(({ attributes: { numFmtId = "0" } }) => codes.get(numFmtId) ?? Number(numFmtId));
}

function readCell(book: Book, cell: XmlElement): Cell | undefined {
  const { t: type = "n", s: style = "0", r: reference = "" } = cell.attributes;
  if (type === "inlineStr") return richText(child(cell, "is"));
  const value = child(cell, "v")?.text ?? "";
  if (value === "") {
    const formula = type === "str" && child(cell, "v") ? undefined : child(cell, "f");
    return formula && { text: `=${formula.text}`, kind: "uncomputed" };
  }
  if (type === "s") {
    return (
      book.strings()[Number(value)] ?? refuseDamaged(book.archive.file, `the text of cell ${reference} is missing`)
    );
  }
  if (type === "b") return { text: isTrue(value) ? "TRUE" : "FALSE" };
  if (type === "e" || type === "d") return { text: value, kind: type === "e" ? "error" : "date" };
  if (type !== "n" || !Number.isFinite(Number(value))) return { text: unescapeText(value) };
  return numberCell(Number(value), book.formats()[Number(style)] ?? 0, book.from1904);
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
    from1904: isTrue(child(root, "workbookPr")?.attributes.date1904),
    strings: once(() => readStrings(archive, targetsOfType(related, "sharedStrings")[0])),
    formats: once(() => readFormats(readXml(archive, targetsOfType(related, "styles")[0]))),
  };
  const sheets = childrenNamed(child(root, "sheets"), "sheet").flatMap(({ attributes }) => {
    const { name = "", state = "visible", "r:id": id = "" } = attributes;
    const { type, target: part } = related.get(id) ?? refuseDamaged(archive.file, `its ${sheetLabel(name)} is missing`);
    const read = once(() => ({ label: sheetLabel(name), rows: readRows(book, part) }));
    return type === "worksheet" ? { name, hidden: state !== "visible", part, read } : [];
  });
  return { sheets };
}
