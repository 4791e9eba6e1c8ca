import { writeCsv } from "../../../office/sheets/csv-write.ts";
import type { CellValue } from "../../../office/sheets/sheet.ts";
import { checkCellLength } from "../../../office/sheets/xlsx-escape.ts";
import { type ColumnFormat, writeXlsx } from "../../../office/sheets/xlsx-write.ts";
import { type Comment, STATUSES } from "../../../project/ledger/comment.ts";
import type { ScalarKey } from "../../../project/ledger/keys.ts";
import { capitalised } from "../../../support/capitalised.ts";
import { printedSubmission, type Resolver } from "../merge/differences.ts";
import { CITED_HEADING, OWN_COLUMNS, OWN_KEYS, SUBMISSION_PLACEHOLDER } from "../own-layout.ts";

interface ExportColumn extends ColumnFormat {
  value(entry: Comment): CellValue;
}

const EXTRA_WIDTH = 18;

/** What the placeholder in the comment's resolution prints as, unless the resolution holds these words anyway. */
function citedIn(comment: Comment, resolve: Resolver): string | undefined {
  if (!comment.resolution?.includes(SUBMISSION_PLACEHOLDER)) return undefined;
  const cited = printedSubmission(comment, resolve);
  return cited && !comment.resolution.includes(cited) ? cited : undefined;
}

function keyValue(entry: Comment, key: ScalarKey): CellValue {
  const value = entry[key];
  if (typeof value === "boolean") return value ? "Yes" : "No";
  // A number sorts as one in Excel.
  if (key === "cid" && /^\d{1,11}$/.test(entry.cid)) return Number(value);
  if (key !== "status") return value;
  // Beside an empty status, an import reads the resolution's first word, as one typed there is meant.
  return entry.status === "open" && !entry.resolution ? undefined : capitalised(entry.status);
}

function exportColumns(entries: readonly Comment[], resolve: Resolver): ExportColumn[] {
  // Most ballots have no rival proposals, and no need of that column.
  const keys = OWN_KEYS.filter((key) => key !== "picked" || entries.some(({ picked }) => picked !== undefined));
  const keyed = keys.map((key) => ({
    ...OWN_COLUMNS[key],
    choices: key === "status" ? STATUSES.map(capitalised) : undefined,
    value: key === "resolution" ? resolve : (entry: Comment): CellValue => keyValue(entry, key),
  }));
  const cited = entries.some((entry) => citedIn(entry, resolve))
    ? [{ heading: CITED_HEADING, width: EXTRA_WIDTH, value: (entry: Comment): CellValue => citedIn(entry, resolve) }]
    : [];
  const headings = new Set(entries.flatMap(({ extra = {} }) => Object.keys(extra)));
  const extras = [...headings].map((heading) => ({
    heading,
    width: EXTRA_WIDTH,
    value: ({ extra = {} }: Comment): CellValue => (Object.hasOwn(extra, heading) ? extra[heading] : undefined),
  }));
  return [...keyed, ...cited, ...extras];
}

export function exportTable(entries: readonly Comment[], format: "csv" | "xlsx", resolve: Resolver): Uint8Array {
  const columns = exportColumns(entries, resolve);
  const rows = entries.map((entry) =>
    columns.map(({ heading, value }) => {
      const cell = value(entry);
      if (format === "xlsx" && typeof cell === "string") checkCellLength(cell, `"${heading}"`, entry.cid);
      return cell;
    }),
  );
  return format === "csv" ? writeCsv([columns.map(({ heading }) => heading), ...rows]) : writeXlsx(columns, rows);
}
