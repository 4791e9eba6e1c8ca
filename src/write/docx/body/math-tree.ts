import type { IContext } from "docx";
import { type XmlElement, xmlElement } from "../../../ooxml/xml.ts";
import { lazyLibrary } from "../../../support/lazy.ts";
import { replaceUnprintable } from "../../unprintable.ts";

// Only a document with equations loads them.
const docx = lazyLibrary<typeof import("docx")>("docx");
const docxMath = lazyLibrary<typeof import("docx/math")>("docx/math");

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** From what `docx` makes of a component: `{name: content}`, with the attributes under `_attr`. */
function fromComponent(tree: Record<string, unknown>): XmlElement[] {
  const [name, content] = Object.entries(tree)[0] ?? [];
  if (name === undefined || name === "_attr") return [];
  const items: unknown[] = Array.isArray(content) ? content : [content];
  const records = items.filter(isRecord);
  const given = Object.entries(records.map(({ _attr }) => _attr).find(isRecord) ?? {});
  const attributes = Object.fromEntries(given.map(([key, value]) => [key, value?.toString()]));
  const text = replaceUnprintable(items.filter((item) => !isRecord(item)).join(""));
  return [{ name, attributes, children: records.flatMap(fromComponent), text }];
}

/** Gives the `m:oMath` element for some LaTeX, and throws, with the place, if that is not understood. */
export function latexParser(): (latex: string) => XmlElement {
  const file = new (docx().Document)({ sections: [] });
  return (latex) => {
    const context: IContext = { file, viewWrapper: file.Document, stack: [] };
    const tree = new (docx().Math)({ children: docxMath().latexToMath(latex) }).prepForXml(context);
    return fromComponent(tree ?? {})[0] ?? xmlElement("m:oMath");
  };
}

/** The element with the children of each level rewritten, from the top down. */
export function rewritten(element: XmlElement, rewrite: (siblings: readonly XmlElement[]) => XmlElement[]): XmlElement {
  return { ...element, children: rewrite(element.children).map((child) => rewritten(child, rewrite)) };
}
