// An object file is a DOCX that holds one object and nothing else. Word opens it, and so edits the object.
import { refuse } from "../../../document/findings.ts";
import { officeType } from "../../../ooxml/content-types.ts";
import { namespaces } from "../../../ooxml/namespaces.ts";
import { linkTo, Package, PartCopier } from "../../../ooxml/package.ts";
import { type Relationship, readRelationships, targetsOfType } from "../../../ooxml/relationships.ts";
import { asTransitional } from "../../../ooxml/strict.ts";
import { everyElement, rewriteTree } from "../../../ooxml/tree.ts";
import { child, descendants, readXml, type XmlElement } from "../../../ooxml/xml.ts";
import { declaration, elementXml, tag } from "../../../ooxml/xml-write.ts";
import { openArchive } from "../../../ooxml/zip.ts";
import { applyFormat } from "../properties.ts";
import { settled } from "../settle.ts";
import { carryObject } from "./carry.ts";
import type { WordObject } from "./model.ts";

const MAIN = "word/document.xml";

export const isObjectElement = (element: XmlElement): boolean =>
  /^w:(drawing|pict|object)$/.test(element.name) ||
  (element.name === "mc:AlternateContent" && element.children.some(({ children }) => children.some(isObjectElement)));

/** With the shape types that it uses, wherever its part defines them. Its bookmarks would clash in another file. */
function selfContained({ element, source }: WordObject): XmlElement {
  const defined = new Set(descendants(element, "v:shapetype").map(({ attributes }) => attributes.id));
  return rewriteTree(element, (each) => {
    if (each.name.startsWith("w:bookmark")) return [];
    const id = each.attributes.type?.replace(/^#/, "");
    const type = id && !defined.has(id) && source.shapeTypes.get(id);
    defined.add(id);
    return type ? [type, each] : each;
  });
}

/** The parts from which the object takes its colours, fonts and lists. */
function addLook({ element, source: { archive } }: WordObject, file: Package): void {
  const [main = MAIN] = targetsOfType(readRelationships(archive, ""), "officeDocument");
  const names = new Set(everyElement(element).map(({ name }) => name));
  const needed = [names.has("a:graphic") && "theme", names.has("w:p") && "styles", names.has("w:numPr") && "numbering"];
  const copier = new PartCopier(archive, file, ({ external }) => external);
  for (const found of readRelationships(archive, main).values()) {
    if (needed.includes(found.type) && !found.external) file.relate(MAIN, copier.follow(found));
  }
}

interface FileOptions {
  /** The XML of the paragraph's properties and of the section's. */
  readonly paragraph?: string;
  readonly section?: string;
  readonly leftOut?: (relationship: Relationship) => boolean;
}

export function writeObjectFile(
  object: WordObject,
  { paragraph = "", section = "", leftOut }: FileOptions = {},
): Uint8Array {
  const file = new Package();
  const run = carryObject({ ...object, element: selfContained(object) }, file, MAIN, leftOut);
  addLook(object, file);
  const body = `<w:body><w:p>${paragraph}${elementXml({ ...run, attributes: {} })}</w:p>${section}</w:body>`;
  const root = tag("w:document", { ...run.attributes, "xmlns:w": namespaces.w }, body);
  file.add(MAIN, officeType("wordprocessingml.document.main"), declaration + root);
  file.relate("", linkTo("officeDocument", MAIN));
  return file.zip();
}

/** Only XML is read: what the object holds is never opened. */
export function readObjectFile(bytes: Uint8Array, name: string): WordObject {
  const archive = asTransitional(openArchive(bytes, name));
  const [part] = targetsOfType(readRelationships(archive, ""), "officeDocument");
  const root = readXml(archive, part);
  const runs = descendants(root && settled(root, "accept"), "w:r");
  const found = runs.flatMap((run) => run.children.filter(isObjectElement).map((element) => ({ run, element })));
  const hasText = runs.some((run) => child(run, "w:t")?.text.trim());
  const [only] = found;
  if (!part || !root || !only || found.length > 1 || hasText) {
    const holds = hasText ? "text" : `${found.length} objects`;
    refuse(
      "image",
      `A Word file that stands for a picture holds one object and nothing else, but this one holds ${holds}. Group shapes that belong together.`,
      name,
    );
  }
  const source = { archive, part, declarations: root.attributes, shapeTypes: new Map() };
  return { element: only.element, source, raised: applyFormat({}, child(only.run, "w:rPr")).raised ?? 0 };
}
