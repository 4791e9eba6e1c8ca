// The Word file without its text, as the project's template.

import type { WordDocument } from "../../office/docx/model.ts";
import { inSectionOrder } from "../../office/docx/sections.ts";
import { settled } from "../../office/docx/settle.ts";
import { officeType } from "../../ooxml/content-types.ts";
import { namespaceAttributes, namespaces } from "../../ooxml/namespaces.ts";
import { linkTo, Package, PartCopier } from "../../ooxml/package.ts";
import { readRelationships, targetsOfType } from "../../ooxml/relationships.ts";
import { rewriteTree, withAttributes, withRelationshipIds } from "../../ooxml/tree.ts";
import { descendants, readXml, type XmlElement, xmlElement } from "../../ooxml/xml.ts";
import { contentXml, declaration, elementXml, tag } from "../../ooxml/xml-write.ts";
import { memoize } from "../../support/memoize.ts";
import { layoutSettings } from "../../write/docx/template/settings.ts";
import type { Front } from "./front.ts";
import type { Pages } from "./pages.ts";

export const TEMPLATE_FILE = "template.docx";
const MAIN = "word/document.xml";
const LABEL = "{header.right}";

/** Names the edition at the top edge of the page, in a frame, which takes no room from the text. */
const LABEL_FRAME =
  '<w:p><w:pPr><w:framePr w:w="6000" w:wrap="around" w:vAnchor="page" w:hAnchor="margin" w:xAlign="right" w:y="300"/>' +
  '<w:spacing w:before="0" w:after="0"/><w:jc w:val="right"/></w:pPr>' +
  `<w:r><w:rPr><w:sz w:val="16"/></w:rPr><w:t>${LABEL}</w:t></w:r></w:p>`;

export interface TemplateSource {
  readonly word: WordDocument;
  readonly front: Front;
  readonly pages: Pages;
  readonly newStyles: string;
  /** What becomes a placeholder in the cover and the headers. */
  readonly placeholders: ReadonlyMap<string, RegExp>;
  readonly choice: "accept" | "reject";
}

/** Word may have split the words into several runs; the placeholder goes where they begin. */
function withPlaceholder(paragraph: XmlElement, placeholder: string, pattern: RegExp): XmlElement {
  const texts = descendants(paragraph, "w:t");
  const found = pattern.exec(texts.map(({ text }) => text).join(""));
  if (!found) return paragraph;
  let offset = 0;
  return rewriteTree(paragraph, (element) => {
    if (element.name !== "w:t") return element;
    const [from, to] = [found.index - offset, found.index + found[0].length - offset];
    offset += element.text.length;
    if (to <= 0 || from >= element.text.length) return element;
    const text = (from >= 0 ? element.text.slice(0, from) + placeholder : "") + element.text.slice(to);
    return { ...withAttributes(element, { "xml:space": "preserve" }), text };
  });
}

function prepared(root: XmlElement, { placeholders, choice }: TemplateSource): XmlElement {
  return rewriteTree(settled(root, choice), (element) =>
    element.name === "w:p"
      ? [...placeholders].reduce((paragraph, [name, pattern]) => withPlaceholder(paragraph, name, pattern), element)
      : element,
  );
}

/** The usual section, with the headers and footers that it inherits, beginning as the first of the text does. */
function textSection({ usual, first, upToUsual }: Pages): XmlElement {
  const isReference = ({ name }: XmlElement): boolean => name.endsWith("erReference");
  const references = new Map(
    upToUsual.flatMap(({ children }) =>
      children.filter(isReference).map((each) => [`${each.name} ${each.attributes["w:type"]}`, each] as const),
    ),
  );
  const isOfStart = ({ name }: XmlElement): boolean =>
    name === "w:type" || name === "w:pgNumType" || name === "w:titlePg";
  const own = usual.children.filter((each) => !isReference(each) && !isOfStart(each));
  return xmlElement("w:sectPr", inSectionOrder([...references.values(), ...own, ...first.children.filter(isOfStart)]));
}

function addParts(file: Package, copier: PartCopier, { word, newStyles, choice }: TemplateSource): void {
  const { archive, part: main } = word.source;
  const related = readRelationships(archive, main);
  const add = (type: string, content: (root: XmlElement) => string): void => {
    const [part] = targetsOfType(related, type);
    const root = readXml(archive, part) ?? xmlElement(`w:${type}`, [], { "xmlns:w": namespaces.w });
    const name = `word/${type}.xml`;
    const xml = content(settled(root, choice));
    if (!xml) return;
    file.add(name, officeType(`wordprocessingml.${type}`), declaration + tag(root.name, root.attributes, xml));
    file.relate(MAIN, linkTo(type, name));
    if (part && type === "numbering") copier.copyRelationships(part, name);
  };
  add("styles", (root) => contentXml(root) + newStyles);
  add("numbering", contentXml);
  add("settings", (root) => layoutSettings(root).map(elementXml).join(""));
  for (const found of related.values()) {
    if ((found.type === "theme" || found.type === "fontTable") && archive.read(found.target))
      file.relate(MAIN, copier.follow(found));
  }
  for (const found of readRelationships(archive, "").values()) {
    if (found.type === "custom-properties" && archive.read(found.target)) file.relate("", copier.follow(found));
  }
}

export function templateFile(source: TemplateSource): Uint8Array {
  const { archive, part: main, declarations } = source.word.source;
  const file = new Package();
  const copier = new PartCopier(archive, file);
  const related = readRelationships(archive, main);
  const section = textSection(source.pages);
  const margins = new Map(
    [...related.values()].flatMap(({ type, target }) => {
      const root = type === "header" || type === "footer" ? readXml(archive, target) : undefined;
      return root ? [[target, prepared(root, source)] as const] : [];
    }),
  );
  const ofText = section.children.flatMap(
    ({ attributes }) => margins.get(related.get(attributes["r:id"] ?? "")?.target ?? "") ?? [],
  );
  const isLabelled = ofText.some((root) => elementXml(root).includes(LABEL));
  const ids = new Map<string, string | undefined>();
  const carry = (id: string): string | undefined =>
    memoize(ids, id, () => {
      const found = related.get(id);
      const root = found && margins.get(found.target);
      const label = root?.name === "w:hdr" && !isLabelled && ofText.includes(root) ? LABEL_FRAME : "";
      if (found && root)
        copier.copy(found.target, declaration + tag(root.name, root.attributes, label + contentXml(root)));
      return found && file.relate(MAIN, copier.follow(found));
    });
  const body = withRelationshipIds(prepared(xmlElement("w:body", [...source.front.elements, section]), source), carry);
  if (
    !isLabelled &&
    !section.children.some(({ name, attributes }) => name === "w:headerReference" && attributes["w:type"] === "default")
  ) {
    file.add(
      "word/header.xml",
      officeType("wordprocessingml.header"),
      `${declaration}<w:hdr${namespaceAttributes}>${LABEL_FRAME}<w:p/></w:hdr>`,
    );
    const id = file.relate(MAIN, linkTo("header", "word/header.xml"));
    body.children.at(-1)?.children.unshift(xmlElement("w:headerReference", [], { "w:type": "default", "r:id": id }));
  }
  addParts(file, copier, source);
  const root = { ...declarations, "w:conformance": undefined, "xmlns:w": namespaces.w, "xmlns:r": namespaces.r };
  file.add(MAIN, officeType("wordprocessingml.document.main"), declaration + tag("w:document", root, elementXml(body)));
  file.relate("", linkTo("officeDocument", MAIN));
  return file.zip();
}
