import { cellMargin, tightCellMargin } from "../body/column-widths.ts";
import { bordersXml, cellMarginsXml, heavyRule, lightRule, outline } from "../body/table-xml.ts";
import type { StyleKey } from "../style-names.ts";

const rules = bordersXml(outline, heavyRule) + bordersXml(["insideH", "insideV"], lightRule);

/** What each has in its `w:tblPr`. */
export const tableStyles: Partial<Record<StyleKey, string>> = {
  TableNormal: cellMarginsXml(cellMargin),
  DraftTable: `<w:tblBorders>${rules}</w:tblBorders>${cellMarginsXml(cellMargin)}`,
  BitFigure: cellMarginsXml(tightCellMargin),
};
