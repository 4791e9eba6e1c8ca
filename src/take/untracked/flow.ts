// The file as it would be had its author tracked every difference from the base edition.
import { textRun } from "../../adopt/line.ts";
import type { WordParagraph, WordTable } from "../../office/docx/model.ts";
import type { Matching } from "../match/matching.ts";
import type { PrintedRow, PrintedUnit } from "../printed/units.ts";
import { isEllipsis } from "../text.ts";
import { type Cell, type Flow, type Passage, type Row, type Stretch, UNTRACKED, type Unit } from "../word/model.ts";
import { readRow } from "../word/rows.ts";
import { restretched, type Standard, withUntrackedWords } from "./stretch.ts";

/** More missing units between two lines of an excerpt are a part that it leaves out. */
const MOST_DELETED = 10;
const FRONT_STYLE = /title|cover|toc|contents/;

const cellWith = (source: Cell["source"], flow: Flow): Cell => ({ source, flow, asOneLine: () => flow });

function asInserted(unit: Unit): Unit {
  if (unit.type === "row") {
    const cells = unit.cells.map(({ source, flow }) => cellWith(source, flow.map(asInserted)));
    return readRow(cells, unit);
  }
  if (unit.items.old.length === 0) return unit;
  const hunk = { author: UNTRACKED, tags: [], old: { start: 0, end: 0 }, now: { start: 0, end: unit.text.now.length } };
  const changes = {
    author: UNTRACKED,
    text: { old: "", now: unit.text.now },
    runs: { old: [], now: unit.runs.now },
    hunks: [hunk],
  };
  return restretched(unit, changes, { old: [], now: unit.items.now.map(({ paragraph }) => paragraph) });
}

class Tracker {
  readonly #matching: Matching;
  readonly #standard: Standard;
  /** For each table of the draft, the file's, or a stand-in for one that the file has lost. */
  readonly #tables = new Map<PrintedRow["table"], WordTable>();

  constructor(matching: Matching, standard: Standard) {
    this.#matching = matching;
    this.#standard = standard;
    for (const [{ unit }, place] of matching.places)
      if (unit.type === "row" && place.type === "row") this.#tables.set(place.table, unit.table);
  }

  /** The same array if nothing differs. */
  flow(flow: Flow): Flow {
    const { places, flows, units, isWhole, draft } = this.#matching;
    const printed = flows.get(flow);
    if (!printed) return flow;
    const isBounded = isWhole || printed !== units;
    const hasSource = (unit: PrintedUnit): boolean =>
      draft.provenance.has(unit.type === "row" ? unit.table : unit.node);
    const result: Flow = [];
    let last: { place: PrintedUnit; passage: Passage; end: number } | undefined;
    const addMissing = (end: number, passage: Passage | undefined): void => {
      const missing = printed
        .slice(last ? last.place.index + 1 : 0, end)
        .filter((unit) => hasSource(unit) && unit.text !== "");
      if (passage)
        result.splice(last?.end ?? result.length, 0, ...missing.map((unit) => this.#asDeleted(unit, passage)));
    };
    for (const unit of flow) {
      const [item] = unit.items.old;
      const place = item && places.get(item);
      const follows = last?.passage === unit.passage && this.#standard.isExact;
      if (!item || (!place && !isBounded && (!follows || isEllipsis(item.text) || item.paragraph?.outline))) {
        result.push(unit);
        if (item) last = undefined;
      } else if (!place) {
        const isFront =
          printed === units &&
          !(last && hasSource(last.place)) &&
          (unit.type === "row" || FRONT_STYLE.test(item.paragraph?.style.names.join() ?? ""));
        result.push(isFront ? unit : asInserted(unit));
      } else {
        const isNear = follows && last && place.index - last.place.index <= MOST_DELETED && !item.paragraph?.outline;
        if (isBounded || isNear) addMissing(place.index, unit.passage);
        result.push(!hasSource(place) ? unit : unit.type === "row" ? this.#row(unit) : this.#stretch(unit));
        last = { place: places.get(unit.items.old.at(-1) ?? item) ?? place, passage: unit.passage, end: result.length };
      }
    }
    if (isBounded) addMissing(printed.length, flow[0]?.passage);
    return result.length === flow.length && result.every((unit, index) => unit === flow[index]) ? flow : result;
  }

  #stretch(stretch: Stretch): Stretch {
    const lines = this.#matching.linesOf(stretch);
    const words = lines ? withUntrackedWords(stretch, lines, this.#standard) : stretch;
    const notes = [...stretch.notes].map(([run, flow]) => [run, this.flow(flow)] as const);
    if (notes.every(([run, flow]) => stretch.notes.get(run) === flow)) return words;
    const looks = (side: "old" | "now"): (WordParagraph | undefined)[] =>
      words.items[side].map(({ paragraph }) => paragraph);
    return restretched(words, { notes: new Map(notes) }, { old: looks("old"), now: looks("now") });
  }

  #row(row: Row): Row {
    const isExtra = (cell: Cell): boolean =>
      this.#standard.isExact && !this.#matching.cells.has(cell) && cell.flow.some(({ items }) => items.old.length > 0);
    const flows = row.cells.map((cell) => (isExtra(cell) ? cell.flow.map(asInserted) : this.flow(cell.flow)));
    if (flows.every((flow, index) => flow === row.cells[index]?.flow)) return row;
    return readRow(
      row.cells.map(({ source }, index) => cellWith(source, flows[index] ?? [])),
      row,
    );
  }

  #asDeleted(unit: PrintedUnit, passage: Passage): Unit {
    if (unit.type === "row") {
      const table = this.#tables.get(unit.table) ?? { type: "table", widths: [], rows: [] };
      this.#tables.set(unit.table, table);
      const cells = unit.cells.map(({ units }, column) =>
        cellWith(
          { column, colSpan: 1, rowSpan: 1, blocks: [] },
          units.map((inner) => this.#asDeleted(inner, passage)),
        ),
      );
      return readRow(cells, {
        passage,
        table,
        source: unit.box === undefined ? { header: false, cells: [] } : undefined,
      });
    }
    const text = unit.text.trim() === "" ? (unit.label?.text ?? "") : unit.text;
    const all = { start: 0, end: text.length };
    const outline = unit.node.type === "heading" ? unit.node.depth : undefined;
    const paragraph: WordParagraph = {
      type: "paragraph",
      style: { id: "", name: "", names: [], format: {} },
      outline,
      bookmarks: [],
      runs: [],
    };
    const stretch: Stretch = {
      type: "stretch",
      passage,
      author: UNTRACKED,
      tags: [],
      text: { old: text, now: "" },
      runs: { old: [{ ...all, run: textRun(text) }], now: [] },
      items: { old: [], now: [] },
      hunks: [{ author: UNTRACKED, tags: [], old: all, now: { start: 0, end: 0 } }],
      notes: new Map(),
      paragraphs: [paragraph],
    };
    return restretched(stretch, {}, { old: [paragraph], now: [] });
  }
}

/** `matching` is that of the file's old side with the base edition. Gives the same array if they agree. */
export const withUntracked = (flow: Flow, matching: Matching, isExact: boolean): Flow =>
  new Tracker(matching, { isExact, isWhole: matching.isWhole }).flow(flow);
