export const levels = [1, 2, 3, 4, 5, 6, 7, 8, 9] as const;
export type Level = (typeof levels)[number];

export const contentsLevels = [1, 2, 3, 4, 5] as const;
export type ContentsLevel = (typeof contentsLevels)[number];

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
