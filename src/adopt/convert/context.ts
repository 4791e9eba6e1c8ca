import type { Marker, SourceBlock, SourceInline } from "../../document/source-nodes.ts";
import type { WordBlock, WordCell, WordRevision } from "../../office/docx/model.ts";
import { memoize } from "../../support/memoize.ts";
import type { Looks } from "../look/looks.ts";
import type { Note } from "../remarks.ts";
import type { Assets } from "./assets.ts";
import type { Targets } from "./references.ts";

/** What converting a piece of the Word file needs. */
export interface Context {
  readonly targets: Targets;
  readonly assets: Assets;
  /** The CID of each author whose changes are kept. */
  readonly cids: Map<string, string>;
  /** Whether a typewriter font marks code, as it does unless the whole file is set in one. */
  readonly fontMarksCode: boolean;
  /** The cells whose numbers a layout gives. */
  readonly quoted: ReadonlyMap<WordCell, SourceInline[]>;
  /** The file being written, from the project folder. */
  readonly file: string;
  /** What files are named after: the id of the figure or the clause at hand. */
  readonly name: string;
  /** How many lists, cells and notes lie around here. */
  readonly depth: number;
  /** In a header row, where bold is no emphasis. */
  readonly inHeader?: boolean;
  /** In a figure, where the first row of a table is no header. */
  readonly inFigure?: boolean;
  /** Learns how the file looks, or gives new text the styles of a project that has its look already. */
  readonly looks?: Pick<Looks, "keepsTabs" | "see" | "seeTable" | "inherit"> | undefined;
  /** In a paragraph whose tabs lead somewhere. Elsewhere a tab is a space. */
  readonly keepsTabs?: boolean;
  note(note: Note): void;
  /** Converts the blocks inside a cell, an item or a note. */
  blocks(blocks: readonly WordBlock[], context: Context): SourceBlock[];
}

export const inside = (blocks: readonly WordBlock[], context: Context): SourceBlock[] =>
  context.blocks(blocks, { ...context, depth: context.depth + 1 });

export function markerOf({ kind, author }: WordRevision, { cids, file }: Context): Marker {
  return { kind, cids: [memoize(cids, author, () => `ED-${cids.size + 1}`)], at: { file, line: 0 } };
}

export function changed(blocks: SourceBlock[], revision: WordRevision | undefined, context: Context): SourceBlock[] {
  return revision && blocks.length > 0
    ? [{ type: "blockChange", ...markerOf(revision, context), children: blocks }]
    : blocks;
}
