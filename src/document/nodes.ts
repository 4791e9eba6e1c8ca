// The tree that writers print: mdast's node names where mdast has the thing, and plain data throughout.

import type { HouseStyle } from "../define/house-style.ts";
import type { Place } from "./findings.ts";
import type { Ranged } from "./range.ts";
import type { Side, TableRules } from "./table-rules.ts";

/** What may stand inside a node. Sources allow more than print does (see `source-nodes.ts`). */
interface Stage {
  inline: unknown;
  block: unknown;
  item: unknown;
  row: unknown;
}

interface Printed {
  inline: Inline;
  block: Block;
  item: ListItem;
  row: TableRow;
}

export type Cids = readonly string[];

export interface Revision {
  kind: "ins" | "del";
  cids: Cids;
  /** Names a tracked move: the deletion at its origin and the insertion at its destination have the same. */
  move?: string;
}

/** A move whose text a node is, at its origin or at its destination. */
export interface Moved {
  readonly key: string;
  readonly cids: Cids;
}

/** Bookkeeping, not content: two nodes that differ only in these print the same. */
interface Sourced extends Ranged {
  at?: Place;
  /** The CIDs of the markers around the node, whether it stands because they are on or because they are off. */
  origin?: Cids;
  /** Outermost first. The nodes inside this one do not repeat them. */
  moved?: readonly Moved[];
}

interface Trackable extends Sourced {
  /** In a redline: the node and all in it is inserted or deleted. */
  tracked?: Revision;
}

export interface Numbered {
  /** `27.3.1`, `Z` or `27-28`. Empty where there is none, and until numbers are counted. */
  number: string;
  /** In a redline: the number in the old edition, where it differs. */
  renumbered?: { from: string; cids: Cids };
}

/** Literal, and never holds a line end. */
export interface Text extends Sourced {
  type: "text";
  value: string;
}

export interface InlineCode extends Sourced {
  type: "inlineCode";
  value: string;
}

export interface InlineMath extends Sourced {
  type: "inlineMath";
  /** LaTeX. */
  value: string;
}

export interface Break extends Sourced {
  type: "break";
}

/** `add` (underlined) and `strike` are an amendment's lasting edits to its base standard, not tracked changes. */
export interface Styled<S extends Stage = Printed> extends Sourced {
  type: "emphasis" | "strong" | "subscript" | "superscript" | "add" | "strike";
  children: S["inline"][];
}

export interface Link<S extends Stage = Printed> extends Sourced {
  type: "link";
  url: string;
  children: S["inline"][];
}

export type TargetKind = "clause" | "table" | "figure" | "equation";

/** One live part of a cross-reference. `Table 9-4 (Title)` is a number part, text, a title part and text. */
export interface Reference extends Sourced {
  type: "reference";
  /** The `id` of a heading, table, figure or equation; a writer prints plain text if its document lacks it. */
  target: string;
  part: "number" | "title";
  children: Inline[];
}

export interface Image extends Sourced {
  type: "image";
  /** A key of `Document.assets`: a safe file name that changes with the content. */
  asset: string;
  /** The key of what a Word file gets in its place: an EMF, WMF, TIFF or BMP picture, or an object file. */
  original?: string;
  alt: string;
  /** In CSS pixels; a writer scales down what is wider than its page. */
  width: number;
  height: number;
}

/** The note stands where it is cited; a writer numbers it. */
export interface Footnote<S extends Stage = Printed> extends Sourced {
  type: "footnote";
  /** The same on each citation of a note that is cited more than once, which then prints once. */
  key?: string;
  children: S["block"][];
}

interface Tag extends Sourced {
  type: "tag";
  cids: Cids;
}

interface TrackedInline extends Revision, Sourced {
  type: "tracked";
  children: Inline[];
}

export type Inline =
  Text | InlineCode | InlineMath | Break | Styled | Link | Reference | Image | Footnote | Tag | TrackedInline;

/** `label` is a bold line that is no heading. A note's text begins with its `NOTE—`. */
export type ParagraphRole = "note" | "instruction" | "title" | "subtitle" | "label";

export interface Paragraph<S extends Stage = Printed> extends Trackable {
  type: "paragraph";
  role?: ParagraphRole;
  /** A style of the Word template, as `styleClass` spells it. */
  style?: string;
  /** It has no label, and so begins at its style's hanging indent. */
  continued?: boolean;
  /** That of its style, in CSS pixels, for writers that have no template. Bookkeeping. */
  indent?: number;
  children: S["inline"][];
}

/** Whether a subclause that was put in after 4.2 is 4.2A or 4.2a. */
export type Lettering = "A" | "a";

export interface Heading extends Trackable, Numbered {
  type: "heading";
  /** 1 to 9: the level in this document, which a pinned number need not match. */
  depth: number;
  id: string;
  /** Present on the heading of an annex: `informative`, `normative`, or empty if unstated. */
  annex?: string;
  lettered?: Lettering;
  style?: string;
  children: Inline[];
}

export interface List<S extends Stage = Printed> extends Trackable {
  type: "list";
  marker: "dash" | "number" | "letter" | "roman";
  start?: number;
  children: S["item"][];
}

export interface ListItem<S extends Stage = Printed> extends Trackable {
  type: "listItem";
  children: S["block"][];
}

export interface Caption extends Numbered {
  children: Inline[];
}

export interface Column extends Trackable {
  align?: "left" | "center" | "right";
  /** Relative to the other columns; without it a writer goes by the content. */
  width?: number;
}

export interface TableLook {
  /** A table style of the Word template. */
  style?: string;
  /** The style of the text in its body's cells, but for centred and right-aligned columns. */
  cells?: string;
  rules?: TableRules;
  /** In percent of the width of the text. */
  width?: number;
}

export interface CellLook {
  /** The sides on which it has a line, whatever the table's rules. */
  rules?: readonly Side[];
  /** Six hexadecimal digits. */
  fill?: string;
}

export interface Table extends Trackable, TableLook {
  type: "table";
  /** Present whenever `caption` is. */
  id?: string;
  caption?: Caption;
  columns: Column[];
  children: TableRow[];
}

/** As in HTML, a cell that a span covers is left out. */
export interface TableRow<S extends Stage = Printed> extends Trackable {
  type: "tableRow";
  header?: boolean;
  /** Names the row across editions, such as a field's key. Bookkeeping. */
  key?: string;
  children: TableCell<S>[];
}

export interface TableCell<S extends Stage = Printed> extends Ranged, CellLook {
  type: "tableCell";
  /** In a redline: its whole column is inserted or deleted. */
  tracked?: Revision;
  colSpan?: number;
  rowSpan?: number;
  /** The cell holds only a counted position, which moves like a clause number and so gets no tag. Bookkeeping. */
  position?: boolean;
  /** In a view of a definition: what the cell shows of the field that its row names. Bookkeeping. */
  holds?: "name" | "description" | "width" | "position" | "total" | "bits";
  children: S["block"][];
}

export interface Figure extends Trackable {
  type: "figure";
  id: string;
  caption: Caption;
  /** Bit figures, or a paragraph with an image. */
  children: Block[];
}

export interface BitBox extends Trackable {
  key: string;
  /** Above the box, at its left and right edge. `last` is empty for one bit, and both are for an unknown place. */
  first: Inline[];
  last: Inline[];
  name: Inline[];
  width: Inline[];
}

/** A writer wraps it into bands that fit its page. */
export interface BitFigure extends Trackable {
  type: "bitFigure";
  /** In front of the widths. */
  unit: string;
  boxes: BitBox[];
}

export interface Equation extends Trackable, Numbered {
  type: "math";
  /** Present whenever the equation is numbered. */
  id?: string;
  /** LaTeX; empty where the equation is a picture, which is then the first of `children`. */
  value: string;
  /** Tags, which follow the equation. */
  children: Inline[];
}

export interface Code extends Trackable {
  type: "code";
  lang?: string;
  value: string;
  /** Printed in place of `value`, where a line has a tag, an amendment's edit or a tracked change. Spaces count. */
  lines?: Paragraph[];
}

export interface Blockquote<S extends Stage = Printed> extends Trackable {
  type: "blockquote";
  children: S["block"][];
}

export const PAGE_BREAKS = ["next", "landscape", "portrait"] as const;
export type PageBreak = (typeof PAGE_BREAKS)[number];

export interface ThematicBreak extends Trackable {
  type: "thematicBreak";
  /** A new page in place of a rule. The pages from there on may be turned. */
  page?: PageBreak;
}

export type Block =
  Paragraph | Heading | List | Table | Figure | BitFigure | Equation | Code | Blockquote | ThematicBreak;

interface Margin {
  left: string;
  right: string;
}

export interface Document {
  /** A draft has a title page, a contents list and line numbers; a submission has none of them. */
  kind: "draft" | "submission";
  title: string;
  header: Margin;
  /** The page number stands between the two. */
  footer: Margin;
  /** Of a submission: the `editionId` of the draft that it quotes, without the changes that it shows. */
  edition?: string;
  /** The title page, or a submission's title block. */
  cover: Block[];
  children: Block[];
  assets: ReadonlyMap<string, Uint8Array>;
  style: HouseStyle;
}
