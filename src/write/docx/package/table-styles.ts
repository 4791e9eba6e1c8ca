import { cellMargin, tightCellMargin } from "../body/column-widths.ts";
import { bordersXml, cellMarginsXml, heavyRule, lightRule, outline } from "../body/table-xml.ts";
import { type StyleId, type StyleKey, styleNames } from "../style-names.ts";

/** As XML text, since `docx` has no table styles. */
export function tableStylesXml(styleId: StyleId): string {
  const style = (key: StyleKey, properties: string): string => {
    const base = key === "TableNormal";
    return (
      `<w:style w:type="table" ${base ? "w:default" : "w:customStyle"}="1" w:styleId="${styleId(key)}">` +
      `<w:name w:val="${styleNames[key]}"/>${base ? "" : `<w:basedOn w:val="${styleId("TableNormal")}"/>`}` +
      `<w:tblPr>${properties}</w:tblPr></w:style>`
    );
  };
  const rules = bordersXml(outline, heavyRule) + bordersXml(["insideH", "insideV"], lightRule);
  return (
    style("TableNormal", cellMarginsXml(cellMargin)) +
    style("DraftTable", `<w:tblBorders>${rules}</w:tblBorders>${cellMarginsXml(cellMargin)}`) +
    style("BitFigure", cellMarginsXml(tightCellMargin))
  );
}
