import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import type { CellObject, WorkBook, WorkSheet } from "@e965/xlsx";
import { MEGABYTE } from "../../document/size-limit.ts";
import { refuseDamaged, refuseEncrypted } from "../../ooxml/zip.ts";
import { numberCell } from "./number-cell.ts";
import { addRow, applyMerges, type Cell, type Row, sheetLabel, type Workbook } from "./sheet.ts";
import { cellOfRuns } from "./struck-text.ts";
import { cellKey, readStrikes, type StrikeRun, type Strikes } from "./xls-strikes.ts";

function cellOf(cell: CellObject | null, from1904: boolean): Cell | undefined {
  if (cell?.v === undefined) return undefined;
  if (cell.t === "e") return { text: cell.w ?? "#VALUE!", kind: "error" };
  // For a built-in date format of another locale, SheetJS gives no format code, but it prints a date or time.
  const format = cell.z ?? (/\d[/:]\d/.test(String(cell.w)) ? "yyyy-mm-dd" : "General");
  if (typeof cell.v === "number") return numberCell(cell.v, format, from1904);
  return { text: typeof cell.v === "boolean" ? String(cell.v).toUpperCase() : String(cell.v) };
}

function withStrikes(cell: Cell | undefined, runs: readonly StrikeRun[] | undefined): Cell | undefined {
  if (!cell || !runs) return cell;
  const texts = runs.map(({ start, struck }, index) => ({
    text: cell.text.slice(start, runs[index + 1]?.start),
    struck,
  }));
  return { ...cell, ...cellOfRuns(texts) };
}

function rowsOf(sheet: WorkSheet | undefined, strikes: Strikes | undefined, from1904: boolean, file: string): Row[] {
  const rows: Row[] = [];
  const data: ((CellObject | null)[] | null)[] = sheet?.["!data"] ?? [];
  for (const [index, stored] of data.entries()) {
    const cells = (stored ?? []).map((cell, column) =>
      withStrikes(cellOf(cell, from1904), strikes?.get(cellKey(index, column))),
    );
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

/** Hidden rows come only with the styles. The answer keeps what `rowsOf` reads, and the records for `readStrikes`. */
const PARSER = `
  new (require("worker_threads").Worker)(${JSON.stringify(WATCHDOG)}, { eval: true, workerData: process.argv[2] }).unref();
  const options = { dense: true, cellNF: true, cellStyles: true, cellFormula: false, cellHTML: false, bookFiles: true };
  const { read, CFB } = require(process.argv[1]);
  const { SheetNames, Sheets, Workbook, cfb } = read(require("fs").readFileSync(0), options);
  const stream = Buffer.from((cfb?.FullPaths && CFB.find(cfb, "/Workbook")?.content) || []).toString("base64");
  const brief = (_, item) => (item?.t ? { t: item.t, v: item.v, z: item.z, w: item.t === "e" || !item.z ? item.w : undefined } : item);
  process.stdout.write(JSON.stringify({ SheetNames, Sheets, Workbook, stream }, brief));`;

const BROKEN = "its records are broken or cut off";

/** In a process of its own: on some damaged files SheetJS never returns, or takes all memory. */
function parse(bytes: Uint8Array, file: string): WorkBook & { stream: string } {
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
  refuseDamaged(file, BROKEN);
}

function strikesIn(stream: string, file: string): Strikes[] {
  try {
    return readStrikes(Buffer.from(stream, "base64"));
  } catch (thrown) {
    if (thrown instanceof RangeError) refuseDamaged(file, BROKEN);
    throw thrown;
  }
}

/** Reads an Excel 97-2003 workbook. */
export function readXls(bytes: Uint8Array, file: string): Workbook {
  const { SheetNames, Sheets, Workbook, stream } = parse(bytes, file);
  const strikes = strikesIn(stream, file);
  const from1904 = Workbook?.WBProps?.date1904 === true;
  return {
    sheets: SheetNames.map((name, index) => ({
      name,
      hidden: Boolean(Workbook?.Sheets?.[index]?.Hidden),
      read: () => ({ label: sheetLabel(name), rows: rowsOf(Sheets[name], strikes[index], from1904, file) }),
    })),
  };
}
