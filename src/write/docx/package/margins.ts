import type { Paragraph, ParagraphChild } from "docx";
import type { Document } from "../../../document/nodes.ts";
import { replaceUnprintable } from "../../unprintable.ts";
import { loadDocx } from "../libraries.ts";
import { boldWidening, emOf, marginType, measure } from "../text-width.ts";

/** A header or footer: text at both margins, and between them `middle`, on a line of its own if there is no room. */
export function marginParagraph(
  place: "header" | "footer",
  middle: ParagraphChild | undefined,
  styleId: string,
  width: number,
  document: Document,
): Paragraph {
  const { left, right } = document[place];
  const { font, points } = marginType(place, document);
  const { Paragraph, Tab, TextRun } = loadDocx();
  const text = (value: string): ParagraphChild => new TextRun(replaceUnprintable(value).replace(/\s+/g, " "));
  const tab = (): ParagraphChild => new TextRun({ children: [new Tab()] });
  const newLine = (): ParagraphChild => new TextRun({ break: 1 });
  const em = emOf(font, points) * (place === "header" ? boldWidening : 1);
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
