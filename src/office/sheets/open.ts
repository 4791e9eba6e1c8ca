import { readRelationships, targetsOfType } from "../../ooxml/relationships.ts";
import { type Archive, compoundKind, isZip, openArchive } from "../../ooxml/zip.ts";
import type { WordDocument } from "../docx/model.ts";
import { readDocx } from "../docx/read.ts";
import { type CsvSheet, readCsv } from "./csv-read.ts";
import type { Workbook } from "./sheet.ts";
import { readXls } from "./xls.ts";
import { readXlsx, type XlsxWorkbook } from "./xlsx-read.ts";

export type TableFile =
  | { readonly format: "csv"; readonly sheet: CsvSheet }
  | { readonly format: "xls"; readonly workbook: Workbook }
  | { readonly format: "xlsx"; readonly workbook: XlsxWorkbook; readonly archive: Archive }
  | { readonly format: "docx"; readonly document: WordDocument };

/** Goes by content, as files get renamed. What is named like an Office file is never taken for text. */
export function openTableFile(bytes: Uint8Array, file: string): TableFile {
  const compound = compoundKind(bytes);
  if (compound === "xls") return { format: "xls", workbook: readXls(bytes, file) };
  if (!compound && !isZip(bytes) && !/\.(xlsx|xlsm|docx?|docm)$/i.test(file)) {
    return { format: "csv", sheet: readCsv(bytes, file) };
  }
  const archive = openArchive(bytes, file);
  const [main = ""] = targetsOfType(readRelationships(archive, ""), "officeDocument");
  if (/^word\/|document\d*\.xml$/i.test(main))
    return { format: "docx", document: readDocx(bytes, file, { revisions: "accept" }) };
  return { format: "xlsx", workbook: readXlsx(archive), archive };
}
