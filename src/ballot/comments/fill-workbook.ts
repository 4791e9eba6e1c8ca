import { errorAt, type Finding, refuse, refuseErrors, warningAt } from "../../document/findings.ts";
import { openTableFile } from "../../office/sheets/open.ts";
import { sheetLabel } from "../../office/sheets/sheet.ts";
import { checkCellLength } from "../../office/sheets/xlsx-escape.ts";
import { patchXlsx } from "../../office/sheets/xlsx-patch.ts";
import type { Comment } from "../../project/ledger/comment.ts";
import type { Columns } from "./columns.ts";
import { shortList } from "./describe.ts";
import { type Resolver, sameResolution } from "./differences.ts";
import type { TableChoice } from "./find-tables.ts";
import { headingKey } from "./headings.ts";
import { hasCid, recognise } from "./numbering.ts";
import { readCommentFile, refuseWithoutTable } from "./read-file.ts";
import type { CommentRow } from "./read-row.ts";
import { capitalised, rowFinding } from "./row-place.ts";
import { sameText } from "./same-text.ts";
import { statusLetter, withoutStatus } from "./status-words.ts";

export interface Filled {
  readonly bytes: Uint8Array;
  /** The CIDs whose cells were written. */
  readonly cids: string[];
  readonly findings: Finding[];
}

interface Target {
  readonly row: CommentRow;
  readonly comment: Comment;
}

const statusHeading = ({ keys, headings }: Columns): string => headingKey(headings[keys.get("status") ?? -1] ?? "");

/** In the words of the layout: the database has a letter, and repeats the status in the resolution. */
function cellTexts(comment: Comment, columns: Columns, resolve: Resolver): Map<number, string> {
  const { status, cid } = comment;
  const [statusColumn, resolutionColumn] = [columns.keys.get("status"), columns.keys.get("resolution")];
  const isLettered = statusHeading(columns) === "resnstatus";
  const word = columns.own ? capitalised(status) : status.toUpperCase();
  const detail = resolve(comment) ?? "";
  const headed = [word, withoutStatus(detail, status)].filter(Boolean).join(" - ");
  const resolution = isLettered || statusColumn === undefined ? headed : detail;
  checkCellLength(resolution, "The resolution", cid);
  const texts = new Map<number, string>();
  if (statusColumn !== undefined) texts.set(statusColumn, isLettered ? statusLetter(status) : word);
  if (resolutionColumn !== undefined) texts.set(resolutionColumn, resolution);
  return texts;
}

function says({ row, comment }: Target, columns: Columns, resolve: Resolver): boolean {
  const isBlank = comment.resolution === undefined || !columns.keys.has("resolution");
  return (
    row.entry.status === comment.status &&
    (isBlank || sameResolution(comment, { ...row.entry, cid: comment.cid }, resolve(comment)))
  );
}

function findTargets(rows: readonly CommentRow[], known: ReadonlyMap<string, Comment>, findings: Finding[]): Target[] {
  const recognised = recognise(
    rows.filter((row) => !hasCid(row)),
    [...known.values()],
  );
  return rows.flatMap((row) => {
    const comment = known.get(row.entry.cid ?? recognised.get(row) ?? "");
    if (!comment || row.entry.comment === "" || sameText(row.entry.comment, comment.comment))
      return comment ? { row, comment } : [];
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
    return row.entry.status !== old.entry.status || row.entry.resolution !== old.entry.resolution;
  });
  const message = "its disposition would not read back as written, or shares a merged cell with another comment's.";
  refuseErrors(wrong.map(({ at, entry }) => rowFinding(errorAt, "not-filled", at, entry.cid, message)));
}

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
  const { columns, label } = read.tables[0] ?? {};
  const sheet = source.workbook.sheets.find(({ name }) => sheetLabel(name) === label);
  if (!sheet || !(columns?.keys.has("status") || columns?.keys.has("resolution"))) {
    refuse(
      "which-column",
      'There is no column to fill in. Add one headed "Resolution", or name one with --map resolution=HEADING.',
      file,
    );
  }
  const findings: Finding[] = [];
  const targets = findTargets(read.rows, known, findings);
  const due = targets.filter((target) => target.comment.status !== "open" && !says(target, columns, resolve));
  // What goes back to myProject is the group's answer, so it takes approved resolutions only.
  const isHeld = ({ comment }: Target): boolean =>
    statusHeading(columns) === "dispositionstatus" && !comment.motion && !comment.editedIn;
  const written = due.filter((target) => !isHeld(target));
  const texts = written.flatMap(({ row, comment }) =>
    [row.at, ...(row.more ?? [])].map((at) => [at.row, cellTexts(comment, columns, resolve)] as const),
  );
  const bytes = patchXlsx(source.archive, sheet.part, new Map(texts));
  const copy = readCommentFile(openTableFile(bytes, file), file, choice);
  verify(read.rows, copy.rows, written, (target) => says(target, columns, resolve));
  const present = new Set([...targets.map(({ comment }) => comment.cid), ...read.rows.map(({ entry }) => entry.cid)]);
  const cidsOf = (some: readonly Target[]): string[] => some.map(({ comment }) => comment.cid);
  return {
    bytes,
    cids: cidsOf(written),
    findings: [
      ...findings,
      ...listFinding(
        "not-approved",
        "Left out, as no motion has approved the resolution",
        cidsOf(due.filter(isHeld)),
        file,
      ),
      ...listFinding(
        "no-row",
        "The workbook has no row for these CIDs",
        [...known.keys()].filter((cid) => !present.has(cid)),
        file,
      ),
    ],
  };
}
