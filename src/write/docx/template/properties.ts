// Fields such as TITLE quote the file's properties, and Word updates those in a header whenever it lays out the pages.

import type { Document } from "../../../document/nodes.ts";
import { placeholderValues } from "../../../document/placeholders.ts";
import { child, descendants, type XmlElement, xmlElement } from "../../../ooxml/xml.ts";
import { replaceUnprintable } from "../../unprintable.ts";
import type { Template } from "./read.ts";

/** By the name of their element in `core.xml`. */
export type Properties = ReadonlyMap<string, string>;

const propertyOfField: ReadonlyMap<string, string> = new Map([
  ["TITLE", "dc:title"],
  ["KEYWORDS", "cp:keywords"],
  ["SUBJECT", "dc:subject"],
  ["COMMENTS", "dc:description"],
  ["AUTHOR", "dc:creator"],
]);

const quotedProperty = (code: string): string | undefined =>
  propertyOfField.get(/^\s*(?:DOCPROPERTY\s+"?)?(\w+)/i.exec(code)?.[1]?.toUpperCase() ?? "");

const markOf = (run: XmlElement): string | undefined => child(run, "w:fldChar")?.attributes["w:fldCharType"];
const textIn = (elements: XmlElement[], name: string): string =>
  descendants(xmlElement("", elements), name)
    .map(({ text }) => text)
    .join("");

type Rewrite = (property: string, result: XmlElement[]) => XmlElement[];

/** The element with a new result for each field that quotes a property. */
function rewriteFields(element: XmlElement, rewrite: Rewrite): XmlElement {
  const simple = element.name === "w:fldSimple" && quotedProperty(element.attributes["w:instr"] ?? "");
  if (simple) return { ...element, children: rewrite(simple, element.children) };
  const children: XmlElement[] = [];
  for (const next of element.children) {
    const begin = markOf(next) === "end" ? children.findLastIndex((run) => markOf(run) === "begin") : -1;
    const field = begin < 0 ? [] : children.slice(begin);
    const property = !field.some((run) => markOf(run) === "end") && quotedProperty(textIn(field, "w:instrText"));
    if (property) {
      const separate = field.findIndex((run) => markOf(run) === "separate");
      if (separate < 0)
        children.push(xmlElement("w:r", [xmlElement("w:fldChar", [], { "w:fldCharType": "separate" })]));
      children.push(...rewrite(property, separate < 0 ? [] : children.splice(begin + separate + 1)));
    }
    children.push(rewriteFields(next, rewrite));
  }
  return { ...element, children };
}

/** The title, and what the template's headers and footers quote. IEEE 802's keep the document number in the title. */
export function documentProperties({ title, header, footer }: Document, template: Template | undefined): Properties {
  const values = new Map([
    ["cp:keywords", header.left],
    ["dc:subject", footer.left],
    ["dc:description", footer.right],
    ["dc:creator", footer.right],
  ]);
  const placeholders = placeholderValues({ title, header, footer });
  const properties = new Map([["dc:title", title]]);
  for (const { root } of template?.margins ?? []) {
    rewriteFields(root, (property, result) => {
      const shown = textIn(result, "w:t");
      const usual = values.get(property) ?? (/^\s*doc\b/i.test(shown) ? header.right : undefined);
      // A complete template says with placeholders what is to change.
      const value = template?.styles.isComplete
        ? shown.replace(/\{[a-z.]+\}/g, (name) => placeholders.get(name) ?? name)
        : usual;
      if (value !== undefined) properties.set(property, value);
      return result;
    });
  }
  return properties;
}

/** A result keeps the look of its first run. */
export function withProperties(margin: XmlElement, properties: Properties): XmlElement {
  return rewriteFields(margin, (property, result) => {
    const look = descendants(xmlElement("", result), "w:rPr").slice(0, 1);
    const text = replaceUnprintable(properties.get(property) ?? "");
    return [xmlElement("w:r", [...look, xmlElement("w:t", text, { "xml:space": "preserve" })])];
  });
}
