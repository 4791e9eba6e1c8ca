import type { CellObject, WorkBook, WorkSheet } from "@e965/xlsx";
import { messageOf } from "../../document/findings.ts";
import { refuseDamaged, refuseEncrypted } from "../zip.ts";
import { addRow, applyMerges, type Cell, type Row, sheetLabel, type Workbook } from "./sheet.ts";
import { numberCell, sheetJs } from "./sheetjs.ts";

function cellOf(cell: CellObject | undefined, from1904: boolean): Cell | undefined {
  if (cell?.v === undefined) return undefined;
  if (cell.t === "e") return { text: cell.w ?? "#VALUE!", kind: "error" };
  if (typeof cell.v === "number") return numberCell(cell.v, cell.z ?? 0, from1904);
  return { text: typeof cell.v === "boolean" ? String(cell.v).toUpperCase() : String(cell.v) };
}

function rowsOf(sheet: WorkSheet | undefined, from1904: boolean, file: string): Row[] {
  const rows: Row[] = [];
  const data: (CellObject[] | undefined)[] = sheet?.["!data"] ?? [];
  for (const [index, stored] of data.entries()) {
    const cells = Array.from(stored ?? [], (cell) => cellOf(cell, from1904));
    addRow(rows, { number: index + 1, cells, hidden: sheet?.["!rows"]?.[index]?.hidden }, file);
  }
  applyMerges(
    rows,
    (sheet?.["!merges"] ?? []).map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c })),
  );
  return rows;
}

function parse(bytes: Uint8Array, file: string): WorkBook {
  try {
    // Hidden rows come only with the styles.
    return sheetJs().read(bytes, { dense: true, cellNF: true, cellStyles: true, cellFormula: false, cellHTML: false });
  } catch (thrown) {
    if (/password|encrypt/i.test(messageOf(thrown))) refuseEncrypted(file);
    refuseDamaged(file, "its records are broken or cut off");
  }
}

/** Reads an Excel 97-2003 workbook. */
export function readXls(bytes: Uint8Array, file: string): Workbook {
  const { SheetNames, Sheets, Workbook } = parse(bytes, file);
  const from1904 = Workbook?.WBProps?.date1904 === true;
  return {
    sheets: SheetNames.map((name, index) => ({
      name,
      hidden: Boolean(Workbook?.Sheets?.[index]?.Hidden),
      read: () => ({ label: sheetLabel(name), rows: rowsOf(Sheets[name], from1904, file) }),
    })),
  };
}
