import { normalCid } from "../../../define/cid-form.ts";
import { errorAt } from "../../../document/findings.ts";
import type { Entry, Status } from "../../../project/ledger/comment.ts";
import { couldBeMotion, flagOf, KEYS, type ScalarKey } from "../../../project/ledger/keys.ts";
import { categoryNamed } from "../../../project/ledger/matching.ts";
import { writtenCids } from "../cid-cell.ts";
import { citedColumn, columnTitle } from "../find/columns.ts";
import { headingKey } from "../find/headings.ts";
import { excerpt } from "../message-parts.ts";
import { SUBMISSION_PLACEHOLDER } from "../own-layout.ts";
import type { RowPlace } from "../row-place.ts";
import { leadingStatus } from "../status-words.ts";
import { readCitation } from "./citation.ts";
import { type ReadDisposition, readDisposition } from "./disposition.ts";
import { isNothing } from "./position.ts";
import type { RowCells } from "./row-cells.ts";

/** One comment of a file. It has no CID where the file gives none. */
export interface CommentRow {
  readonly entry: Omit<Entry, "cid"> & { readonly cid?: string };
  readonly at: RowPlace;
  readonly doubt?: ReadDisposition["doubt"];
  /** The rows that repeat the comment or hold more of its resolutions. */
  readonly more?: readonly RowPlace[];
}

export interface NumberedRow extends CommentRow {
  readonly entry: Entry;
}

const ADDRESS = /[<(]?(?:mailto:)?(?<![\w.+-])[\w.+-]+@[a-z][\w-]*(?:\.[\w-]+)*\.[a-z]{2,}[>)]?/gi;

const withoutAddress = (text: string): string => (text.includes("@") ? text.replace(ADDRESS, "").trim() : text);

function readCids(cells: RowCells): readonly string[] {
  const [cell, text, column] = [cells.cell("cid"), cells.text("cid"), cells.columns.keys.get("cid")];
  if (text === "") return [];
  const unreadable = (cause: string): string[] => cells.report("bad-cid", cause, errorAt) ?? [];
  if (cells.isDate(column)) {
    return unreadable(
      `the CID is the date ${text}, as Excel makes of 1-12. Format the column as text and type it again.`,
    );
  }
  const written = Number.isInteger(cell?.number) ? String(cell?.number) : text;
  const exact = cells.columns.own ? normalCid(written) : undefined;
  if (exact) return [exact];
  const read = writtenCids(written);
  if (!read) return unreadable(`"${excerpt(text)}" is not a CID such as 145 or I-12.`);
  if (/^\d{1,3}\.\d{3}$/.test(written))
    cells.keep(column, "may have a thousands separator, but was taken as it stands.");
  else if (read.annotated || read.cids.length > 1) cells.keep(column);
  return read.cids;
}

/** A status that is struck through has been replaced; other struck words show an edit, and stay. */
function resolutionText(cells: RowCells): string {
  const column = cells.columns.keys.get("resolution");
  const [standing, runs] = [cells.textAt(column), cells.storedAt(column)?.runs];
  if (!runs) return standing;
  const statusOf = (text = ""): Status | undefined => leadingStatus(text, cells.table.ownWords)?.status;
  const marked = cells.marked(runs[0]?.struck && statusOf(runs[0].text) ? runs.slice(1) : runs).trim();
  const text = standing !== "" && statusOf(marked) === statusOf(standing) ? marked : standing;
  if (text !== cells.marked(runs).trim()) cells.keep(column);
  return text;
}

function withPlaceholder(resolution: string, cells: RowCells): string {
  const cited = cells.textAt(citedColumn(cells.columns));
  return cited ? resolution.replaceAll(cited, SUBMISSION_PLACEHOLDER) : resolution;
}

/** A key such as the status or the page takes only the words that stand, and `extra` keeps the whole cell. */
function keepStruck(cells: RowCells): void {
  for (const [key, column] of cells.columns.keys) {
    const isCut = cells.storedAt(column)?.runs && cells.markedTextAt(column) !== cells.textAt(column);
    if (isCut && KEYS[key].kind !== "prose") cells.keep(column);
  }
  if (cells.isStruck()) {
    cells.report("struck-comment", "the comment is struck through. It was read all the same, as that decides nothing.");
  }
}

function dispositionOf(cells: RowCells): ReadDisposition {
  const resolution = withPlaceholder(resolutionText(cells), cells);
  const read = readDisposition(cells.text("status"), resolution, cells.columns.own, cells.table.ownWords);
  const words = cells.text("statusAsWritten");
  const { disposition } = read;
  // If the status was changed in an exported sheet, the old words are stale.
  const isStale =
    disposition.status !== "open" &&
    (leadingStatus(words, cells.table.ownWords)?.status ?? disposition.status) !== disposition.status;
  return words === "" || isStale ? read : { ...read, disposition: { ...disposition, statusAsWritten: words } };
}

function otherKeys(cells: RowCells): Partial<Entry> {
  const { own, keys } = cells.columns;
  const name = (key: ScalarKey): string | undefined =>
    (own ? cells.text(key) : withoutAddress(cells.text(key))) || undefined;
  function parsed<Value>(
    key: ScalarKey,
    parse: (text: string) => Value | undefined,
    cause?: string,
  ): Value | undefined {
    const text = cells.text(key);
    return isNothing(text) ? undefined : (parse(text) ?? cells.keep(keys.get(key), cause));
  }
  const category = own ? undefined : categoryNamed(headingKey(cells.text("category")));
  return {
    draft: name("draft"),
    commenter: name("commenter"),
    category: category ?? name("category"),
    mustSatisfy: parsed("mustSatisfy", flagOf, "is neither yes nor no."),
    assignee: name("assignee"),
    duplicateOf: parsed("duplicateOf", normalCid, "is not one CID."),
    submission: name("submission"),
    motion: parsed("motion", (text) => ((own ? couldBeMotion(text) : /[1-9]/.test(text)) ? text : undefined)),
    digest: name("digest"),
    picked: name("picked"),
    editedIn: parsed("editedIn", (text) => text),
  };
}

function readExtra(cells: RowCells): Entry["extra"] {
  for (const [column, cell] of cells.row.cells.entries()) {
    if (!cell || cell.covered === "beside") continue;
    if (cell.kind === "error") cells.warnOf(column, "is the error of a formula.");
    if (cell.kind === "uncomputed") cells.warnOf(column, "is a formula without a result, and was taken as text.");
    if (!cells.table.isExtra(column)) continue;
    const text = cells.columns.own ? cells.markedTextAt(column) : withoutAddress(cells.markedTextAt(column));
    if (text !== "") cells.extra.push([columnTitle(cells.columns, column), text]);
  }
  const kept = cells.extra.map(([title, text]) => [title, cells.columns.own ? text : withoutAddress(text)]);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

/** One comment, or one for each CID that the row names. */
export function readRow(cells: RowCells): CommentRow[] {
  const cids = readCids(cells);
  cells.cid = cids[0];
  keepStruck(cells);
  const { disposition, doubt } = dispositionOf(cells);
  const entry = {
    cid: cells.cid,
    comment: cells.text("comment"),
    proposed: cells.text("proposed") || undefined,
    ...disposition,
    ...otherKeys(cells),
    ...readCitation(cells),
    extra: readExtra(cells),
  };
  const entries = [entry, ...cids.slice(1).map((cid) => ({ ...entry, cid }))];
  return entries.map((each) => ({ entry: each, at: cells.at, doubt }));
}
