import { extname } from "node:path";
import { fillWorkbook } from "../../ballot/comments/export/fill-workbook.ts";
import { exportTable } from "../../ballot/comments/export/table.ts";
import { type CommentFilter, filterComments } from "../../ballot/comments/list/filter.ts";
import { type Finding, refuse } from "../../document/findings.ts";
import { readInputFile } from "../../ooxml/zip.ts";
import { writeOutput } from "../output/single-file.ts";
import { openComments, resolverOf } from "./open.ts";

export interface ExportCommentsOptions extends CommentFilter {
  readonly project: string;
  /** An `.xlsx` or `.csv` file. */
  readonly out: string;
  /** The ballot's workbook, of which `out` becomes a copy with the dispositions filled in. */
  readonly into?: string;
  /** The sheet and the columns of `into`, as for an import. */
  readonly sheet?: string;
  readonly map?: Readonly<Record<string, string>>;
}

export interface ExportedComments {
  /** Those that were written. */
  readonly cids: readonly string[];
  readonly findings: readonly Finding[];
}

export function exportComments({
  project: root,
  out,
  into,
  sheet,
  map,
  ...filter
}: ExportCommentsOptions): ExportedComments {
  const project = openComments(root);
  const comments = filterComments(project.comments.values(), filter);
  const format = extname(out).slice(1).toLowerCase();
  if (into === undefined) {
    if (sheet !== undefined || map !== undefined)
      refuse("output", "--sheet and --map describe the workbook of --into.");
    if (format !== "csv" && format !== "xlsx") refuse("output", "--out must end in .xlsx or .csv.");
    writeOutput(out, exportTable(comments, format, resolverOf(project)), { project: root });
    return { cids: comments.map(({ cid }) => cid), findings: project.findings };
  }
  // Excel opens a workbook with macros only under its own ending.
  const ending = /\.xlsm$/i.test(into) ? "xlsm" : "xlsx";
  if (format !== ending) refuse("output", `With --into, --out must end in .${ending}.`);
  const known = new Map(comments.map((comment) => [comment.cid, comment]));
  const { bytes, cids, findings } = fillWorkbook(readInputFile(into), into, known, resolverOf(project), { sheet, map });
  writeOutput(out, bytes, { project: root, inputs: [into] });
  return { cids, findings: [...project.findings, ...findings] };
}
