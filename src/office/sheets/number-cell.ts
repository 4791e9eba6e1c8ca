import type * as SheetJs from "@e965/xlsx";
import { lazyLibrary } from "../../support/lazy.ts";
import type { Cell } from "./sheet.ts";

const sheetJs = lazyLibrary<typeof SheetJs>("@e965/xlsx");

/** Excel keeps 15 digits, which hides binary noise such as 112.03999999999999. */
const general = (number: number): Cell => ({ text: String(Number(number.toPrecision(15))), number });

/** The built-in date and time formats of East Asian and Thai Excel (ECMA-376 Part 1, 18.8.30). SheetJS lists none. */
const isLocalDate = (id: number): boolean => (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);

/** A number as its format shows it; a date in ISO form. `format` is a code such as `0.00`, or a built-in one's id. */
export function numberCell(number: number, format: string | number, from1904: boolean): Cell {
  if (format === 0 || /^(general|@)$/i.test(String(format))) return general(number);
  const { SSF } = sheetJs();
  const builtIn = (id: number): string => (isLocalDate(id) ? "yyyy-mm-dd" : (SSF.get_table()[id] ?? "General"));
  const code = typeof format === "number" ? builtIn(format) : format;
  try {
    if (!SSF.is_date(code)) return { text: SSF.format(code, number).trim(), number };
    const iso = Number.isInteger(number) ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm:ss";
    return { text: SSF.format(iso, number, { date1904: from1904 }) || String(number), kind: "date" };
  } catch {
    return general(number);
  }
}
