import { auditedFile } from "../ballot/audit/audited.ts";
import { auditRules } from "../ballot/audit/rules/index.ts";
import type { TableChoice } from "../ballot/comments/find/tables.ts";
import { readCommentFile, refuseWithoutTable } from "../ballot/comments/read/file.ts";
import type { Finding } from "../document/findings.ts";
import { openTableFile } from "../office/sheets/open.ts";
import { readInputFile } from "../ooxml/zip.ts";

export interface AuditOptions extends TableChoice {
  /** A Word document or a comment sheet. */
  readonly file: string;
}

export interface Audit {
  readonly findings: readonly Finding[];
  /** How many comments, and how many bit tables and figures, were found to check. */
  readonly comments: number;
  readonly bitTables: number;
}

/** Checks somebody's submission or comment sheet. It needs no project. */
export function audit({ file, ...choice }: AuditOptions): Audit {
  const source = openTableFile(readInputFile(file), file);
  const read = readCommentFile(source, file, { ...choice, omitStruck: true });
  const document = source.format === "docx" ? source.document : undefined;
  if (!document) refuseWithoutTable(read, file, choice);
  const audited = auditedFile(file, read, document);
  const findings = [...read.findings, ...auditRules.flatMap((rule) => rule(audited))];
  return { findings, comments: audited.rows.length, bitTables: audited.bitTables.length };
}
