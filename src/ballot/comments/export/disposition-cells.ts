import { checkCellLength } from "../../../office/sheets/xlsx-escape.ts";
import type { Comment, Entry } from "../../../project/ledger/comment.ts";
import { draftKey } from "../../../project/ledger/matching.ts";
import { capitalised } from "../../../support/capitalised.ts";
import type { Columns } from "../find/columns.ts";
import { headingKey } from "../find/headings.ts";
import { printedSubmission, type Resolver } from "../merge/differences.ts";
import { STATUS_LETTERS, withoutStatus } from "../status-words.ts";

const statusHeading = ({ keys, headings }: Columns): string => headingKey(headings[keys.get("status") ?? -1] ?? "");

/** What goes back to myProject is the group's answer, so it takes approved resolutions only. */
export function awaitsApproval({ motion, editedIn }: Comment, columns: Columns): boolean {
  return statusHeading(columns) === "dispositionstatus" && !motion && !editedIn;
}

/** By column, in the words of the layout: the database has a letter, and repeats the status in the resolution. */
export function dispositionCells(comment: Comment, columns: Columns, resolve: Resolver): Map<number, string> {
  const { status, cid } = comment;
  const [statusColumn, resolutionColumn] = [columns.keys.get("status"), columns.keys.get("resolution")];
  const isLettered = statusHeading(columns) === "resnstatus";
  const word = columns.own ? capitalised(status) : status.toUpperCase();
  const detail = resolve(comment) ?? "";
  const headed = [word, withoutStatus(detail, status)].filter(Boolean).join(" - ");
  const resolution = isLettered || statusColumn === undefined ? headed : detail;
  checkCellLength(resolution, "The resolution", cid);
  const texts = new Map<number, string>();
  if (statusColumn !== undefined) texts.set(statusColumn, isLettered ? STATUS_LETTERS[status] : word);
  if (resolutionColumn !== undefined) texts.set(resolutionColumn, resolution);
  return texts;
}

/** By column: the submission, motion and draft, where the project has a value that the row lacks. */
export function trackingCells(
  comment: Comment,
  row: Pick<Entry, "submission" | "motion" | "editedIn">,
  { keys, own }: Columns,
  resolve: Resolver,
): Map<number, string> {
  const texts = new Map<number, string>();
  const set = (key: keyof typeof row, text: string | undefined): void => {
    const column = keys.get(key);
    if (column !== undefined && text !== undefined && text !== row[key]) texts.set(column, text);
  };
  if (keys.has("submission") && (row.submission === undefined || row.submission !== comment.submission)) {
    set("submission", own ? comment.submission : printedSubmission(comment, resolve));
  }
  set("motion", comment.motion);
  const isSameDraft = row.editedIn && comment.editedIn && draftKey(row.editedIn) === draftKey(comment.editedIn);
  if (!isSameDraft) set("editedIn", comment.editedIn);
  return texts;
}
