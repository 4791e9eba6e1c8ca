import type { Paragraph, ParagraphChild } from "docx";
import type { Document, Margin } from "../../../document/nodes.ts";
import { replaceForbidden } from "../escape.ts";
import { loadDocx } from "../libraries.ts";
import { emOf, measure } from "../text-width.ts";

/** The largest type of a header or footer, over that of the body. */
const largerPoints = { draft: -1, submission: 4 };

/** A header or footer: text at both margins, and between them `middle`, on a line of its own if there is no room. */
export function marginParagraph(
  { left, right }: Margin,
  middle: ParagraphChild | undefined,
  styleId: string,
  width: number,
  { style: { fonts }, kind }: Document,
): Paragraph {
  const { Paragraph, Tab, TextRun } = loadDocx();
  const text = (value: string): ParagraphChild => new TextRun(replaceForbidden(value).replace(/\s+/g, " "));
  const tab = (): ParagraphChild => new TextRun({ children: [new Tab()] });
  const newLine = (): ParagraphChild => new TextRun({ break: 1 });
  const em = emOf(fonts.heading, fonts.points + largerPoints[kind]);
  const length = (value: string): number => measure([{ type: "text", value }], em).most;
  const centre = middle ? [middle] : [];
  const roomy = Math.max(length(left), middle ? length(right) : 0) < width / 2 - em;
  if (roomy) return new Paragraph({ style: styleId, children: [text(left), tab(), ...centre, tab(), text(right)] });
  if (middle) {
    return new Paragraph({ style: styleId, children: [text(left), newLine(), tab(), middle, tab(), text(right)] });
  }
  const tabStops = [{ type: "clear", position: Math.round(width / 2) } as const];
  return new Paragraph({ style: styleId, children: [text(left), tab(), text(right)], tabStops });
}
