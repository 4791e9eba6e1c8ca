// The edits of a Word file: what is placed, or listed, as one.
import { sliceOf } from "../document/range.ts";
import type { WordParagraph, WordTable } from "../office/docx/model.ts";
import { addTo } from "../support/collections.ts";
import { runsOf } from "../support/runs.ts";
import { quotesPart } from "./match/lines.ts";
import type { Matching } from "./match/matching.ts";
import { isBlankText, readable } from "./text.ts";
import {
  type Cell,
  type Flow,
  type Hunk,
  isDeleted,
  isInserted,
  itemsOf,
  type Passage,
  type Row,
  type Signed,
  type Stretch,
  type Unit,
} from "./word/model.ts";
import { cellText } from "./word/rows.ts";

interface Common extends Signed {
  readonly passage: Passage;
  /** As a message shows it, with [-deleted-] and {+inserted+} words. */
  readonly text: string;
  /** The body, cell or footnote that it is made in. */
  readonly flow: Flow;
  /** The innermost cell around it. */
  readonly within?: { readonly row: Row; readonly cell: Cell };
}

/** Inside a paragraph, or across the marks of several. */
export interface WordsEdit extends Common {
  readonly kind: "words";
  readonly stretch: Stretch;
  readonly hunk: Hunk;
}

/** Neighbours that come or go whole: paragraphs and tables, or else the rows or boxes of one that stays. */
export interface UnitsEdit extends Common {
  readonly kind: "blocks" | "rows";
  readonly units: readonly Unit[];
  /** Of the first of them in `flow`. */
  readonly index: number;
}

/** The cells that one table gains or loses. */
export interface ColumnsEdit extends Common {
  readonly kind: "columns";
  readonly rows: readonly Row[];
  readonly cells: ReadonlyMap<Cell, "ins" | "del">;
}

/** A paragraph's style, or formatting that the draft has no markup for. */
export interface LookEdit extends Common {
  readonly kind: "look";
  readonly stretch: Stretch;
  /** The one whose style changes. */
  readonly paragraph?: WordParagraph;
}

export type Edit = WordsEdit | UnitsEdit | ColumnsEdit | LookEdit;

const CONTEXT = 30;

const marked = (old: string, now: string): string =>
  (isBlankText(old) && !isBlankText(now) ? "" : old && `[-${old}-]`) + (now && `{+${now}+}`);

function hunkText({ text }: Stretch, { old, now }: Hunk): string {
  const before = text.now.slice(0, now.start);
  const after = text.now.slice(now.end);
  const lead = before.length > CONTEXT ? `…${before.slice(-CONTEXT).replace(/^\S*/, "")}` : before;
  const rest = after.length > CONTEXT ? `${after.slice(0, CONTEXT).replace(/\S*$/, "")}…` : after;
  return readable(lead + marked(sliceOf(text.old, old), sliceOf(text.now, now)) + rest);
}

const joined = (units: readonly Unit[], side: "old" | "now"): string =>
  itemsOf(units, side)
    .map(({ text }) => text)
    .join(" ¶ ");

const isBlank = ({ items }: Unit): boolean => items.old.length + items.now.length === 0;
const comesOrGoes = (unit: Unit): boolean => isInserted(unit) || isDeleted(unit);
const newTags = ({ tags }: Unit): string => tags.flatMap(({ cids, isNew }) => (isNew ? cids : [])).join();

type Where = Pick<Common, "flow" | "within">;

class Finder {
  readonly edits: Edit[] = [];
  readonly #matching: Matching;

  constructor(matching: Matching) {
    this.#matching = matching;
  }

  flow(where: Where): void {
    const { flow } = where;
    const tables = new Map<WordTable, Row[]>();
    for (const unit of flow) if (unit.type === "row" && !comesOrGoes(unit)) addTo(tables, unit.table, unit);
    const columns = new Map([...tables.values()].flatMap((rows) => [...this.#columns(rows, where)]));
    const keptTable = (unit: Unit): WordTable | undefined =>
      unit.type === "row" && tables.get(unit.table)?.some((row) => !isBlank(row)) ? unit.table : undefined;
    for (let index = 0; index < flow.length; ) {
      const unit = flow[index] as Unit;
      if (!this.#isWhole(unit)) {
        if (unit.type === "stretch") this.#stretch(unit, index > 0 ? flow[index - 1] : undefined, where);
        else
          for (const cell of unit.cells)
            if (!columns.has(cell)) this.flow({ flow: cell.flow, within: { row: unit, cell } });
        index++;
        continue;
      }
      const first = unit;
      let end = index + 1;
      for (let at = end, next = flow[at]; next && (isBlank(next) || this.#isWhole(next)); next = flow[++at]) {
        if (next.passage !== first.passage || keptTable(next) !== keptTable(first)) break;
        if (!isBlank(next) && next.author !== first.author) break;
        if (!isBlank(next)) end = at + 1;
      }
      this.#units(keptTable(first) ? "rows" : "blocks", index, end, where);
      index = end;
    }
  }

  /** Whether a unit comes or goes, and is not just a sentence that an excerpt quotes from a longer paragraph. */
  #isWhole(unit: Unit): boolean {
    const lines =
      unit.type === "stretch" && isDeleted(unit) && !this.#matching.isWhole ? this.#matching.linesOf(unit) : undefined;
    return comesOrGoes(unit) && !(unit.type === "stretch" && lines && quotesPart(unit, lines));
  }

  /** A tag ends the run of units that it speaks for, unless the next tag says the same. */
  #units(kind: UnitsEdit["kind"], start: number, end: number, where: Where): void {
    const all = where.flow.slice(start, end);
    const tagOf = (index: number): string =>
      newTags(all.slice(index).find(newTags) ?? all.findLast(newTags) ?? (all[0] as Unit));
    const hasTags = all.some(newTags);
    let index = start;
    for (const run of runsOf([...all.entries()], ([at]) => hasTags && tagOf(at))) {
      const units = run.map(([, unit]) => unit);
      const { author, passage } = units.find(comesOrGoes) ?? run[0][1];
      const text = readable(marked(joined(units, "old"), joined(units, "now")));
      if (text)
        this.edits.push({
          kind,
          units,
          index,
          author,
          passage,
          text,
          tags: units.flatMap(({ tags }) => tags),
          ...where,
        });
      index += units.length;
    }
  }

  #stretch(stretch: Stretch, previous: Unit | undefined, where: Where): void {
    const { hunks, passage, tags, cosmeticBy, paragraphs, notes } = stretch;
    if (isBlank(stretch)) return;
    const rowTags = where.within?.row.tags ?? [];
    for (const hunk of hunks) {
      const signed = { author: hunk.author, tags: hunk.tags.length > 0 ? hunk.tags : rowTags };
      if (!onlyEndsLine(stretch, hunk))
        this.edits.push({ kind: "words", stretch, hunk, ...signed, passage, text: hunkText(stretch, hunk), ...where });
    }
    const look = { kind: "look", stretch, tags, passage, ...where } as const;
    const text = (): string => readable(stretch.text.now);
    for (const paragraph of paragraphs)
      if (paragraph.reformatted && !paragraph.revision && !hasStyleOfDeleted(paragraph, previous))
        this.edits.push({ ...look, paragraph, author: paragraph.reformatted.author, text: text() });
    if (cosmeticBy !== undefined) this.edits.push({ ...look, author: cosmeticBy, text: text() });
    for (const [run, flow] of notes) if (!run.revision) this.flow({ flow });
  }

  /** Word tracks few changes of columns as such: mostly just the words in them. */
  #columns(all: readonly Row[], where: Where): Map<Cell, "ins" | "del"> {
    const rows = all.filter((row) => row.source && !isBlank(row));
    const cells = new Map<Cell, "ins" | "del">();
    if (rows.every(({ items, cells: own }) => items.old === items.now && own.every(({ source }) => !source.revision)))
      return cells;
    const byColumn = new Map<number, Cell[]>();
    for (const row of rows) {
      for (const cell of row.cells) {
        addTo(byColumn, cell.source.column, cell);
        const isSurplus = this.#matching.rowOf(row) && !this.#matching.cells.has(cell) && cellText(cell, "old") === "";
        const kind = cell.source.revision?.kind ?? (isSurplus ? "ins" : undefined);
        if (kind) cells.set(cell, kind);
      }
    }
    for (const column of byColumn.values()) {
      const isEmptied =
        column.every((cell) => cellText(cell, "now") === "") && column[0] && cellText(column[0], "old") !== "";
      if (isEmptied && column.length === rows.length && rows.length > 1)
        for (const cell of column) cells.set(cell, "del");
    }
    const units = [...cells.keys()].flatMap(({ flow }) => flow);
    const [first] = rows;
    if (!first || units.every(isBlank)) return new Map();
    const author = units.find((unit) => unit.author)?.author ?? "";
    const text = readable(marked(joined(units, "old"), joined(units, "now")));
    this.edits.push({
      kind: "columns",
      rows,
      cells,
      author,
      tags: units.flatMap(({ tags }) => tags),
      passage: first.passage,
      text,
      ...where,
    });
    return cells;
  }
}

/** LibreOffice gives the paragraph after a deleted one its style, which nobody has asked for. */
function hasStyleOfDeleted({ style }: WordParagraph, previous: Unit | undefined): boolean {
  const deleted = previous?.type === "stretch" && isDeleted(previous) ? previous.paragraphs.at(-1) : undefined;
  return deleted?.revision?.kind === "del" && deleted.style.id === style.id;
}

/** Spaces and empty paragraphs at the end of a stretch print nothing. */
function onlyEndsLine({ text }: Stretch, { old, now }: Hunk): boolean {
  return isBlankText(text.old.slice(old.start) + text.now.slice(now.start));
}

/** In the order of the file. `matching` is that of the old side. */
export function findEdits(flow: Flow, matching: Matching): Edit[] {
  const finder = new Finder(matching);
  finder.flow({ flow });
  return finder.edits;
}
