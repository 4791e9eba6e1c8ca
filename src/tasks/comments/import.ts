import { parse } from "node:path";
import type { TableChoice } from "../../ballot/comments/find/tables.ts";
import { isMappedOnlyIn } from "../../ballot/comments/merge/differences.ts";
import { draftNamed, withDrafts } from "../../ballot/comments/merge/drafts.ts";
import { hasCid, numberRows } from "../../ballot/comments/merge/numbering.ts";
import { distinctRows, mergeRows } from "../../ballot/comments/merge/rows.ts";
import { describeReading } from "../../ballot/comments/read/describe.ts";
import { doubtFindings } from "../../ballot/comments/read/doubts.ts";
import { readCommentFile, refuseWithoutComments, refuseWithoutTable } from "../../ballot/comments/read/file.ts";
import type { CommentRow, NumberedRow } from "../../ballot/comments/read/row.ts";
import { rowFinding } from "../../ballot/comments/row-place.ts";
import { errorAt, type Finding, refuseErrors, warningAt } from "../../document/findings.ts";
import { type Applied, applyPlan } from "../../edit/apply.ts";
import { ledgerChanges } from "../../edit/ledger/plan.ts";
import { openTableFile } from "../../office/sheets/open.ts";
import { readInputFile } from "../../ooxml/zip.ts";
import type { ProjectComments } from "../../project/load-comments.ts";
import type { Progress } from "../../support/progress.ts";
import { didYouMean } from "../../support/suggest.ts";
import { openComments, resolverOf } from "./open.ts";

export interface ImportCommentsOptions extends TableChoice {
  readonly project: string;
  /** A CSV, XLSX, XLS or DOCX file. */
  readonly file: string;
  /** The draft commented on. */
  readonly draft?: string;
  /** The CID of the first row that has none. */
  readonly firstCid?: number;
  /** Who wins a conflict. Without it, a conflict is an error. */
  readonly prefer?: "file" | "project";
  readonly dryRun?: boolean;
  readonly progress?: Progress;
}

export interface ImportedComments extends Applied {
  readonly added: readonly string[];
  readonly updated: readonly string[];
  readonly unchanged: readonly string[];
  /** What was read, skipped and assumed. */
  readonly notes: readonly string[];
  readonly findings: readonly Finding[];
}

interface Report {
  readonly notes: string[];
  readonly findings: Finding[];
}

function drafted(
  rows: readonly CommentRow[],
  { config }: ProjectComments,
  typed: string | undefined,
  report: Report,
): CommentRow[] {
  const drafts = config.drafts.map(({ name }) => name);
  const draft = typed && (draftNamed(typed, drafts) ?? typed);
  if (draft && !drafts.includes(draft)) {
    report.findings.push(
      warningAt("unknown-draft", `"${draft}" is no draft in the config.${didYouMean(draft, drafts)}`, undefined),
    );
  }
  return rows.map((row) => withDrafts(row, drafts, draft || undefined, report.findings));
}

function numbered(
  rows: readonly CommentRow[],
  project: ProjectComments,
  first: number | undefined,
  report: Report,
): NumberedRow[] {
  const { rows: all, given } = numberRows(rows, [...project.comments.values()], first);
  const fresh = new Set(given);
  if (first === undefined && rows.some(hasCid)) {
    const message = "there is no CID. Give the row one, or have such rows numbered with --first-cid.";
    const blank = all.filter(({ entry }) => fresh.has(entry.cid));
    refuseErrors(blank.map(({ at }) => rowFinding(errorAt, "no-cid", at, undefined, message)));
  }
  if (given.length > 0) {
    const how = first === undefined ? ", after the highest in the project; --first-cid sets another start" : "";
    report.notes.push(`Numbered the rows without a CID from ${given[0]} to ${given.at(-1)}${how}.`);
  } else if (first !== undefined) report.notes.push("--first-cid was not needed: every comment has its CID.");
  return all;
}

/** In a function of its own, so that the cells of a large sheet are freed before the ledgers are written. */
function readRows(
  { file, firstCid, sheet, map, mapStatus }: ImportCommentsOptions,
  { comments }: ProjectComments,
): Report & { rows: readonly CommentRow[]; isDocument: boolean } {
  const source = openTableFile(readInputFile(file), file);
  const read = readCommentFile(source, file, { sheet, map, mapStatus, numbered: firstCid !== undefined });
  refuseWithoutTable(read, file, { map });
  refuseErrors(read.findings);
  refuseWithoutComments(read, comments, file, { map });
  const doubtful = read.rows.filter(({ doubt, entry }) => {
    const ours = entry.cid === undefined ? undefined : comments.get(entry.cid);
    return doubt && !(ours && isMappedOnlyIn(ours, { status: "open", statusAsWritten: doubt.words }));
  });
  const doubts = doubtFindings(doubtful, warningAt, ", so the comment counts as open");
  const notes = describeReading(source, read);
  return { rows: read.rows, notes, findings: [...read.findings, ...doubts], isDocument: source.format === "docx" };
}

/** Merges a comment file into the project's ledgers: all of it, or nothing. */
export function importComments(options: ImportCommentsOptions): ImportedComments {
  const { file, draft, firstCid, prefer, dryRun, progress } = options;
  const project = openComments(options.project);
  progress?.("Reading the comments", 0, 3);
  const { rows: read, isDocument, ...report } = readRows(options, project);
  progress?.("Merging", 1, 3);
  const rows = numbered(drafted(read, project, draft, report), project, firstCid, report);
  const merge = mergeRows(
    distinctRows(rows, isDocument, report.findings),
    project.comments,
    resolverOf(project),
    prefer,
  );
  const findings = [...project.findings, ...report.findings, ...merge.findings];
  if (findings.some(({ rule }) => rule === "conflict")) {
    const message = "Nothing was written. Mend the conflicts, or choose a side with --prefer file or --prefer project.";
    refuseErrors([...findings.filter(({ rule }) => rule !== "changed-value"), errorAt("conflict", message, undefined)]);
  }
  refuseErrors(findings);
  if (merge.added.some((entry) => entry.draft === undefined)) {
    report.notes.push("The draft commented on is not recorded; --draft names it.");
  }
  progress?.("Writing the ledger", 2, 3);
  const changes = ledgerChanges(project, merge.changes, { entries: merge.added, name: parse(file).name });
  return {
    ...applyPlan({ root: options.project, title: "comments import", changes }, { dryRun }),
    added: merge.added.map(({ cid }) => cid),
    updated: [...merge.changes.keys()],
    unchanged: merge.unchanged,
    notes: report.notes,
    findings,
  };
}
