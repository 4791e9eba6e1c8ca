import { basename, resolve } from "node:path";
import { auditedFile } from "../ballot/audit/audited.ts";
import { auditRules } from "../ballot/audit/rules/index.ts";
import type { TableChoice } from "../ballot/comments/find/tables.ts";
import { readCommentFile, refuseWithoutTable } from "../ballot/comments/read/file.ts";
import { type Finding, InputError, isError } from "../document/findings.ts";
import { openTableFile } from "../office/sheets/open.ts";
import { readInputFile } from "../ooxml/zip.ts";
import { openProject } from "../project/load.ts";
import { misquoteFindings } from "../take/contribution/misquotes.ts";

export interface AuditOptions extends TableChoice {
  /** A Word document or a comment sheet. */
  readonly file: string;
  /** The project folder. With it, the passages that a Word document quotes are compared with the working draft. */
  readonly project?: string;
}

export interface Audit {
  readonly findings: readonly Finding[];
  /** How many comments, and how many bit tables and figures, were found to check. */
  readonly comments: number;
  readonly bitTables: number;
  /** Why the quotations were not compared with the project, if they were not. */
  readonly note?: string;
}

/** A project that cannot be read, or is another, does not stop the other checks. */
function misquotes(root: string, bytes: Uint8Array, file: string): Pick<Audit, "findings" | "note"> {
  try {
    return { findings: misquoteFindings(openProject(root, { ranges: true }), bytes, file, basename(file)) };
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    return {
      findings: [],
      note: `No quotations were compared with the project. ${thrown.findings.find(isError)?.message}`,
    };
  }
}

/** Checks somebody's submission or comment sheet. It needs no project. */
export function audit({ file, project, ...choice }: AuditOptions): Audit {
  const bytes = readInputFile(file);
  const source = openTableFile(bytes, file);
  const read = readCommentFile(source, file, { ...choice, omitStruck: true });
  const document = source.format === "docx" ? source.document : undefined;
  if (!document) refuseWithoutTable(read, file, choice);
  const audited = auditedFile(file, read, document);
  const quoted = document && project !== undefined ? misquotes(resolve(project), bytes, file) : { findings: [] };
  const findings = [...read.findings, ...auditRules.flatMap((rule) => rule(audited)), ...quoted.findings];
  return { ...quoted, findings, comments: audited.rows.length, bitTables: audited.bitTables.length };
}
