import { type Finding, warningAt } from "../../../document/findings.ts";
import { unguard } from "../../../office/sheets/csv-write.ts";
import type { Cell, Row, TextRun } from "../../../office/sheets/sheet.ts";
import { isWhollyStruck, markStruck } from "../../../office/sheets/struck-text.ts";
import { KEYS, type ScalarKey } from "../../../project/ledger/keys.ts";
import { type Columns, columnTitle } from "../find/columns.ts";
import { excerpt } from "../message-parts.ts";
import { QUOTE_HEADING } from "../own-layout.ts";
import { type RowPlace, rowFinding } from "../row-place.ts";
import type { OwnWords } from "../status-words.ts";

export interface RowOptions {
  readonly ownWords: OwnWords;
  /** Leaves struck-through words out, instead of marking them. */
  readonly omitStruck: boolean;
  readonly isCsv: boolean;
}

export interface TableContext extends RowOptions {
  readonly columns: Columns;
  /** Whether a column is kept in `extra` under its title. */
  readonly isExtra: (column: number) => boolean;
  /** Whether the page column writes line 4 as `.04`, so that `.1` is line 10. */
  readonly padsLines: boolean;
  readonly findings: Finding[];
}

const DECISION_KEYS = ["status", "statusAsWritten", "resolution", "motion", "digest", "editedIn"] as const;

const DATE =
  /^\d{1,4}\/\d\d?\/\d{2,4}\b|^\d{4}-\d\d-\d\d\b|^\d\d?-\d\d?-\d{4}\b|^\d{1,2}[-. ]+(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\b|^\d\d\.\d\d\.(19|20)\d\d$/i;

/** The cells of one row while it is read. What fits no key gathers in `extra`, so that nothing is lost. */
export class RowCells {
  readonly table: TableContext;
  readonly columns: Columns;
  readonly row: Row;
  readonly at: RowPlace;
  readonly extra: [string, string][] = [];
  cid: string | undefined;

  constructor(table: TableContext, row: Row, at: RowPlace) {
    this.table = table;
    this.columns = table.columns;
    this.row = row;
    this.at = at;
  }

  /** With what is struck through. */
  storedAt(column: number | undefined): Cell | undefined {
    return column === undefined || column < 0 ? undefined : this.row.cells[column];
  }

  /** A struck-through cell counts as empty. A struck-through comment must still be identified, and keeps such cells. */
  cellAt(column: number | undefined): Cell | undefined {
    const cell = this.storedAt(column);
    if (!isWhollyStruck(cell)) return cell;
    const holds = (key: ScalarKey): boolean => this.columns.keys.get(key) === column;
    return holds("cid") || (this.isStruck() && !DECISION_KEYS.some(holds)) ? cell : undefined;
  }

  /** Whether the whole comment is struck through. */
  isStruck(): boolean {
    return isWhollyStruck(this.storedAt(this.columns.keys.get("comment")));
  }

  textAt(column: number | undefined): string {
    return this.cleaned(this.cellAt(column)?.text ?? "");
  }

  /** For text that people read: struck words show an edit, so they stay, marked. */
  markedTextAt(column: number | undefined): string {
    const cell = this.storedAt(column);
    const isPlain = isWhollyStruck(cell) && this.cellAt(column) !== undefined;
    return cell?.runs && !isPlain ? this.marked(cell.runs) : this.textAt(column);
  }

  marked(runs: readonly TextRun[]): string {
    return this.cleaned(markStruck(this.table.omitStruck ? runs.filter(({ struck }) => !struck) : runs));
  }

  private cleaned(text: string): string {
    const { own, headings } = this.columns;
    // Only our own CSV files have an apostrophe put before what Excel would run.
    const typed = this.table.isCsv && (own || headings.includes(QUOTE_HEADING)) ? unguard(text) : text;
    return own ? typed : (typed.includes("\r") ? typed.replace(/\r+\n?/g, "\n") : typed).trim();
  }

  cell(key: ScalarKey): Cell | undefined {
    return this.cellAt(this.columns.keys.get(key));
  }

  text(key: ScalarKey): string {
    const column = this.columns.keys.get(key);
    return KEYS[key].kind === "prose" ? this.markedTextAt(column) : this.textAt(column).trim();
  }

  isDate(column: number | undefined): boolean {
    return this.cellAt(column)?.kind === "date" || DATE.test(this.textAt(column));
  }

  report(rule: string, message: string, severity = warningAt): undefined {
    this.table.findings.push(rowFinding(severity, rule, this.at, this.cid, message));
  }

  warnOf(column: number, cause: string): void {
    this.report(
      "unclear-cell",
      `"${excerpt(this.textAt(column))}" under "${columnTitle(this.columns, column)}" ${cause}`,
    );
  }

  /** Keeps a cell that its key cannot hold, with a warning if there is a `cause`. */
  keep(column: number | undefined, cause?: string): undefined {
    if (column === undefined) return;
    this.extra.push([asWritten(columnTitle(this.columns, column)), this.markedTextAt(column)]);
    if (cause) this.warnOf(column, cause);
  }
}

export const asWritten = (title: string): string => `${title} (as written)`;
