import type { Revision } from "../../../document/nodes.ts";
import type { StyleKey } from "../style-names.ts";
import { sum } from "./column-widths.ts";
import { revisionMark } from "./revisions.ts";
import type { Writer } from "./writer.ts";

export const mostColumns = 63;

export function cellMarginsXml(side: number): string {
  return `<w:tblCellMar><w:left w:w="${side}" w:type="dxa"/><w:right w:w="${side}" w:type="dxa"/></w:tblCellMar>`;
}

/** The layout is fixed, so that no content can push a table past the margin. */
export function tableXml(
  style: StyleKey,
  properties: string,
  widths: readonly number[],
  rows: string,
  writer: Writer,
): string {
  return (
    `<w:tbl><w:tblPr><w:tblStyle w:val="${writer.styleId(style)}"/><w:tblW w:w="${sum(widths)}" w:type="dxa"/>` +
    `<w:jc w:val="center"/><w:tblLayout w:type="fixed"/>${properties}</w:tblPr>` +
    `<w:tblGrid>${widths.map((width) => `<w:gridCol w:w="${width}"/>`).join("")}</w:tblGrid>${rows}</w:tbl>`
  );
}

export function rowXml(properties: string, cells: string, revision: Revision | undefined, writer: Writer): string {
  const all = properties + revisionMark(revision, writer);
  return `<w:tr>${all && `<w:trPr>${all}</w:trPr>`}${cells}</w:tr>`;
}

export const cellWidthXml = (width: number): string => `<w:tcW w:w="${width}" w:type="dxa"/>`;

export function cellXml(properties: string, content: string): string {
  return `${properties ? `<w:tc><w:tcPr>${properties}</w:tcPr>` : "<w:tc>"}${content}</w:tc>`;
}

export function bordersXml(sides: readonly string[], eighths: number): string {
  return sides.map((side) => `<w:${side} w:val="single" w:sz="${eighths}" w:space="0" w:color="auto"/>`).join("");
}

export const outline = ["top", "left", "bottom", "right"];
export const heavyRule = 10;
export const lightRule = 4;
