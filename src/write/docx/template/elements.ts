import { loadSaxes } from "../libraries.ts";

export interface XmlElement {
  name: string;
  attributes: Readonly<Record<string, string>>;
  children: XmlElement[];
  /** The element as its file has it. */
  xml: string;
}

const deepestNesting = 256;

/** The outermost elements that have one of these names. Throws if the XML is not well formed. */
export function findElements(xml: string, ...names: readonly string[]): XmlElement[] {
  const found: XmlElement[] = [];
  const open: { element: XmlElement; start: number }[] = [];
  const { SaxesParser } = loadSaxes();
  const parser = new SaxesParser();
  let depth = 0;
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > deepestNesting) throw new Error(`its XML is nested deeper than the limit of ${deepestNesting}`);
    if (open.length === 0 && !names.includes(name)) return;
    const element = { name, attributes, children: [], xml: "" };
    (open.at(-1)?.element.children ?? found).push(element);
    open.push({ element, start: xml.lastIndexOf("<", parser.position - 1) });
  });
  parser.on("closetag", () => {
    depth--;
    const last = open.pop();
    if (last) last.element.xml = xml.slice(last.start, parser.position);
  });
  parser.write(xml).close();
  return found;
}

export function child(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((candidate) => candidate.name === name);
}
