import type { Cell } from "../../../office/sheets/sheet.ts";

export interface Position {
  readonly page?: number;
  readonly line?: number;
  /** The cell says more than these numbers, or something else. */
  readonly lossy?: boolean;
  /** The one digit after the point, which may have lost a zero: 780.1 is line 1 or line 10. */
  readonly tenth?: number;
}

const NOTHING = /^(|[-–—]+|n\/?a|none)$/i;
const PAGE_LINE = /^(?:p(?:age|g|p)?\.? ?)?(\d{1,6})(?:(\s*[.,:/;]?\s*(?:l(?:ine|n)?s?\.? ?)?)(\d{1,4}))?(.*)$/is;

export const isNothing = (text: string): boolean => NOTHING.test(text);

/** A number is page + line/100; text is `780.10`, `143, 50` or `P114 L6`. */
export function readPage(cell: Cell | undefined): Position {
  const text = cell?.text.trim() ?? "";
  if (isNothing(text)) return {};
  if (cell?.kind) return { lossy: true };
  if (cell?.number !== undefined) {
    const hundredths = Math.round(cell.number * 100);
    if (hundredths < 0 || hundredths > 1e9 || Math.abs(hundredths - cell.number * 100) > 1e-4) return { lossy: true };
    return { page: Math.floor(hundredths / 100), line: hundredths % 100 || undefined };
  }
  const [, page, separator, line = "", rest] = PAGE_LINE.exec(text) ?? [];
  // 1,234 may be a page alone, and 9.3.1 is a clause.
  if (page === undefined || /^\d,\d{3}$|^\d+\.\d+\.\d/.test(text) || separator === "") return { lossy: true };
  const found = { page: Number(page), lossy: rest !== "" };
  if (/^[.,][1-9]$/.test(separator + line)) return { ...found, tenth: Number(line) };
  return { ...found, line: Number(line) || undefined };
}

/** The first line of `12`, `L12` or `12-15`. */
export function readLine(cell: Cell | undefined): Position {
  const text = cell?.text.trim() ?? "";
  if (isNothing(text)) return {};
  const [, line, rest] = /^(?:l(?:ine|n)?s?\.? ?)?(\d{1,6})(?:[.,]0+$)?(.*)$/is.exec(text) ?? [];
  if (line === undefined || cell?.kind) return { lossy: true };
  return { line: Number(line) || undefined, lossy: rest !== "" };
}
