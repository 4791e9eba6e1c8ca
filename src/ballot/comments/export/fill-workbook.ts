import { errorAt, type Finding, refuse, refuseErrors, warningAt } from "../../../document/findings.ts";
import { openTableFile } from "../../../office/sheets/open.ts";
import { sheetLabel } from "../../../office/sheets/sheet.ts";
import { patchXlsx } from "../../../office/sheets/xlsx-patch.ts";
import type { XlsxWorkbook } from "../../../office/sheets/xlsx-read.ts";
import type { Comment } from "../../../project/ledger/comment.ts";
import type { Columns } from "../find/columns.ts";
import type { TableChoice } from "../find/tables.ts";
import { type Resolver, sameResolution } from "../merge/differences.ts";
import { hasCid, recognise } from "../merge/numbering.ts";
import { shortList } from "../message-parts.ts";
import { type CommentFile, readCommentFile, refuseWithoutTable } from "../read/file.ts";
import type { CommentRow } from "../read/row.ts";
import { rowFinding } from "../row-place.ts";
import { sameText } from "../same-text.ts";
import { awaitsApproval, dispositionCells, trackingCells } from "./disposition-cells.ts";

interface Filled {
  readonly bytes: Uint8Array;
  /** The CIDs whose cells were written. */
  readonly cids: string[];
  readonly findings: Finding[];
}

const FILLED_KEYS = ["status", "resolution", "submission", "motion", "editedIn"] as const;

interface Target {
  readonly row: CommentRow;
  readonly comment: Comment;
}

function hasDisposition({ row, comment }: Target, columns: Columns, resolve: Resolver): boolean {
  const isBlank = comment.resolution === undefined || !columns.keys.has("resolution");
  return (
    row.entry.status === comment.status &&
    (isBlank || sameResolution(comment, { ...row.entry, cid: comment.cid }, resolve(comment)))
  );
}

/** By column: what the row lacks of the project's decision. */
function cellsToWrite(target: Target, columns: Columns, resolve: Resolver): Map<number, string> {
  const { row, comment } = target;
  const disposition = hasDisposition(target, columns, resolve) ? [] : dispositionCells(comment, columns, resolve);
  return new Map([...disposition, ...trackingCells(comment, row.entry, columns, resolve)]);
}

function findTargets(rows: readonly CommentRow[], known: ReadonlyMap<string, Comment>, findings: Finding[]): Target[] {
  const recognised = recognise(
    rows.filter((row) => !hasCid(row)),
    [...known.values()],
  );
  return rows.flatMap((row) => {
    const comment = known.get(row.entry.cid ?? recognised.get(row) ?? "");
    if (!comment) return [];
    if (row.entry.comment === "" || sameText(row.entry.comment, comment.comment)) return { row, comment };
    const message = "the project has another comment under this CID, so the row was not filled in.";
    findings.push(rowFinding(warningAt, "other-comment", row.at, comment.cid, message));
    return [];
  });
}

function listFinding(rule: string, message: string, cids: readonly string[], file: string): Finding[] {
  return cids.length > 0 ? [warningAt(rule, `${message}: ${shortList(cids)}.`, file, cids)] : [];
}

/** Reads the copy back. A disposition in a merged cell would not show, or would show for another comment too. */
function verify(
  before: readonly CommentRow[],
  after: readonly CommentRow[],
  written: readonly Target[],
  isRight: (target: Target) => boolean,
): void {
  const comments = new Map(written.map(({ row, comment }) => [row, comment]));
  const wrong = before.filter((old, index) => {
    const [row = old, comment] = [after[index], comments.get(old)];
    if (comment) return !isRight({ row, comment });
    return FILLED_KEYS.some((key) => row.entry[key] !== old.entry[key]);
  });
  const message = "its disposition would not read back as written, or shares a merged cell with another comment's.";
  refuseErrors(wrong.map(({ at, entry }) => rowFinding(errorAt, "not-filled", at, entry.cid, message)));
}

/** The part of the workbook that holds the comments, and its columns. */
function sheetToFill({ sheets }: XlsxWorkbook, read: CommentFile, file: string): { part: string; columns: Columns } {
  const { columns, label } = read.tables[0] ?? {};
  const sheet = sheets.find(({ name }) => sheetLabel(name) === label);
  if (sheet && (columns?.keys.has("status") || columns?.keys.has("resolution"))) return { part: sheet.part, columns };
  const message =
    'There is no column to fill in. Add one headed "Resolution", or name one with --map resolution=HEADING.';
  refuse("which-column", message, file);
}

const cidsOf = (targets: readonly Target[]): string[] => targets.map(({ comment }) => comment.cid);

/** A copy of a ballot's workbook with the project's dispositions. An open comment erases nothing. */
export function fillWorkbook(
  original: Uint8Array,
  file: string,
  known: ReadonlyMap<string, Comment>,
  resolve: Resolver,
  choice: TableChoice,
): Filled {
  const source = openTableFile(original, file);
  if (source.format !== "xlsx")
    refuse("file-format", "--into fills in an .xlsx workbook. Save this file as one.", file);
  const read = readCommentFile(source, file, choice);
  refuseWithoutTable(read, file, choice);
  const { part, columns } = sheetToFill(source.workbook, read, file);

  const findings: Finding[] = [];
  const targets = findTargets(read.rows, known, findings);
  const isUpToDate = (target: Target): boolean => cellsToWrite(target, columns, resolve).size === 0;
  const due = targets.filter((target) => target.comment.status !== "open" && !isUpToDate(target));
  const held = due.filter(({ comment }) => awaitsApproval(comment, columns));
  const written = due.filter(({ comment }) => !awaitsApproval(comment, columns));
  const texts = written.flatMap((target) => {
    const cells = cellsToWrite(target, columns, resolve);
    return [target.row.at, ...(target.row.more ?? [])].map((at) => [at.row, cells] as const);
  });
  const bytes = patchXlsx(source.archive, source.workbook, part, new Map(texts));
  const copy = readCommentFile(openTableFile(bytes, file), file, choice);
  verify(read.rows, copy.rows, written, isUpToDate);

  const present = new Set([...cidsOf(targets), ...read.rows.map(({ entry }) => entry.cid)]);
  const absent = [...known.keys()].filter((cid) => !present.has(cid));
  const leftOut = [
    ...listFinding("not-approved", "Left out, as no motion has approved the resolution", cidsOf(held), file),
    ...listFinding("no-row", "The workbook has no row for these CIDs", absent, file),
  ];
  return { bytes, cids: cidsOf(written), findings: [...findings, ...leftOut] };
}
