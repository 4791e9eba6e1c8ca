import type { Document } from "../../../document/nodes.ts";
import { levels, type StyleKey } from "../style-names.ts";
import { cellPoints, figurePoints, marginType } from "../text-width.ts";
import type { ParagraphLook, RunLook } from "./looks.ts";

export interface ParagraphStyle {
  basedOn?: StyleKey;
  next?: StyleKey;
  paragraph?: ParagraphLook;
  run?: RunLook;
}

type Styles<Style> = Partial<Record<StyleKey, Style>>;

export const halfPoints = (points: number): number => Math.round(points * 2);
const space = (before: number, after: number): { before: number; after: number } => ({
  before: before * 20,
  after: after * 20,
});

/** LibreOffice numbers the lines of all sections or of none. */
const unnumbered = { suppressLineNumbers: true };
const centred = { ...unnumbered, alignment: "center" } as const;

function headingStyles({ style: { fonts }, kind }: Document, headingList: number | undefined): Styles<ParagraphStyle> {
  const bold = (larger: number): RunLook => ({
    font: fonts.heading,
    bold: true,
    size: halfPoints(fonts.points + larger),
  });
  const draft = kind === "draft";
  const styles: Styles<ParagraphStyle> = {
    Title: {
      next: "BodyText",
      paragraph: { ...centred, spacing: space(draft ? 130 : 6, draft ? 24 : 12) },
      run: bold(draft ? 12 : 5),
    },
    Subtitle: {
      next: "BodyText",
      paragraph: { ...centred, spacing: space(0, draft ? 12 : 8) },
      run: { ...bold(draft ? 4 : 1), bold: !draft },
    },
    TitlePageText: { paragraph: { ...centred, spacing: space(24, 0), indent: { left: 720, right: 720 } } },
    TOCHeading: { next: "BodyText", paragraph: { ...unnumbered, keepNext: true, spacing: space(0, 12) }, run: bold(2) },
    Label: { next: "BodyText", paragraph: { keepNext: true, spacing: space(10, 4) }, run: { bold: true } },
    Caption: {
      next: "BodyText",
      paragraph: { alignment: "center", keepLines: true, spacing: space(6, 6) },
      run: bold(0),
    },
    TableCaption: { basedOn: "Caption", paragraph: { keepNext: true, spacing: space(12, 6) } },
    FigureCaption: { basedOn: "Caption", next: "BodyText", paragraph: { spacing: space(2, 12) } },
    AnnexHeading: {
      basedOn: "Heading1",
      next: "BodyText",
      paragraph: { pageBreakBefore: true, outlineLevel: 0, spacing: space(0, 12) },
    },
  };
  for (const level of levels) {
    const paragraph = {
      keepNext: true,
      keepLines: true,
      outlineLevel: level - 1,
      spacing: space(level === 1 ? 18 : 14, 8),
      ...(headingList ? { numbering: { list: headingList, level: level - 1 } } : {}),
    };
    styles[`Heading${level}`] = { next: "BodyText", paragraph, run: bold(Math.max(0, 3 - level)) };
  }
  for (const level of levels) {
    // A hanging indent is a tab stop too, so it must be shorter than any entry, or it catches the page number.
    const indent = { left: (level - 1) * 280 + 180, hanging: 180 };
    styles[`TOC${level}`] = {
      paragraph: { ...unnumbered, indent, spacing: space(level === 1 ? 8 : 2, 0) },
      run: level === 1 ? { bold: true } : {},
    };
  }
  return styles;
}

function marginRun(place: "header" | "footer", document: Document): RunLook {
  const { font, points } = marginType(place, document);
  return { font, size: halfPoints(points) };
}

function textStyles(document: Document, width: number): Styles<ParagraphStyle> {
  const { fonts } = document.style;
  const smaller = (points: number): RunLook => ({ size: halfPoints(fonts.points - points) });
  const tabStops = [
    { val: "center", pos: Math.round(width / 2) },
    { val: "right", pos: width },
  ] as const;
  const draft = document.kind === "draft";
  const item = { basedOn: "BodyText", paragraph: { spacing: space(4, 4) } } as const;
  return {
    // With the font in the defaults alone, LibreOffice forces it on code in tables.
    Normal: { run: { font: fonts.body } },
    BodyText: { paragraph: { alignment: draft ? "both" : "left", widowControl: true, spacing: space(8, 8) } },
    Note: { basedOn: "BodyText", next: "BodyText", run: smaller(1) },
    EditingInstruction: {
      basedOn: "BodyText",
      next: "BodyText",
      paragraph: { keepNext: true, alignment: "left", spacing: space(10, 8) },
      run: { bold: true, italics: true },
    },
    Quote: { basedOn: "BodyText", paragraph: { indent: { left: 560, right: 560 } } },
    SourceCode: { paragraph: { spacing: space(8, 8) }, run: { ...smaller(1), font: fonts.code, noProof: true } },
    HorizontalRule: { paragraph: { rule: "bottom", spacing: space(0, 8) } },
    ListBullet: item,
    ListNumber: item,
    ListContinue: item,
    Figure: { paragraph: { alignment: "center", keepNext: true, spacing: space(8, 6) } },
    FigureLabel: {
      basedOn: "Figure",
      paragraph: { ...unnumbered, spacing: space(8, 2) },
      run: { ...smaller(2), font: fonts.heading, bold: true },
    },
    Equation: { next: "BodyText", paragraph: { spacing: space(4, 4) } },
    FootnoteText: { paragraph: { spacing: space(0, 2), suppressLineNumbers: true }, run: smaller(2) },
    Header: {
      paragraph: { tabStops, ...(draft ? {} : { rule: "bottom" }) },
      run: { ...marginRun("header", document), ...(draft ? {} : { bold: true }) },
    },
    Footer: {
      paragraph: { tabStops, ...(draft ? {} : { rule: "top" }) },
      run: marginRun("footer", document),
    },
  };
}

function cellStyles({ style }: Document): Styles<ParagraphStyle> {
  return {
    CellBody: { paragraph: { spacing: space(2.5, 2.5) }, run: { size: halfPoints(cellPoints(style)) } },
    CellCenter: { basedOn: "CellBody", paragraph: { alignment: "center" } },
    CellRight: { basedOn: "CellBody", paragraph: { alignment: "right" } },
    CellNote: { basedOn: "CellBody" },
    CellHeading: {
      basedOn: "CellBody",
      paragraph: { alignment: "center", keepNext: true, spacing: space(4, 4) },
      run: { bold: true },
    },
    BitName: {
      paragraph: { alignment: "center", spacing: space(2, 2) },
      run: { font: style.fonts.heading, size: halfPoints(figurePoints(style)) },
    },
    BitPosition: { basedOn: "BitName", paragraph: { spacing: space(3, 3) } },
    TableEnd: {
      next: "BodyText",
      paragraph: { suppressLineNumbers: true, spacing: { ...space(0, 0), line: 120, lineRule: "exact" } },
    },
  };
}

/** With `headingList`, a heading that is typed in Word is numbered like the others. */
export function paragraphStyles(
  document: Document,
  width: number,
  headingList: number | undefined,
): Styles<ParagraphStyle> {
  return { ...textStyles(document, width), ...headingStyles(document, headingList), ...cellStyles(document) };
}

export function characterStyles({ style: { fonts } }: Document): Styles<RunLook> {
  return {
    FootnoteReference: { superScript: true },
    LineNumber: { size: halfPoints(fonts.points - 2) },
    Hyperlink: { color: "0B4F9E", underline: true },
    VerbatimChar: { font: fonts.code, noProof: true },
    CommentTag: { color: "1E7B34" },
  };
}
