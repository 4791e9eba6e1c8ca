// A table that gains or loses a column is first given all columns in both versions. Its cells then compare as ever.
import { leadingMarker } from "../../../document/dialect/marker-syntax.ts";
import type { Cids } from "../../../document/nodes.ts";
import { type Range, rangeOf, sliceOf, spanOf } from "../../../document/range.ts";
import { squeezed } from "../../../support/squeezed.ts";
import { type TypedRow, type TypedTable, typedTable, wordsStart } from "../../markers/markdown/typed-table.ts";
import { indentOf, typedTree } from "../../markers/markdown/typed-tree.ts";
import { applySplices, type Splice } from "../../splices.ts";
import { alignSiblings, type Traits } from "../siblings.ts";
import { editedPairs, type Texts } from "./pairs.ts";

type Version = keyof Texts;

/** An index in each version that has the column or row. */
type Indices = Partial<Record<Version, number>>;

/** A typed cell in its parts. The markers of the row are in neither. */
interface Cell {
  readonly lead: string;
  readonly words: string;
}

const OTHER = { old: "now", now: "old" } as const;

function cellsOf(text: string, typed: TypedRow): Cell[] {
  const markersEnd = spanOf(typed.row.markers.map(rangeOf))?.end;
  return typed.cells.map((cell, index) => {
    const start = wordsStart(text, typed, cell);
    const words =
      index === 0 && markersEnd ? text.slice(markersEnd, cell.end).replace(/^ (?=.)/, "") : text.slice(start, cell.end);
    return { lead: text.slice(cell.start, start), words };
  });
}

/** Each entry is a list of texts, and is known by the first `telling` of them. */
function matched(old: readonly string[][], now: readonly string[][], telling: number): Indices[] {
  const described = (texts: string[], index: number): Traits & { index: number } => ({
    index,
    shape: "",
    signature: texts.slice(0, telling).map(squeezed).join("\0"),
    text: texts.join(" "),
  });
  return alignSiblings(old.map(described), now.map(described)).flatMap((step): Indices[] =>
    step.paired
      ? [{ old: step.before.index, now: step.after.index }]
      : [...step.before.map(({ index }) => ({ old: index })), ...step.after.map(({ index }) => ({ now: index }))],
  );
}

function respelled(text: string, ranges: readonly Range[], entries: readonly string[], separator: string): Splice[] {
  const [first, second] = ranges;
  const between = first && second ? text.slice(first.end, second.start) : separator;
  const range = spanOf(ranges);
  return range ? [{ ...range, text: entries.join(between) }] : [];
}

class Widening {
  readonly #texts: Texts;
  readonly #tables: Record<Version, TypedTable>;
  readonly #cells: Record<Version, Cell[][]>;
  readonly columns: Indices[];

  constructor(texts: Texts, tables: Record<Version, TypedTable>) {
    this.#texts = texts;
    this.#tables = tables;
    const cellsIn = (version: Version): Cell[][] => tables[version].rows.map((row) => cellsOf(texts[version], row));
    this.#cells = { old: cellsIn("old"), now: cellsIn("now") };
    const columnsIn = (version: Version): string[][] =>
      tables[version].node.columns.map((_, column) => this.#cells[version].map((row) => row[column]?.words ?? ""));
    this.columns = matched(columnsIn("old"), columnsIn("now"), 1);
  }

  /** The first rows always belong together. The others do by the columns that both versions have. */
  #rows(): Indices[] {
    const shared = this.columns.filter(({ old, now }) => old !== undefined && now !== undefined);
    const bodyOf = (version: Version): string[][] =>
      this.#cells[version].map((row, index) =>
        index === 0 ? ["\0"] : shared.map((column) => row[column[version] ?? -1]?.words ?? ""),
      );
    return matched(bodyOf("old"), bodyOf("now"), shared.length);
  }

  /** For each column, the entry of this version, or else that of the other, or else undefined. */
  #filled<Entry>(version: Version, entries: Partial<Record<Version, readonly Entry[]>>): (Entry | undefined)[] {
    return this.columns.map((column) => {
      const from = column[version] === undefined ? OTHER[version] : version;
      return entries[from]?.[column[from] ?? -1];
    });
  }

  #marker({ old, now }: Indices, cids: Cids): string {
    if (now === undefined) return `${leadingMarker("del", cids, "column")} `;
    const isTyped = this.#tables.now.node.columns[now]?.markers?.some(({ kind }) => kind === "ins");
    return old === undefined && !isTyped ? `${leadingMarker("ins", cids, "column")} ` : "";
  }

  #row(version: Version, row: Indices, cids: Cids): Splice[] {
    const [text, typed] = [this.#texts[version], this.#tables[version].rows[row[version] ?? -1]];
    if (!typed || typed.row.markers.at(-1)?.quote) return [];
    const cells = this.#filled(version, { old: this.#cells.old[row.old ?? -1], now: this.#cells.now[row.now ?? -1] });
    const markers = spanOf(typed.row.markers.map(rangeOf));
    const isPiped = typed.row.form === "pipeRow";
    const entries = this.columns.map((column, index) => {
      const { lead, words } = cells[index] ?? (isPiped ? { lead: " ", words: " " } : { lead: "- ", words: "" });
      const rowMarkers = index === 0 && markers ? `${sliceOf(text, markers)} ` : "";
      const marked = rowMarkers + (row[version] === 0 ? this.#marker(column, cids) : "") + words;
      return isPiped ? lead + marked : `${lead.trimEnd()} ${marked}`.trimEnd();
    });
    return respelled(text, typed.cells, entries, isPiped ? "|" : `\n${indentOf(text, typed.cells[0]?.start ?? 0)}`);
  }

  splices(version: Version, cids: Cids): Splice[] {
    const settings = [...this.#tables[version].settings].flatMap(([name, ranges]) => {
      const typedIn = (from: Version): string[] | undefined =>
        this.#tables[from].settings.get(name)?.map((range) => sliceOf(this.#texts[from], range));
      const entries = this.#filled(version, { old: typedIn("old"), now: typedIn("now") }).map((entry) => entry ?? "-");
      return respelled(this.#texts[version], ranges, entries, name === "delimiters" ? "|" : ",");
    });
    return [...settings, ...this.#rows().flatMap((row) => this.#row(version, row, cids))];
  }
}

/** The columns that only one version had get their markers. */
export function withAllColumns(texts: Texts, cids: Cids): Texts {
  const widenings = editedPairs(texts, typedTree(texts.old), typedTree(texts.now)).flatMap((pair) => {
    const [old, now] = [pair.old && typedTable(texts.old, pair.old), typedTable(texts.now, pair.now)];
    if (!old || !now || old.rows[0]?.row.form !== now.rows[0]?.row.form) return [];
    const widening = new Widening(texts, { old, now });
    const shared = widening.columns.filter((column) => column.old !== undefined && column.now !== undefined);
    return shared.length > 0 && shared.length < widening.columns.length ? widening : [];
  });
  const widened = (version: Version): string =>
    applySplices(
      texts[version],
      widenings.flatMap((widening) => widening.splices(version, cids)),
    );
  return { old: widened("old"), now: widened("now") };
}
