// Finds the comment tables of a document, with the reader of `comments import`.
import { tableLabel } from "../../ballot/comments/find/tables.ts";
import { type CommentFile, readCommentFile } from "../../ballot/comments/read/file.ts";
import type { Finding } from "../../document/findings.ts";
import type { WordBlock, WordDocument } from "../../office/docx/model.ts";
import { tablesOf } from "../../office/sheets/word-table.ts";
import { withChangesAccepted } from "./blocks.ts";
import type { Printed } from "./printed.ts";

export interface CommentTables {
  /** By the block of the body that holds them. */
  readonly rows: ReadonlyMap<WordBlock, CommentFile["rows"]>;
  readonly findings: readonly Finding[];
}

/** They are read with all changes accepted. A table that the draft has is none, whatever its headings. */
export function commentTables(
  word: WordDocument,
  body: readonly WordBlock[],
  file: string,
  printed: Printed,
): CommentTables {
  const settled = body.map((block) => {
    if (block.type !== "table") return [];
    return printed.has(block) && block.rows.length > 1 ? [{ ...block, rows: [] }] : withChangesAccepted([block]);
  });
  const labels = new Map([...tablesOf(settled.flat())].map((table, index) => [table, tableLabel(index)]));
  const read = readCommentFile({ format: "docx", document: { ...word, body: settled.flat() } }, file);
  const rows = body.flatMap((block, index) => {
    const own = [...tablesOf(settled[index] ?? [])].map((table) => labels.get(table));
    const holdsComments = read.tables.some(({ label }) => own.includes(label));
    return holdsComments ? [[block, read.rows.filter(({ at }) => own.includes(at.label))] as const] : [];
  });
  return { rows: new Map(rows), findings: read.findings };
}
