import type { Document } from "../../../document/nodes.ts";
import { placeholderValues } from "../../../document/placeholders.ts";
import { declaration, elementXml } from "../../../ooxml/xml-write.ts";
import { escapeXml } from "../escape.ts";
import { documentProperties, withProperties } from "./properties.ts";
import type { Template, TemplateMargin } from "./read.ts";

const wordsOf = (xml: string): string => xml.replace(/<[^>]*>/g, "");

/** Word may split what was typed in one go into several runs, so markup can stand between any two letters. */
export function fillPlaceholders(xml: string, document: Document): string {
  const values = placeholderValues(document);
  return xml.replace(/\{(?:[a-z.]|<(?!\/w:p>)[^>]*>)+\}/g, (typed) => {
    const value = values.get(wordsOf(typed));
    return value === undefined ? typed : escapeXml(value) + (typed.match(/<[^>]*>/g) ?? []).join("");
  });
}

/** Pages must say which edition they show, so a template that does not gets a line for it in each header. */
export function filledMargins(
  { margins, styleId }: Template,
  document: Document,
): (TemplateMargin & { xml: string })[] {
  const properties = documentProperties(document, margins);
  const filled = margins.map((margin) => ({
    ...margin,
    xml: declaration + fillPlaceholders(elementXml(withProperties(margin.root, properties)), document),
  }));
  const label = escapeXml(document.header.right);
  if (filled.some(({ xml }) => wordsOf(xml).includes(label))) return filled;
  const look = `<w:pPr><w:pStyle w:val="${styleId("Header")}"/><w:jc w:val="right"/></w:pPr>`;
  const line = `<w:p>${look}<w:r><w:t>${label}</w:t></w:r></w:p>`;
  return filled.map((margin) => ({ ...margin, xml: margin.xml.replace(/<\/w:hdr>$/, (end) => line + end) }));
}
