// Which part of a draft each paragraph, row and cell of the Word file is.
import { align, byKey, type Matcher } from "../../diff/align.ts";
import { byLikeness } from "../../diff/likeness.ts";
import type { TracedDraft } from "../../edition/model.ts";
import {
  type PrintedCell,
  type PrintedLine,
  type PrintedRow,
  type PrintedUnit,
  printedUnits,
} from "../printed/units.ts";
import { overlaps, wordKey } from "../text.ts";
import { type Cell, type Flow, type Item, itemsOf, type Row, type Side, type Stretch } from "../word/model.ts";
import { cellText } from "../word/rows.ts";
import { standsOn } from "../word/segments.ts";
import { findExcerpts, type IsWithin } from "./excerpts.ts";
import { keyOf, type Pair, pairInOrder } from "./sequence.ts";

/** A file that has this share of the draft's paragraphs in their order, and little else, is the draft. */
const LEAST_OF_WHOLE = 0.6;

export interface Keyed {
  readonly key: string;
}

/** Cells or notes. What has changed beyond likeness is known by its place. */
const SIBLING_MATCHERS: readonly Matcher<Keyed>[] = [
  byKey(({ key }) => key || undefined),
  byLikeness(({ key }) => ({ shape: "", text: key })),
  (ours, theirs) => (ours.length === theirs.length ? ours.map((_, index) => [index, index]) : []),
];

function pairSiblings<Ours, Theirs>(
  ours: readonly Ours[],
  theirs: readonly Theirs[],
  ourText: (one: Ours) => string,
  theirText: (one: Theirs) => string,
): [Ours, Theirs][] {
  if (ours.length === theirs.length) return ours.map((one, index) => [one, theirs[index] as Theirs]);
  const keyed = <T>(list: readonly T[], text: (one: T) => string): (Keyed & { one: unknown })[] =>
    list.map((one) => ({ one, key: wordKey(text(one)) }));
  return align<Keyed & { one: unknown }>(keyed(ours, ourText), keyed(theirs, theirText), SIBLING_MATCHERS).flatMap(
    (step) => (step.paired ? [[step.before.one as Ours, step.after.one as Theirs] as [Ours, Theirs]] : []),
  );
}

export interface MatchOptions {
  /** Given for a second matching of one file, so that it reads the file in the same way. */
  readonly isWhole?: boolean;
  /** Whether the cells of a row can hold only one line each. Given for the first matching, which settles how cells are read. */
  readonly isOneLine?: (row: PrintedRow) => boolean;
  /** The draft's, if they are at hand. */
  readonly units?: readonly PrintedUnit[];
}

export class Matching {
  readonly draft: TracedDraft;
  readonly side: Side;
  readonly units: readonly PrintedUnit[];
  /** Whether the file is the whole draft, and not excerpts of it. */
  readonly isWhole: boolean;
  readonly places = new Map<Item, PrintedUnit>();
  readonly cells = new Map<Cell, PrintedCell>();
  /** The draft's units for the body, and for each cell and footnote that has a place. */
  readonly flows = new Map<Flow, readonly PrintedUnit[]>();
  readonly ambiguous: ReadonlyMap<Item, readonly PrintedUnit[]> = new Map();
  readonly #isOneLine: MatchOptions["isOneLine"];

  constructor(flow: Flow, side: Side, draft: TracedDraft, { isWhole, isOneLine, units }: MatchOptions = {}) {
    this.draft = draft;
    this.side = side;
    this.units = units ?? printedUnits(draft);
    this.#isOneLine = isOneLine;
    const items = itemsOf(flow, side);
    const inOrder =
      isWhole === false || items.length < LEAST_OF_WHOLE * this.units.length
        ? []
        : pairInOrder(items, this.units, true);
    const equal = inOrder.filter(([item, unit]) => keyOf(item) === keyOf(unit)).length;
    const hasPassages = flow.some(({ passage }) => passage !== flow[0]?.passage);
    this.isWhole = isWhole ?? (!hasPassages && equal >= LEAST_OF_WHOLE * Math.max(items.length, this.units.length));
    this.flows.set(flow, this.units);
    if (this.isWhole) this.#add(inOrder);
    else {
      const { pairs, ambiguous } = findExcerpts(items, this.units, this.isWithin);
      this.ambiguous = ambiguous;
      this.#add(pairs);
    }
  }

  readonly isWithin: IsWithin = (unit, id) => {
    if ([...unit.parents, unit.node].some((node) => "id" in node && node.id === id)) return true;
    let { clause } = unit;
    while (clause !== undefined && clause !== id) clause = this.draft.targets.get(clause)?.clause;
    return clause === id;
  };

  /** The printed line of each paragraph of a stretch, if all have one. */
  linesOf(stretch: Stretch): PrintedLine[] | undefined {
    const lines = stretch.items[this.side].map((item) => this.places.get(item));
    return lines.length > 0 && lines.every((line) => line?.type === "line") ? lines : undefined;
  }

  rowOf(row: Row): PrintedRow | undefined {
    const [item] = row.items[this.side];
    const place = item && this.places.get(item);
    return place?.type === "row" ? place : undefined;
  }

  #add(pairs: readonly Pair[]): void {
    for (const [item, place] of pairs) {
      this.places.set(item, place);
      if (item.unit.type === "row" && place.type === "row") this.#addCells(item.unit, place);
      else if (item.unit.type === "stretch" && place.type === "line" && item.unit.notes.size > 0)
        this.#addNotes(item, item.unit, place);
    }
  }

  #addFlow(flow: Flow, units: readonly PrintedUnit[]): void {
    this.flows.set(flow, units);
    this.#add(pairInOrder(itemsOf(flow, this.side), units, true));
  }

  #addCells(row: Row, place: PrintedRow): void {
    const cells = row.cells.filter(({ source }) => standsOn(this.side, source));
    for (const [cell, printed] of pairSiblings(
      cells,
      place.cells,
      (one) => cellText(one, this.side),
      ({ text }) => text,
    )) {
      const hasBreaks =
        printed.units.length === 1 && itemsOf(cell.flow, this.side).length > 1 && printed.text.includes("\n");
      if (cell.flow.length > 1 && this.#isOneLine && (hasBreaks || this.#isOneLine(place)))
        cell.flow = cell.asOneLine();
      this.cells.set(cell, printed);
      this.#addFlow(cell.flow, printed.units);
    }
  }

  #addNotes(item: Item, { runs, notes }: Stretch, line: PrintedLine): void {
    const flows = runs[this.side].flatMap((placed): Flow[] => {
      const flow = overlaps(placed, item) ? notes.get(placed.run) : undefined;
      return flow ? [flow] : [];
    });
    const joined = (list: readonly { text: string }[]): string => list.map(({ text }) => text).join(" ");
    for (const [flow, units] of pairSiblings(flows, line.notes, (one) => joined(itemsOf(one, this.side)), joined))
      this.#addFlow(flow, units);
  }
}
