// A Word file as plain data: what its pages show, with styles applied and numbers counted.

import type { PageBreak } from "../../document/nodes.ts";
import type { XmlElement } from "../../ooxml/xml.ts";
import type { ObjectSource, WordObject } from "./objects/model.ts";

/** `keep` leaves both sides of each tracked change in the tree, marked with `revision`. */
export type RevisionChoice = "accept" | "reject" | "keep";

export interface WordRevision {
  readonly kind: "ins" | "del";
  readonly author: string;
}

/** A tracked change of formatting, where changes are kept. The node itself has the new look. */
export interface Reformatting<Look> {
  readonly author: string;
  readonly before: Look;
}

/** The runs of one field's result share one object. */
export interface WordField {
  /** Such as `REF _Ref12 \h`. It is never part of the text. */
  code: string;
  /** Of a check box. */
  readonly checked?: boolean;
  /** Of a drop-down list. */
  readonly chosen?: string;
}

export interface RunFormat {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strike?: boolean;
  readonly hidden?: boolean;
  readonly capitals?: boolean;
  readonly script?: "subscript" | "superscript";
  /** How far the text is raised above the line, in points. */
  readonly raised?: number;
  readonly font?: string;
  readonly points?: number;
  /** Six hexadecimal digits; undefined for black. */
  readonly color?: string;
}

export type RunContent =
  /** A tab is `\t`, a line break `\n`, and so is a page break. */
  | { type: "text"; text: string; newPage?: boolean }
  | { type: "math"; omml: XmlElement; display: boolean }
  | { type: "note"; blocks: WordBlock[] }
  /** Without `graphic`, the box is a part of the graphic before it. */
  | { type: "textBox"; blocks: WordBlock[]; graphic?: WordGraphic }
  | WordGraphic;

export interface WordGraphic {
  type: "graphic";
  /** `picture`, `shape`, `text box`, `chart`, `diagram`, `document`, `field`, `equation field`, or an OLE program's id such as `Equation.3`. */
  kind: string;
  /** The part that holds the picture, or an object's preview. */
  picture?: string;
  /** The part that holds an object's own data. */
  data?: string;
  /** Where a picture or an object lies that is linked. */
  url?: string;
  alt: string;
  /** In CSS pixels. */
  width?: number;
  height?: number;
  /** The picture is cropped, turned or recoloured. */
  altered?: boolean;
  object?: WordObject;
}

interface RunSetting {
  readonly format: RunFormat;
  /** The fields whose result this is, outermost first. */
  readonly fields: readonly WordField[];
  /** A URL, or `#` and a bookmark. */
  readonly link?: string;
  readonly revision?: WordRevision;
  readonly reformatted?: Reformatting<RunFormat>;
}

export type WordRun = RunContent & RunSetting;

export interface WordNumber {
  /** As shown: `27.3`, `a)`, or a bullet. */
  readonly label: string;
  /** From 0. */
  readonly level: number;
  /** Word's name: `decimal`, `lowerLetter`, `bullet`; `text` for a fixed label. */
  readonly format: string;
  readonly value: number;
}

export interface WordStyle {
  readonly id: string;
  readonly name: string;
  /** Its name, then those of the styles that it is based on, in lower case. */
  readonly names: readonly string[];
  /** What its runs look like unless they say otherwise. */
  readonly format: RunFormat;
}

export interface WordParagraph {
  type: "paragraph";
  style: WordStyle;
  /** The heading level, from 1. */
  outline?: number;
  list?: { readonly id: string; readonly level: number };
  number?: WordNumber;
  align?: "left" | "center" | "right";
  /** In twentieths of a point. */
  indent?: number;
  /** How far its first line starts before the others; negative if after them. */
  hanging?: number;
  spaceAfter?: number;
  /** Has tab stops of its own or of its style. */
  hasTabs?: boolean;
  /** Has a line below it. */
  ruled?: boolean;
  /** Its `w:pPr`, if that says more than its style. */
  properties?: XmlElement;
  /** The `w:sectPr` of the section that it ends. */
  section?: XmlElement;
  /** Of a block of the body: the index of the body's child that holds it. */
  origin?: number;
  /** Never set by the reader: an empty paragraph that stands for the start of a page. */
  page?: PageBreak;
  /** Never set by the reader: it takes in the empty paragraph after it. */
  endsInEmptyLine?: boolean;
  bookmarks: string[];
  /** The ids of the margin comments that begin in it. */
  annotations?: string[];
  runs: WordRun[];
  /** Of the paragraph mark. */
  revision?: WordRevision;
  reformatted?: Reformatting<ParagraphLook>;
}

export type ParagraphLook = Pick<
  WordParagraph,
  "style" | "outline" | "list" | "align" | "indent" | "hanging" | "spaceAfter" | "hasTabs" | "ruled"
>;

/** Whether there is a line, by side: `top`, `left`, `insideH`. A side that is not stated is missing. */
export type Borders = Readonly<Record<string, boolean | undefined>>;

export interface TableLook {
  /** The id of its style. */
  readonly style: string | undefined;
  readonly styleBorders: Borders;
  /** Its own, laid over its style's. */
  readonly borders: Borders;
  /** The attributes of the lines that it or its cells state, as XML. */
  readonly line: string | undefined;
  /** `center` or `right`. */
  readonly align: string | undefined;
  /** Its `w:tblInd` and its `w:tblCellMar`, as XML. */
  readonly indent: string | undefined;
  readonly margins: string | undefined;
}

export interface WordCell {
  /** In the table's grid, from 0. */
  column: number;
  colSpan: number;
  rowSpan: number;
  /** Undefined for a cell that only fills a short row. */
  borders?: Borders;
  /** Six hexadecimal digits. */
  fill?: string;
  blocks: WordBlock[];
  revision?: WordRevision;
}

/** Every place of the grid belongs to one cell. As in HTML, a merged cell stands only in its first row. */
export interface WordRow {
  header: boolean;
  cells: WordCell[];
  revision?: WordRevision;
}

export interface WordTable {
  type: "table";
  /** Of each column of the grid; 0 where the file does not say. */
  widths: number[];
  rows: WordRow[];
  look?: TableLook;
  /** As for a paragraph. */
  origin?: number;
  /** Never set by the reader, as Word tracks rows. */
  revision?: WordRevision;
  /** Where changes are kept: whether one of its own properties, or of an old row's or cell's, has a tracked change. */
  isReformatted?: boolean;
}

export type WordBlock = WordParagraph | WordTable;

export interface StyleNames {
  /** Of paragraphs, characters and tables. */
  all(): readonly { readonly id: string; readonly name: string; readonly type: string }[];
  has(id: string): boolean;
}

export interface WordAnnotation {
  readonly id: string;
  readonly author: string;
  readonly blocks: WordBlock[];
  /** The words that it is made on, without the inserted ones where changes are kept. */
  readonly quoted: string;
  /** The id of the comment that it answers. */
  readonly repliesTo?: string;
  readonly isResolved: boolean;
}

export interface WordDocument {
  /** From the file's properties. */
  readonly title: string;
  /** From there too, in a file of this tool: the `editionId` of the text that it was made from. */
  readonly edition?: string;
  readonly body: WordBlock[];
  /** The blocks of all page headers. */
  readonly headers: WordBlock[];
  readonly footers: WordBlock[];
  /** The comments in the margin. */
  readonly annotations: WordAnnotation[];
  /** The tracked changes that the file holds, whatever was chosen for them. */
  readonly revisions: { readonly text: number; readonly formatting: number };
  /** The first children of the body, which may be a cover, and the `w:sectPr` of its last section. */
  readonly opening: readonly XmlElement[];
  readonly section: XmlElement | undefined;
  readonly source: ObjectSource;
  readonly styles: StyleNames;
  /** That of a paragraph that has nothing but this style. */
  lookOfStyle(id: string): ParagraphLook;
  /** The bytes of a part that a graphic names. */
  part(name: string): Uint8Array | undefined;
}
