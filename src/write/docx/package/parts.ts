// The parts around the body.

import type { Document } from "../../../document/nodes.ts";
import { officeType } from "../../../ooxml/content-types.ts";
import { namespaces } from "../../../ooxml/namespaces.ts";
import { linkTo, type Package, PartCopier } from "../../../ooxml/package.ts";
import type { XmlElement } from "../../../ooxml/xml.ts";
import { declaration, elementXml, tag } from "../../../ooxml/xml-write.ts";
import { readPart } from "../../../ooxml/zip.ts";
import { footnotesXml } from "../body/footnotes.ts";
import type { Numbering } from "../body/numbering.ts";
import type { Writer } from "../body/writer.ts";
import { escapeXml } from "../escape.ts";
import type { StyleId } from "../style-names.ts";
import { filledMargins } from "../template/placeholders.ts";
import { documentProperties, type Properties } from "../template/properties.ts";
import type { Template } from "../template/read.ts";
import { aboutTemplate } from "../template/refusals.ts";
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

/** Adds the template's headers and footers, or else ours, and gives the page set-up that refers to them. */
export function addMargins(
  file: Package,
  document: Document,
  page: PageSetup,
  styleId: StyleId,
  template: Template | undefined,
): PageSetup {
  const elements = { ...page.elements, "w:headerReference": "", "w:footerReference": "" };
  if (template) {
    const copier = new PartCopier(template.archive, file);
    for (const { place, pages, part, xml } of filledMargins(template, document)) {
      const name = aboutTemplate(template.archive.file, () => copier.copy(part, xml));
      const id = file.relate(paths.document, linkTo(place, name));
      elements[`w:${place}Reference`] += tag(`w:${place}Reference`, { "w:type": pages, "r:id": id });
    }
  }
  for (const place of ["header", "footer"] as const) {
    if (elements[`w:${place}Reference`]) continue;
    const id = addPart(file, place, marginXml(place, document, page.width, styleId), `word/${place}1.xml`);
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

function settingsXml(template: Template | undefined, tracking: boolean): string {
  const mode =
    '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>';
  const content =
    (tracking ? "<w:trackRevisions/>" : "") +
    `<w:defaultTabStop w:val="720"/>${template?.evenPages ? "<w:evenAndOddHeaders/>" : ""}` +
    `<w:compat><w:doNotExpandShiftReturn/>${mode}</w:compat>`;
  return declaration + tag("w:settings", { "xmlns:w": namespaces.w }, content);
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
  addProperties(file, documentProperties(writer.document, template?.margins ?? []));
  if (template) aboutTemplate(template.archive.file, () => addTemplateParts(file, template));
}
