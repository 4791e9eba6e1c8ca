import type { CellValue } from "./sheet.ts";

/** What a spreadsheet would run as a formula, also after any apostrophes, so that the guard can be undone exactly. */
const FORMULA = /^'*[=+\-@\t\r]/;

export function unguard(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

function field(value: CellValue): string {
  const text = String(value ?? "");
  const guarded = FORMULA.test(text) ? `'${text}` : text;
  return /[",;|\t\r\n]|^\s|\s$/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** With the byte order mark by which Excel knows UTF-8. */
export function writeCsv(rows: readonly (readonly CellValue[])[]): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(`\uFEFF${rows.map((row) => `${row.map(field).join(",")}\r\n`).join("")}`);
}
