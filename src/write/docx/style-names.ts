import type { Column, List, ParagraphRole } from "../../document/nodes.ts";
import { styleSpelling } from "../../document/style-classes.ts";

export const levels = [1, 2, 3, 4, 5, 6, 7, 8, 9] as const;

/** By id. Word knows a style by its name, which for its own styles is the same in every language. */
export const styleNames = {
  Normal: "Normal",
  BodyText: "Body Text",
  Title: "Title",
  Subtitle: "Subtitle",
  TitlePageText: "Title Page Text",
  Heading1: "heading 1",
  Heading2: "heading 2",
  Heading3: "heading 3",
  Heading4: "heading 4",
  Heading5: "heading 5",
  Heading6: "heading 6",
  Heading7: "heading 7",
  Heading8: "heading 8",
  Heading9: "heading 9",
  AnnexHeading: "Annex Heading",
  TOCHeading: "TOC Heading",
  TOC1: "toc 1",
  TOC2: "toc 2",
  TOC3: "toc 3",
  TOC4: "toc 4",
  TOC5: "toc 5",
  TOC6: "toc 6",
  TOC7: "toc 7",
  TOC8: "toc 8",
  TOC9: "toc 9",
  Caption: "caption",
  TableCaption: "Table Caption",
  FigureCaption: "Figure Caption",
  Figure: "Figure",
  FigureLabel: "Figure Label",
  Equation: "Equation",
  Note: "Note",
  EditingInstruction: "Editing Instruction",
  Label: "Label",
  Quote: "Quote",
  SourceCode: "Source Code",
  HorizontalRule: "Horizontal Rule",
  ListBullet: "List Bullet",
  ListNumber: "List Number",
  ListContinue: "List Continue",
  CellBody: "Cell Body",
  CellCenter: "Cell Center",
  CellRight: "Cell Right",
  CellNote: "Cell Note",
  CellHeading: "Cell Heading",
  BitName: "Bit Name",
  BitPosition: "Bit Position",
  TableEnd: "Table End",
  Header: "header",
  Footer: "footer",
  FootnoteText: "footnote text",
  FootnoteReference: "footnote reference",
  LineNumber: "line number",
  Hyperlink: "Hyperlink",
  VerbatimChar: "Verbatim Char",
  CommentTag: "Comment Tag",
  TableNormal: "Normal Table",
  DraftTable: "Draft Table",
  BitFigure: "Bit Figure",
} as const;

export type StyleKey = keyof typeof styleNames;

/** The id that a style has in this file: a template may know it by another. */
export type StyleId = (key: StyleKey) => string;

export const styleKeys = Object.keys(styleNames) as StyleKey[];

/** A style of the template that keeps its own indents, which are in twips. */
export interface TemplateStyle {
  readonly id: string;
  readonly name: string;
  readonly type: string;
  readonly indent: number;
  readonly hanging: number;
  /** The level of its headings, from 1. */
  readonly outline: number | undefined;
  readonly isNumbered: boolean;
  /** Of a table style: the attributes of its lines, as XML. */
  readonly line: string | undefined;
  /** Of a table style: its `w:jc` and `w:tblInd`, which LibreOffice takes only from the table itself. */
  readonly place: string;
}

export type Style = StyleKey | TemplateStyle;

/** The styles of the file that is being written. A slot is a kind of text, under the name of our style for it. */
export interface StyleSheet {
  /** The template says where the text goes, and so is taken at its word: nothing of our look is added to it. */
  readonly isComplete: boolean;
  readonly id: StyleId;
  /** Whether the template has the style. */
  has(key: StyleKey): boolean;
  isNumbered(key: StyleKey): boolean;
  named(name: string): TemplateStyle | undefined;
  forSlot(slot: string): TemplateStyle | undefined;
}

export const ownStyleSheet: StyleSheet = {
  isComplete: false,
  id: (key) => key,
  has: () => false,
  isNumbered: () => false,
  named: () => undefined,
  forSlot: () => undefined,
};

/** The slot of the empty paragraph after a table. */
export const tableGapName = "Table Gap";

/** The slot for text inside so many lists: `List Bullet 2`, `Note In List`. */
export function atLevel(key: StyleKey, depth: number): string {
  if (depth === 0) return styleNames[key];
  return `${styleNames[key]}${key.startsWith("List") ? "" : " In List"}${depth > 1 ? ` ${depth}` : ""}`;
}

export function isSlotName(name: string): boolean {
  const slots = styleKeys.flatMap((key) => [0, ...levels].map((depth) => atLevel(key, depth)));
  return [...slots, tableGapName].map(styleSpelling).includes(styleSpelling(name));
}

/** What the styles of the blocks in some place depend on. */
interface Surrounding {
  readonly style: StyleKey;
  readonly inCell?: boolean;
}

const roleStyles: Record<ParagraphRole, StyleKey> = {
  note: "Note",
  instruction: "EditingInstruction",
  title: "Title",
  subtitle: "Subtitle",
  label: "Label",
};

export function roleStyle(role: ParagraphRole, { inCell, style }: Surrounding): StyleKey {
  if (role === "note" && inCell) return "CellNote";
  return role === "label" && style === "Figure" ? "FigureLabel" : roleStyles[role];
}

/** For the paragraph that bears an item's marker, and for the item's others. */
export function listStyles(
  marker: List["marker"],
  { inCell, style }: Surrounding,
): { marked: StyleKey; plain: StyleKey } {
  if (style === "BodyText" || style === "ListContinue")
    return { marked: marker === "dash" ? "ListBullet" : "ListNumber", plain: "ListContinue" };
  const plain = inCell && style !== "CellHeading" ? "CellBody" : style;
  return { marked: plain, plain };
}

const alignedStyles = { left: "CellBody", center: "CellCenter", right: "CellRight" } as const;

export const cellStyle = (align: Column["align"] = "left"): StyleKey => alignedStyles[align];
