// The parts around the body.

import { editionId } from "../../../document/edition-id.ts";
import type { Document } from "../../../document/nodes.ts";
import { officeType } from "../../../ooxml/content-types.ts";
import { namespaces } from "../../../ooxml/namespaces.ts";
import { linkTo, type Package, PartCopier } from "../../../ooxml/package.ts";
import { type XmlElement, xmlElement } from "../../../ooxml/xml.ts";
import { declaration, elementXml, tag } from "../../../ooxml/xml-write.ts";
import { readPart } from "../../../ooxml/zip.ts";
import { footnotesXml } from "../body/footnotes.ts";
import type { Numbering } from "../body/numbering.ts";
import type { Writer } from "../body/writer.ts";
import { escapeXml } from "../escape.ts";
import type { StyleSheet } from "../style-names.ts";
import { documentProperties, type Properties } from "../template/properties.ts";
import type { Template } from "../template/read.ts";
import { aboutTemplate } from "../template/refusals.ts";
import { layoutSettings } from "../template/settings.ts";
import { marginXml } from "./margins.ts";
import type { PageSetup } from "./page-setup.ts";
import { paths } from "./paths.ts";
import { styleSheetXml } from "./style-sheet.ts";

const packageSchemas = "http://schemas.openxmlformats.org/package/2006";

/** Returns the id by which the body refers to it. */
function addPart(file: Package, type: string, xml: string, name = `word/${type}.xml`): string {
  file.add(name, officeType(`wordprocessingml.${type}`), xml);
  return file.relate(paths.document, linkTo(type, name));
}

/** Adds our header and footer where the template has none, and gives the page set-up that refers to them all. */
export function addMargins(
  file: Package,
  document: Document,
  page: PageSetup,
  styles: StyleSheet,
  references: Readonly<Record<string, string>> = {},
): PageSetup {
  const elements = { ...page.elements, "w:headerReference": "", "w:footerReference": "", ...references };
  // Only a header can say which edition the pages show, so even a complete template gets one.
  for (const place of styles.isComplete ? (["header"] as const) : (["header", "footer"] as const)) {
    if (elements[`w:${place}Reference`]) continue;
    const id = addPart(file, place, marginXml(place, document, page.width, styles.id), `word/${place}1.xml`);
    elements[`w:${place}Reference`] = tag(`w:${place}Reference`, { "w:type": "default", "r:id": id });
  }
  return { ...page, elements };
}

/** The schema wants all definitions before all instances, and a template may have both. */
function numberingXml({ definitions, instances }: Numbering, given: XmlElement | undefined): string {
  const isLate = ({ name }: XmlElement): boolean => name === "w:num" || name === "w:numIdMacAtCleanup";
  const theirs = (late: boolean): string[] =>
    given?.children.filter((each) => isLate(each) === late).map(elementXml) ?? [];
  const content = [theirs(false), definitions, instances, theirs(true)].flat().join("");
  return declaration + tag("w:numbering", given?.attributes ?? { "xmlns:w": namespaces.w }, content);
}

/** Of an incomplete template, only the headers are taken, and so only what bears on them. */
function settingsXml(template: Template | undefined, tracking: boolean): string {
  const given = template?.settings?.children ?? [];
  const ours = [
    xmlElement("w:defaultTabStop", [], { "w:val": "720" }),
    ...given.filter(({ name }) => name === "w:evenAndOddHeaders"),
    xmlElement("w:compat", [xmlElement("w:doNotExpandShiftReturn")]),
  ];
  const content = layoutSettings({ children: template?.styles.isComplete ? given : ours }, tracking).map(elementXml);
  return declaration + tag("w:settings", { "xmlns:w": namespaces.w }, content.join(""));
}

function addProperties(file: Package, properties: Properties): void {
  const name = "docProps/core.xml";
  const declared = {
    "xmlns:cp": `${packageSchemas}/metadata/core-properties`,
    "xmlns:dc": "http://purl.org/dc/elements/1.1/",
  };
  const xml =
    declaration +
    tag(
      "cp:coreProperties",
      declared,
      Array.from(properties, ([name, value]) => tag(name, {}, escapeXml(value))).join(""),
    );
  file.add(name, "application/vnd.openxmlformats-package.core-properties+xml", xml);
  file.relate("", linkTo(`${packageSchemas}/relationships/metadata/core-properties`, name));
}

function addTemplateParts(file: Package, { archive, partOf, customProperties }: Template): void {
  const copier = new PartCopier(archive, file);
  const keep = (from: string, type: string, part: string | undefined, name: string, kind: string): void => {
    if (!part) return;
    file.add(name, officeType(kind), readPart(archive, part));
    file.relate(from, linkTo(type, name));
    copier.copyRelationships(part, name);
  };
  keep(paths.document, "theme", partOf("theme"), "word/theme/theme1.xml", "theme");
  keep(paths.document, "fontTable", partOf("fontTable"), "word/fontTable.xml", "wordprocessingml.fontTable");
  // Fields in a header may quote these.
  keep("", "custom-properties", customProperties, "docProps/custom.xml", "custom-properties");
  const numbering = partOf("numbering");
  if (numbering) copier.copyRelationships(numbering, "word/numbering.xml");
}

/** Call it once the body is written, which gathers the lists and footnotes. */
export function addOtherParts(writer: Writer, template: Template | undefined, tracking: boolean): void {
  const { file } = writer;
  addPart(file, "styles", styleSheetXml(writer, template));
  addPart(file, "numbering", numberingXml(writer.numbering, template?.numbering));
  addPart(file, "footnotes", footnotesXml(writer), paths.footnotes);
  addPart(file, "settings", settingsXml(template, tracking));
  const { kind, children, edition = kind === "draft" ? editionId(children) : undefined } = writer.document;
  const properties = documentProperties(writer.document, template);
  addProperties(file, edition === undefined ? properties : new Map([...properties, ["dc:identifier", edition]]));
  if (template) aboutTemplate(template.archive.file, () => addTemplateParts(file, template));
}
