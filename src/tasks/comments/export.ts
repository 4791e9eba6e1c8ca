import { extname } from "node:path";
import { fillWorkbook } from "../../ballot/comments/export/fill-workbook.ts";
import { exportTable } from "../../ballot/comments/export/table.ts";
import type { TableChoice } from "../../ballot/comments/find/tables.ts";
import { filterComments } from "../../ballot/comments/list/filter.ts";
import { refuse } from "../../document/findings.ts";
import { readInputFile } from "../../ooxml/zip.ts";
import type { CommentFilter } from "../../project/ledger/filter.ts";
import type { WrittenFile } from "../document-file.ts";
import { writeOutput } from "../output/single-file.ts";
import { openComments, resolverOf } from "./open.ts";

/** The `TableChoice` describes the workbook of `into`. */
export interface ExportCommentsOptions extends CommentFilter, TableChoice {
  readonly project: string;
  /** An `.xlsx` or `.csv` file. */
  readonly out: string;
  /** The ballot's workbook, of which `out` becomes a copy with the dispositions filled in. */
  readonly into?: string;
}

export interface ExportedComments extends WrittenFile {
  /** Those that were written. */
  readonly cids: readonly string[];
}

export function exportComments({
  project: root,
  out,
  into,
  sheet,
  map,
  mapStatus,
  ...filter
}: ExportCommentsOptions): ExportedComments {
  const project = openComments(root);
  const comments = filterComments(project.comments.values(), filter);
  const format = extname(out).slice(1).toLowerCase();
  if (into === undefined) {
    if (sheet !== undefined || map !== undefined || mapStatus !== undefined)
      refuse("output", "--sheet, --map and --map-status describe the workbook of --into.");
    if (format !== "csv" && format !== "xlsx") refuse("output", "--out must end in .xlsx or .csv.");
    const kept = writeOutput(out, exportTable(comments, format, resolverOf(project)), { project: root });
    return { cids: comments.map(({ cid }) => cid), findings: project.findings, kept };
  }
  // Excel opens a workbook with macros only under its own ending.
  const ending = /\.xlsm$/i.test(into) ? "xlsm" : "xlsx";
  if (format !== ending) refuse("output", `With --into, --out must end in .${ending}.`);
  const known = new Map(comments.map((comment) => [comment.cid, comment]));
  const { bytes, cids, findings } = fillWorkbook(readInputFile(into), into, known, resolverOf(project), {
    sheet,
    map,
    mapStatus,
  });
  const kept = writeOutput(out, bytes, { project: root, inputs: [into] });
  return { cids, findings: [...project.findings, ...findings], kept };
}
