// A file as the audit's rules see it.

import type { errorAt, Finding } from "../../document/findings.ts";
import type { WordBlock, WordDocument, WordTable } from "../../office/docx/model.ts";
import { blocksText, cellText, paragraphText } from "../../office/docx/text.ts";
import { tablesOf, withoutStruck } from "../../office/sheets/word-table.ts";
import { capitalised } from "../../support/capitalised.ts";
import { squeezed } from "../../support/squeezed.ts";
import { tableLabel } from "../comments/find/tables.ts";
import { excerpt } from "../comments/message-parts.ts";
import type { CommentFile } from "../comments/read/file.ts";
import type { CommentRow } from "../comments/read/row.ts";
import { rowText } from "../comments/row-place.ts";
import { type BitTable, bitTablesOf } from "./bit-tables.ts";
import { taggedCids } from "./tags.ts";

/** A line of a paragraph or of a cell, outside the comment tables and without struck text. */
export interface Passage {
  readonly text: string;
  /** As messages name its place. */
  readonly where: string;
  readonly kind: "paragraph" | "heading" | "cell" | "margin";
  /** The label of the table that it stands in, or of the last before it. */
  readonly table?: string;
}

export interface Audited {
  readonly file: string;
  readonly isDocument: boolean;
  readonly rows: readonly CommentRow[];
  /** In reading order; those of the page headers and footers come last. */
  readonly passages: readonly Passage[];
  readonly bitTables: readonly BitTable[];
}

export type AuditRule = (audited: Audited) => Finding[];

/** A finding whose message starts with the passage's place. `report` is `errorAt` or `warningAt`. */
export function passageFinding(
  report: typeof errorAt,
  rule: string,
  { file }: Audited,
  passage: Passage,
  message: string,
  cids = taggedCids(passage.text),
): Finding {
  return report(rule, `${capitalised(passage.where)}: ${message}`, file, cids);
}

function linesOf(text: string): string[] {
  return text.split("\n").map(squeezed).filter(Boolean);
}

function cellPassages({ rows }: WordTable, label: string): Passage[] {
  return rows.flatMap(({ cells }, index) => {
    const where = rowText({ label, row: index + 1 });
    return cells
      .flatMap((cell) => linesOf(cellText(cell)))
      .map((text): Passage => ({ text, where, kind: "cell", table: label }));
  });
}

function bodyPassages(
  body: readonly WordBlock[],
  labels: ReadonlyMap<WordTable, string>,
  skipped: ReadonlySet<string | undefined>,
): Passage[] {
  let table: string | undefined;
  return body.flatMap((block) => {
    if (block.type === "table") {
      table = labels.get(block);
      const holdsComments = [...tablesOf([block])].some((inner) => skipped.has(labels.get(inner)));
      return holdsComments || table === undefined ? [] : cellPassages(block, table);
    }
    const kind = block.outline ? "heading" : "paragraph";
    return linesOf(paragraphText(block)).map(
      (text): Passage => ({ text, where: `the ${kind} "${excerpt(text)}"`, kind, table }),
    );
  });
}

function documentParts(
  { body, headers, footers }: WordDocument,
  read: CommentFile,
): Pick<Audited, "passages" | "bitTables"> {
  const standing = withoutStruck(body);
  const labels = new Map([...tablesOf(standing)].map((table, index) => [table, tableLabel(index)]));
  const commentTables = new Set(read.tables.map(({ label }) => label));
  const margin = (blocks: readonly WordBlock[], where: string): Passage[] =>
    [...new Set(linesOf(blocksText(blocks)))].map((text) => ({ text, where, kind: "margin" }));
  const bitTables = bitTablesOf(standing, new Map([...labels].filter(([, label]) => !commentTables.has(label))));
  const passages = [
    ...bodyPassages(standing, labels, commentTables),
    ...margin(headers, "the page header"),
    ...margin(footers, "the page footer"),
  ];
  return { passages, bitTables };
}

export function auditedFile(file: string, read: CommentFile, document: WordDocument | undefined): Audited {
  const parts = document ? documentParts(document, read) : { passages: [], bitTables: [] };
  return { file, isDocument: document !== undefined, rows: read.rows, ...parts };
}
