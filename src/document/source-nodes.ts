// The tree of one source file: what the author wrote, before any CID is switched or any number counted.
import type { Place } from "./findings.ts";
import type {
  Blockquote,
  Break,
  Cids,
  Code,
  Column,
  Footnote,
  InlineCode,
  InlineMath,
  Lettering,
  Link,
  List,
  ListItem,
  Paragraph,
  Styled,
  TableCell,
  TableLook,
  TableRow,
  Text,
  ThematicBreak,
} from "./nodes.ts";
import type { Range, Ranged } from "./range.ts";

export interface Written {
  inline: SourceInline;
  block: SourceBlock;
  item: SourceItem;
  row: SourceRow;
}

/** How a move names its text. Each end is a `#name` (an id, or a path of titles), or the words that a block, sentence, item or row opens with. */
export interface Quote {
  first: string;
  last?: string;
  /** The name of the heading under which the words stand. Default: the move's own. */
  from?: string;
  /** The level that a moved heading gets. */
  depth?: number;
}

/** `ins` content stands while the change is on, `del` content while it is off. */
export interface Marker extends Ranged {
  kind: "ins" | "del";
  cids: Cids;
  at: Place;
  /** With `range`: what stands between its brackets or fences. */
  inner?: Range;
  /** At the destination of a move: the text that it takes. */
  quote?: Quote;
  /**
   * A resolved move is a `del` at the origin and an `ins` at the destination, which hold the same nodes. Both have this
   * key, which names the moved text within one reading of the project.
   */
  move?: string;
  /** At the destination of a resolved move: the file in which its text begins. */
  movedFrom?: string;
}

export interface InlineChange extends Marker {
  type: "change";
  children: SourceInline[];
}

export interface BlockChange extends Marker {
  type: "blockChange";
  children: SourceBlock[];
}

/** `:ref[id]`; `{figure}` names a layout's figure, and `{short}` leaves the title out. */
export interface SourceReference extends Ranged {
  type: "ref";
  id: string;
  figure?: boolean;
  short?: boolean;
  at?: Place;
}

/** `:value[status.bits]` */
export interface SourceValue extends Ranged {
  type: "value";
  path: string;
  at?: Place;
}

export interface SourceImage extends Ranged {
  type: "image";
  /** From the folder of the file that holds it. */
  url: string;
  alt: string;
  /** In CSS pixels, in place of the image's own. */
  width?: number;
  at?: Place;
}

export type SourceInline =
  | Text
  | InlineCode
  | InlineMath
  | Break
  | Styled<Written>
  | Link<Written>
  | Footnote<Written>
  | InlineChange
  | SourceReference
  | SourceValue
  | SourceImage;

export interface SourceHeading extends Ranged {
  type: "heading";
  depth: number;
  id?: string;
  annex?: string;
  unnumbered?: boolean;
  lettered?: Lettering;
  style?: string;
  children: SourceInline[];
  at?: Place;
}

/** It stands if all its markers let it; the first is the outermost. */
export interface SourceItem extends ListItem<Written> {
  /** In a roman list: text stands on the line above. Digests of format 1 read such an item as part of that text. */
  tight?: true;
  markers?: Marker[];
}

export interface SourceCell extends TableCell<Written> {
  /** Those of its column, unless it also spans a column that has others. */
  markers?: Marker[];
}

export interface SourceRow extends TableRow<Written> {
  markers?: Marker[];
  children: SourceCell[];
  /** With `range`: every cell as it is typed, merge signs too. */
  squares?: Range[];
}

export interface SourceColumn extends Column {
  markers?: Marker[];
}

export interface SourceCodeLine extends Paragraph<Written> {
  markers?: Marker[];
}

export interface SourceCode extends Omit<Code, "lines"> {
  /** Present if a line has a marker, `:add` or `:strike`. `value` then has all lines as typed, less their markers. */
  lines?: SourceCodeLine[];
}

export interface SourceTable extends Ranged, TableLook {
  type: "table";
  id?: string;
  caption?: SourceInline[];
  columns: SourceColumn[];
  children: SourceRow[];
  at?: Place;
}

export interface SourceFigure extends Ranged {
  type: "figure";
  /** Its one image is an equation, and is numbered as one. */
  equation?: boolean;
  id?: string;
  caption: SourceInline[];
  children: SourceBlock[];
  at?: Place;
}

/** Numbered if it has an id. */
export interface SourceEquation extends Ranged {
  type: "math";
  id?: string;
  value: string;
  at?: Place;
}

export interface SourceBitFigure extends Ranged {
  type: "bitFigure";
  unit: string;
  boxes: ({
    key: string;
    first: string;
    last: string;
    name: SourceInline[];
    width: string;
    /** How the width of a layout's box prints, where it has a letter in italics. */
    styledWidth?: SourceInline[];
  } & Ranged)[];
  /** In place of `boxes`, if a marker stands anywhere but in a name. */
  rows?: SourceRow[];
  /** With `range`: the table that it was read from. */
  typed?: SourceTable;
  at?: Place;
}

/** The picture of a `figure` definition. */
export interface SourceDrawing extends Ranged {
  type: "drawing";
  name: string;
  svg: string;
  alt: string;
  at?: Place;
}

/** Without its label: notes that follow each other are counted. */
export interface SourceNote extends Ranged {
  type: "note";
  /** In place of the count; `none` for no number. */
  number?: string;
  children: SourceBlock[];
  at?: Place;
}

/** `::table[id]` and its kin: one view of a definition. */
export interface Embed extends Ranged {
  type: "embed";
  view: "table" | "figure" | "example" | "rule";
  id: string;
  at?: Place;
}

export type SourceBlock =
  | Paragraph<Written>
  | SourceHeading
  | List<Written>
  | SourceTable
  | SourceFigure
  | SourceBitFigure
  | SourceDrawing
  | SourceEquation
  | SourceCode
  | Blockquote<Written>
  | ThematicBreak
  | SourceNote
  | Embed
  | BlockChange;

/** What is typed between blocks and prints nowhere, or elsewhere. Rewriting a file must not take it for a gap. */
export interface Aside {
  type: "comment" | "linkDefinition" | "footnoteDefinition";
  /** The label of a definition. */
  name?: string;
  children: SourceBlock[];
  range: Range;
}
