import type { Finding, Place } from "../../../document/findings.ts";
import type { Block, Document, Inline, Revision } from "../../../document/nodes.ts";
import type { Package } from "../../../ooxml/package.ts";
import type { XmlElement } from "../../../ooxml/xml.ts";
import type { RepeatedFootnotes } from "../../repeated-footnotes.ts";
import type { Style, StyleId, StyleKey, StyleSheet } from "../style-names.ts";
import type { HeadingLists } from "./heading-lists.ts";
import type { MoveRanges } from "./move-ranges.ts";
import type { Numbering } from "./numbering.ts";
import type { Targets } from "./targets.ts";

/** What the handlers share while one document is written. */
export interface Writer {
  readonly document: Document;
  readonly file: Package;
  readonly styles: StyleSheet;
  readonly styleId: StyleId;
  /** How a paragraph with nothing but a style begins. One string in place of many small ones is much faster to encode. */
  readonly plainStarts: Readonly<Record<string, string>>;
  /** The room inside the margins, in twips. */
  page: { readonly width: number; readonly height: number };
  /** For estimates of the width of text in the body, in cells and in bit figures. */
  readonly ems: { readonly body: number; readonly cell: number; readonly figure: number };
  readonly forPdf: boolean;
  readonly targets: Targets;
  latexParser(): (latex: string) => XmlElement;
  readonly numbering: Numbering;
  readonly headingLists: HeadingLists;
  /** The last value of each SEQ field, where accepting or rejecting a change cannot alter it. */
  readonly sequences: Map<string, number>;
  readonly moveRanges: MoveRanges;
  readonly bookmarks: Set<string>;
  readonly footnotes: string[];
  readonly repeatedFootnotes: RepeatedFootnotes;
  readonly pictures: Map<string, Picture>;
  /** The VML shape types that are defined so far, each after the name of its part. */
  readonly shapeTypes: Set<string>;
  readonly findings: Finding[];
  /** For bookmarks, drawings and revisions alike. */
  nextId(): number;
  /** The place of the block in hand, for findings about nodes that have none. */
  at: Place | undefined;
  blocks(nodes: readonly Block[], scope: Scope): Piece[];
  inlines(nodes: readonly Inline[], scope: RunScope): string;
}

/** What a run takes from the nodes around it. */
export interface RunScope {
  /** In twips. */
  readonly width: number;
  readonly revision?: Revision | undefined;
  readonly format?: Format;
  readonly inFootnote?: boolean;
}

export interface Format {
  readonly style?: StyleKey;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly strike?: boolean;
  readonly underline?: boolean;
  readonly script?: "subscript" | "superscript";
}

/** What a block takes from the nodes around it. */
export interface Scope extends RunScope {
  /** Of a paragraph without a role. */
  readonly style: StyleKey;
  readonly inCell?: boolean;
  /** The style that the table around here names for its cells. */
  readonly cells?: string | undefined;
  /** How many lists it stands in. */
  readonly listDepth?: number;
  readonly keepNext?: boolean;
}

/** A paragraph whose properties and mark the nodes around it may still change. */
export interface Line {
  style: Style;
  /** What follows the style inside `w:pPr`. */
  properties: string;
  runs: string;
  /** Of the paragraph mark. */
  revision: Revision | undefined;
  /** What follows the paragraph, and so takes in its mark: the end of a move's range. */
  after?: string;
  /** The mark goes whether changes are accepted or rejected. */
  counterRevision?: Revision;
  /** The look that rejecting gives it. */
  before?: Look & { revision: Revision };
}

export type Look = Pick<Line, "style" | "properties">;

/** A string is a finished table. */
export type Piece = Line | string;

/** The parts that hold an image. */
export interface Picture {
  bitmap: string;
  svg?: string;
}
