// A Word file as `take` sees it: its text before and after the tracked changes, and what differs.
import type { Cids } from "../../document/nodes.ts";
import type { Range } from "../../document/range.ts";
import type { WordBlock, WordCell, WordParagraph, WordRow, WordRun, WordTable } from "../../office/docx/model.ts";

/** With all tracked changes rejected, or accepted. */
export type Side = "old" | "now";

export type BySide<Value> = Record<Side, Value>;

/** A part of the file, and what the instruction above it says. */
export interface Passage {
  readonly blocks: readonly WordBlock[];
  readonly cids?: Cids;
  /** The id of the heading, table or figure that it quotes. It decides between places that match alike. */
  readonly subject?: string;
  /** Where new text goes that has no quoted text beside it: before, after or at the start of `subject`. */
  readonly insertAt?: "before" | "after" | "start";
}

/** A run, and where it stands in one side's text. A paragraph mark has none. */
export interface PlacedRun extends Range {
  readonly run: WordRun;
}

/** The author of a difference from the base edition that no change tracks. */
export const UNTRACKED = "\0untracked";

/** Who made an edit. Underlining and strike-through have the empty name. */
export interface Signed {
  readonly author: string;
  /** Of the tag beside it. */
  readonly tags: readonly Tag[];
}

export interface Tag {
  readonly cids: Cids;
  /** Whether a tracked change inserts it. */
  readonly isNew: boolean;
}

/** One place where the two sides of a stretch differ. */
export interface Hunk extends Signed, BySide<Range> {}

/** What is matched with the draft: a paragraph or a row, as one side has it. */
export interface Item extends Range {
  readonly unit: Unit;
  readonly text: string;
  /** Equal for items that say the same; see `lineKey`. */
  readonly key: string;
  /** The paragraph whose look it has. */
  readonly paragraph?: WordParagraph;
}

/** A paragraph, or several that a tracked change splits or joins. It is inserted or deleted if a side has no items. */
export interface Stretch extends Signed {
  readonly type: "stretch";
  readonly passage: Passage;
  readonly text: BySide<string>;
  readonly runs: BySide<readonly PlacedRun[]>;
  readonly items: BySide<readonly Item[]>;
  readonly hunks: readonly Hunk[];
  /** The text of each footnote, in the order of the sides. */
  readonly notes: ReadonlyMap<WordRun, Flow>;
  readonly paragraphs: readonly WordParagraph[];
  /** Set if a change of font, colour or the like is tracked. */
  readonly cosmeticBy?: string;
}

export interface Cell {
  readonly source: WordCell;
  /** Matching replaces it by `asOneLine()` where the draft's cell is one line. */
  flow: Flow;
  asOneLine(): Flow;
}

/** A row of a table, or a box of a bit figure with the cells position, name and width. */
export interface Row extends Signed {
  readonly type: "row";
  readonly passage: Passage;
  readonly table: WordTable;
  /** Absent for a box. */
  readonly source?: WordRow;
  readonly cells: readonly Cell[];
  readonly items: BySide<readonly Item[]>;
}

export type Unit = Stretch | Row;

/** The content of the body, a cell or a footnote. */
export type Flow = Unit[];

export function itemsOf(flow: readonly Unit[], side: Side): Item[] {
  const all: Item[] = [];
  for (const { items } of flow) for (const item of items[side]) all.push(item);
  return all;
}

export const isInserted = ({ items }: Unit): boolean => items.old.length === 0 && items.now.length > 0;

export const isDeleted = ({ items }: Unit): boolean => items.now.length === 0 && items.old.length > 0;
