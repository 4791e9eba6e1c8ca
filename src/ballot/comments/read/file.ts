import { errorAt, type Finding, InputError, refuse } from "../../../document/findings.ts";
import type { TableFile } from "../../../office/sheets/open.ts";
import { columnName } from "../../../office/sheets/sheet.ts";
import { capitalised } from "../../../support/capitalised.ts";
import { didYouMean } from "../../../support/suggest.ts";
import { checkMap, mappedColumn, withoutKey } from "../find/columns.ts";
import { type CommentTable, findTables, type TableChoice } from "../find/tables.ts";
import { shortList } from "../message-parts.ts";
import { ownWordsOf } from "../status-words.ts";
import type { CommentRow } from "./row.ts";
import { joinResolutions } from "./several-resolutions.ts";
import { keptColumns, type ReadTable, readTable } from "./table.ts";

export interface CommentFile {
  readonly tables: readonly ReadTable[];
  /** In the order of the file. A CID may stand more than once. */
  readonly rows: readonly CommentRow[];
  readonly findings: readonly Finding[];
}

interface ReadChoice extends TableChoice {
  /** The rows are to be numbered, so a column that only looks like CIDs, such as "No.", holds none. */
  readonly numbered?: boolean;
  /** Leaves struck-through words out, instead of marking them. */
  readonly omitStruck?: boolean;
}

/** The keys that must not be taken from the wrong column. For the others, the first column is as good a guess as any. */
const ESSENTIAL_KEYS = ["cid", "comment", "proposed", "status", "resolution"] as const;

function columnFindings({ label, columns, header }: CommentTable, { map = {} }: TableChoice, file: string): Finding[] {
  const { headings, ties } = columns;
  const where = label ? `${capitalised(label)}: ` : "";
  const missing = Object.values(map).filter(
    (name) => name !== "" && header !== "--map" && mappedColumn(name, headings) === undefined,
  );
  const tied = ESSENTIAL_KEYS.flatMap((key) => {
    const candidates = ties.get(key);
    if (!candidates) return [];
    const names = candidates.map((column) => `"${headings[column]}" (column ${columnName(column)})`).join(" and ");
    return `${names} could both hold "${key}". Choose one, as in --map ${key}=${columnName(candidates[0])}.`;
  });
  const absent = missing.map((name) => `--map names "${name}", which is no heading.${didYouMean(name, headings)}`);
  return [...absent, ...tied].map((message) => errorAt("which-column", where + message, file));
}

function joinedRows({ columns, rows, comments }: ReadTable): readonly CommentRow[] {
  const column = columns.keys.get("cid");
  if (column === undefined || columns.own) return comments;
  const covered = new Set(rows.filter(({ cells }) => cells[column]?.covered === "below").map(({ number }) => number));
  return joinResolutions(comments, ({ at }) => covered.has(at.row));
}

/** The comments of any file. It has no tables if it holds none. */
export function readCommentFile(source: TableFile, file: string, choice: ReadChoice = {}): CommentFile {
  const { map = {}, mapStatus = {}, omitStruck = false } = choice;
  checkMap(map);
  const options = { ownWords: ownWordsOf(mapStatus), omitStruck, isCsv: source.format === "csv" };
  const found = findTables(source, choice, file).map((table) =>
    choice.numbered && table.columns.hinted.has("cid")
      ? { ...table, columns: withoutKey(table.columns, "cid") }
      : table,
  );
  const findings = found.flatMap((table) => columnFindings(table, choice, file));
  if (findings.length > 0) throw new InputError(findings);
  const tables = found.map((table) => readTable(table, file, options, findings));
  return { tables, rows: tables.flatMap(joinedRows), findings };
}

export function refuseWithoutTable({ tables }: CommentFile, file: string, { map = {} }: TableChoice = {}): void {
  if (tables.length > 0) return;
  const asked = map.comment ? `"${map.comment}"` : '"Comment" beside others such as "CID" or "Proposed Change"';
  const message = `No table of comments was found: no row has the heading ${asked}. If the columns have other names, import with --map comment=HEADING.`;
  refuse("no-comments", message, file);
}

/** A file without a column of comments can update known ones, but new ones would be empty. */
export function refuseWithoutComments(
  { tables, rows }: CommentFile,
  known: ReadonlyMap<string, unknown>,
  file: string,
  { map = {} }: TableChoice,
): void {
  if ("comment" in map || tables.some(({ columns }) => columns.keys.has("comment"))) return;
  if (rows.every(({ entry: { cid } }) => cid !== undefined && known.has(cid))) return;
  const unused = new Set(tables.flatMap(keptColumns));
  const hint = unused.size > 0 ? ` The columns without a key are ${shortList([...unused])}.` : "";
  const message = `Which column holds the comments? No heading says so.${hint} Name it with --map comment=HEADING, or import without comment text with --map comment=.`;
  refuse("which-column", message, file);
}
