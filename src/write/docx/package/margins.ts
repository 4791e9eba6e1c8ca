import type { Document } from "../../../document/nodes.ts";
import { namespaceAttributes } from "../../../ooxml/namespaces.ts";
import { declaration } from "../../../ooxml/xml-write.ts";
import { breakRun, fieldEnd, tabRun } from "../body/runs.ts";
import { escapeXml } from "../escape.ts";
import type { StyleId } from "../style-names.ts";
import { boldWidening, emOf, marginType, measure } from "../text-width.ts";

export type Margin = "header" | "footer";

const pageNumber =
  '<w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText>PAGE</w:instrText></w:r>' +
  `<w:r><w:fldChar w:fldCharType="separate"/></w:r>${fieldEnd}`;

const run = (text: string): string =>
  `<w:r><w:t xml:space="preserve">${escapeXml(text.replace(/\s+/g, " "))}</w:t></w:r>`;

/** Text at both margins. A footer has the page number between them, on a line of its own if there is no room. */
export function marginXml(place: Margin, document: Document, width: number, styleId: StyleId): string {
  const { left, right } = document[place];
  const { font, points } = marginType(place, document);
  const isHeader = place === "header";
  const em = emOf(font, points) * (isHeader ? boldWidening : 1);
  const length = (value: string): number => measure([{ type: "text", value }], em).most;
  const roomy = Math.max(length(left), isHeader ? 0 : length(right)) < width / 2 - em;
  const middle = isHeader ? (roomy ? tabRun : "") : (roomy ? "" : breakRun) + tabRun + pageNumber;
  const tabs = isHeader && !roomy ? `<w:tabs><w:tab w:val="clear" w:pos="${Math.round(width / 2)}"/></w:tabs>` : "";
  const look = `<w:pPr><w:pStyle w:val="${styleId(isHeader ? "Header" : "Footer")}"/>${tabs}</w:pPr>`;
  const root = isHeader ? "w:hdr" : "w:ftr";
  return `${declaration}<${root}${namespaceAttributes}><w:p>${look}${run(left)}${middle}${tabRun}${run(right)}</w:p></${root}>`;
}
