import type { Document } from "../../../document/nodes.ts";
import { placeholderValues } from "../../../document/placeholders.ts";
import { declaration, elementXml } from "../../../ooxml/xml-write.ts";
import { escapeXml } from "../escape.ts";
import { documentProperties, withProperties } from "./properties.ts";
import type { Template } from "./read.ts";

const wordsOf = (xml: string): string => xml.replace(/<[^>]*>/g, "");

/** Word may split what was typed in one go into several runs, so markup can stand between any two letters. */
export function fillPlaceholders(xml: string, document: Document): string {
  const values = placeholderValues(document);
  return xml.replace(/\{(?:[a-z.]|<(?!\/w:p>)[^>]*>)+\}/g, (typed) => {
    const value = values.get(wordsOf(typed));
    return value === undefined ? typed : escapeXml(value) + (typed.match(/<[^>]*>/g) ?? []).join("");
  });
}

/** By part. Pages must say which edition they show, so a template that does not gets a line for it in each header. */
export function filledMargins(template: Template, document: Document): Map<string, string> {
  const properties = documentProperties(document, template);
  const filled = template.margins.map(({ part, root, isOfText }) => ({
    part,
    isOfText,
    xml: declaration + fillPlaceholders(elementXml(withProperties(root, properties)), document),
  }));
  const label = escapeXml(document.header.right);
  const isLabelled = filled.some(({ xml, isOfText }) => isOfText && wordsOf(xml).includes(label));
  const look = `<w:pPr><w:pStyle w:val="${template.styles.id("Header")}"/><w:jc w:val="right"/></w:pPr>`;
  const line = isLabelled ? "" : `<w:p>${look}<w:r><w:t>${label}</w:t></w:r></w:p>`;
  return new Map(filled.map(({ part, xml }) => [part, xml.replace(/<\/w:hdr>$/, (end) => line + end)]));
}
