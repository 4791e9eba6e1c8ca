import { type Finding, warningAt } from "../../../document/findings.ts";
import { draftKey } from "../../../project/ledger/matching.ts";
import type { CommentRow } from "../read/row.ts";
import { asWritten } from "../read/row-cells.ts";
import { rowFinding } from "../row-place.ts";

/** The project's name for a draft that a sheet calls `1`, `1.00` or `Draft 1.0`. */
export function draftNamed(written: string, drafts: readonly string[]): string | undefined {
  if (drafts.includes(written)) return written;
  const matches = drafts.filter((draft) => draftKey(draft) === draftKey(written));
  return matches.length === 1 ? matches[0] : undefined;
}

/** Gives a row the project's names for its drafts. An `editedIn` that the ledger would refuse goes to `extra`. */
export function withDrafts(
  row: CommentRow,
  drafts: readonly string[],
  commentedOn: string | undefined,
  findings: Finding[],
): CommentRow {
  const { draft: written, editedIn: edited, status, extra, cid } = row.entry;
  const draft = commentedOn ?? (written && (draftNamed(written, drafts) ?? written));
  if (edited === undefined) return { ...row, entry: { ...row.entry, draft } };
  const isEdited = (status === "accepted" || status === "revised") && !/^n/i.test(extra?.["Edit Status"] ?? "");
  const editedIn = isEdited ? draftNamed(edited, drafts) : undefined;
  if (editedIn) return { ...row, entry: { ...row.entry, draft, editedIn } };
  if (isEdited) {
    const message = `it was edited in "${edited}", which is no draft in the config. Add the draft and import again.`;
    findings.push(rowFinding(warningAt, "unknown-draft", row.at, cid, message));
  }
  return {
    ...row,
    entry: { ...row.entry, draft, editedIn, extra: { ...extra, [asWritten("Edited in Draft")]: edited } },
  };
}
