import type { errorAt, Finding, Place } from "../../document/findings.ts";
import { capitalised } from "../../support/capitalised.ts";

export interface RowPlace {
  readonly file: string;
  /** Of the sheet or table; empty in a CSV file. */
  readonly label: string;
  readonly row: number;
}

/** `sheet "PHY", row 7 (CID 145)`. */
export function rowText({ label, row }: Omit<RowPlace, "file">, cid?: string): string {
  return `${label ? `${label}, ` : ""}row ${row}${cid === undefined ? "" : ` (CID ${cid})`}`;
}

/** A sheet's rows serve as its lines. A document has none. */
export const rowPlace = ({ file, label, row }: RowPlace): Place => ({
  file,
  line: label.startsWith("table") ? 0 : row,
});

/** A finding whose message starts with the table, the row and the CID. `report` is `errorAt` or `warningAt`. */
export function rowFinding(
  report: typeof errorAt,
  rule: string,
  at: RowPlace,
  cid: string | undefined,
  message: string,
): Finding {
  return report(rule, `${capitalised(rowText(at, cid))}: ${message}`, rowPlace(at), cid === undefined ? [] : [cid]);
}
