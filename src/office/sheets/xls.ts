import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import type { CellObject, WorkBook, WorkSheet } from "@e965/xlsx";
import { MEGABYTE } from "../../document/size-limit.ts";
import { refuseDamaged, refuseEncrypted } from "../../ooxml/zip.ts";
import { numberCell } from "./number-cell.ts";
import { addRow, applyMerges, type Cell, type Row, sheetLabel, type Workbook } from "./sheet.ts";

function cellOf(cell: CellObject | null, from1904: boolean): Cell | undefined {
  if (cell?.v === undefined) return undefined;
  if (cell.t === "e") return { text: cell.w ?? "#VALUE!", kind: "error" };
  // For a built-in date format of another locale, SheetJS gives no format code, but it prints a date or time.
  const format = cell.z ?? (/\d[/:]\d/.test(String(cell.w)) ? "yyyy-mm-dd" : "General");
  if (typeof cell.v === "number") return numberCell(cell.v, format, from1904);
  return { text: typeof cell.v === "boolean" ? String(cell.v).toUpperCase() : String(cell.v) };
}

function rowsOf(sheet: WorkSheet | undefined, from1904: boolean, file: string): Row[] {
  const rows: Row[] = [];
  const data: ((CellObject | null)[] | null)[] = sheet?.["!data"] ?? [];
  for (const [index, stored] of data.entries()) {
    const cells = (stored ?? []).map((cell) => cellOf(cell, from1904));
    addRow(rows, { number: index + 1, cells, hidden: sheet?.["!rows"]?.[index]?.hidden }, file);
  }
  applyMerges(
    rows,
    (sheet?.["!merges"] ?? []).map(({ s, e }) => ({ top: s.r, left: s.c, bottom: e.r, right: e.c })),
  );
  return rows;
}

/** Counts processor time, so that a busy machine does not make a sound file look damaged. */
const WATCHDOG = `
  const seconds = Number(require("worker_threads").workerData);
  setInterval(() => process.cpuUsage().user > seconds * 1e6 && process.kill(process.pid, "SIGKILL"), 100);`;

/** Hidden rows come only with the styles. The answer keeps what `rowsOf` reads. */
const PARSER = `
  new (require("worker_threads").Worker)(${JSON.stringify(WATCHDOG)}, { eval: true, workerData: process.argv[2] }).unref();
  const options = { dense: true, cellNF: true, cellStyles: true, cellFormula: false, cellHTML: false };
  const { SheetNames, Sheets, Workbook } = require(process.argv[1]).read(require("fs").readFileSync(0), options);
  const brief = (_, item) => (item?.t ? { t: item.t, v: item.v, z: item.z, w: item.t === "e" || !item.z ? item.w : undefined } : item);
  process.stdout.write(JSON.stringify({ SheetNames, Sheets, Workbook }, brief));`;

/** In a process of its own: on some damaged files SheetJS never returns, or takes all memory. */
function parse(bytes: Uint8Array, file: string): WorkBook {
  const library = createRequire(import.meta.url).resolve("@e965/xlsx");
  const megabytes = bytes.length / MEGABYTE;
  const heap = `--max-old-space-size=${Math.ceil(256 + 60 * megabytes)}`;
  const seconds = String(2 + 4 * megabytes);
  const { status, stdout, stderr } = spawnSync(process.execPath, [heap, "-e", PARSER, library, seconds], {
    input: bytes,
    encoding: "utf8",
    env: { ...process.env, NODE_OPTIONS: "" },
    maxBuffer: 500 * MEGABYTE,
  });
  if (status === 0) return JSON.parse(stdout);
  if (/^Error: .*(password|encrypt)/im.test(stderr)) refuseEncrypted(file);
  refuseDamaged(file, "its records are broken or cut off");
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
