// LibreOffice fetches a linked picture and opens an embedded file in order to draw them, so it is given neither.
import type { Relationship } from "../../../ooxml/relationships.ts";
import { rewriteTree } from "../../../ooxml/tree.ts";
import { type XmlElement, xmlElement } from "../../../ooxml/xml.ts";

export const isOpenedOrFetched = ({ external, type }: Relationship): boolean =>
  external ? type !== "hyperlink" : /^(oleObject|package|control)$/.test(type);

/** Each OLE object as the picture that Word shows for it. */
export function withoutEmbedding(element: XmlElement): XmlElement {
  const [inert = element] = rewriteTree(xmlElement("", [element]), (each) => {
    if (/:(OLEObject|objectEmbed|objectLink|control)$/.test(each.name)) return [];
    return each.name === "w:object" ? { ...each, name: "w:pict", attributes: {} } : each;
  }).children;
  return inert;
}
