// Walking and rewriting a tree of XML.
import type { XmlElement } from "./xml.ts";

/** The element and all below it, in document order. */
export function everyElement(element: XmlElement): XmlElement[] {
  return [element, ...element.children.flatMap(everyElement)];
}

/** A copy in which `rewrite` has replaced each element below the root, the innermost first. */
export function rewriteTree(root: XmlElement, rewrite: (element: XmlElement) => XmlElement | XmlElement[]): XmlElement {
  return { ...root, children: root.children.flatMap((element) => rewrite(rewriteTree(element, rewrite))) };
}

/** An attribute that is set to undefined is not written. */
export function withAttributes(element: XmlElement, changes: XmlElement["attributes"]): XmlElement {
  return { ...element, attributes: { ...element.attributes, ...changes } };
}

const prefixOf = (name: string): string => name.slice(0, Math.max(0, name.indexOf(":")));

/** Those attributes of a part's root that an element from that part needs in another: its namespaces. */
export function declarationsFor(element: XmlElement, root: XmlElement["attributes"]): XmlElement["attributes"] {
  const used = new Set(
    everyElement(element).flatMap(({ name, attributes }) => [
      prefixOf(name),
      ...Object.keys(attributes).map(prefixOf),
      ...`${attributes.Requires} ${attributes["mc:Ignorable"]}`.split(/\s+/),
    ]),
  );
  const ignorable = root["mc:Ignorable"]?.split(/\s+/).filter((prefix) => prefix && used.has(prefix)) ?? [];
  if (ignorable.length > 0) used.add("mc");
  const declared = Object.entries(root).filter(
    ([key]) => key.startsWith("xmlns:") && used.has(key.slice("xmlns:".length)),
  );
  return { ...Object.fromEntries(declared), "mc:Ignorable": ignorable.join(" ") || undefined };
}

/** Whether an attribute holds the id of a relationship. */
export const isRelationshipId = (key: string): boolean => key.startsWith("r:") || key === "o:relid";

/** A copy whose relationship ids are those that `newId` gives. */
export function withRelationshipIds(root: XmlElement, newId: (id: string) => string | undefined): XmlElement {
  return rewriteTree(root, (element) => {
    const ids = Object.entries(element.attributes).filter(([key, id]) => id && isRelationshipId(key));
    return withAttributes(element, Object.fromEntries(ids.map(([key, id]) => [key, id && newId(id)])));
  });
}
