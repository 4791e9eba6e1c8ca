import type { Revision } from "../../../document/nodes.ts";
import { bordersByRules, type TableRules } from "../../../document/table-rules.ts";
import type { Style } from "../style-names.ts";
import { sum } from "./column-widths.ts";
import { revisionMark } from "./revisions.ts";
import type { Writer } from "./writer.ts";

export const mostColumns = 63;

export function cellMarginsXml(side: number): string {
  return `<w:tblCellMar><w:left w:w="${side}" w:type="dxa"/><w:right w:w="${side}" w:type="dxa"/></w:tblCellMar>`;
}

/** The layout is fixed, so that no content can push a table past the margin. A template's style places its own tables. */
export function tableXml(
  style: Style,
  properties: string,
  widths: readonly number[],
  rows: string,
  writer: Writer,
  borders = "",
): string {
  return (
    `<w:tbl><w:tblPr><w:tblStyle w:val="${typeof style === "string" ? writer.styleId(style) : style.id}"/><w:tblW w:w="${sum(widths)}" w:type="dxa"/>` +
    `${typeof style === "string" ? '<w:jc w:val="center"/>' : style.place}${borders}<w:tblLayout w:type="fixed"/>${properties}</w:tblPr>` +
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

/** The attributes of a line, where the template's style has none. */
export const thinLine = `w:val="single" w:sz="${lightRule}" w:space="0" w:color="auto"`;

/** Each line is stated, so that none of the style's shows through. */
export function ruledBordersXml(rules: TableRules, line: string): string {
  const drawn = bordersByRules(rules);
  const sides = bordersByRules("all").map((side) => `<w:${side} ${drawn.includes(side) ? line : 'w:val="nil"'}/>`);
  return `<w:tblBorders>${sides.join("")}</w:tblBorders>`;
}
