import type { HouseStyle } from "../../../define/house-style.ts";
import { pageSize, textRoom } from "../../../office/docx/sections.ts";
import { namespaces } from "../../../ooxml/namespaces.ts";
import { type Relationships, readRelationships, targetsOfType } from "../../../ooxml/relationships.ts";
import { child, childrenNamed, descendants, readXml, type XmlElement } from "../../../ooxml/xml.ts";
import { elementXml } from "../../../ooxml/xml-write.ts";
import { type Archive, isZip, openArchive, refuseMissingPart } from "../../../ooxml/zip.ts";
import type { Margin } from "../package/margins.ts";
import { housePageSetup, type PageSetup } from "../package/page-setup.ts";
import type { StyleSheet } from "../style-names.ts";
import { frontOf } from "./front.ts";
import { aboutTemplate, refuseTemplate } from "./refusals.ts";
import { readStyleSheet } from "./styles.ts";

/** A .docx or .dotx file, and its name for messages. */
export interface TemplateFile {
  readonly file: string;
  readonly bytes: Uint8Array;
}

/** A header or footer. */
export interface TemplateMargin {
  place: Margin;
  /** `default`, `first` or `even`. */
  pages: string;
  /** Of its relationship. */
  id: string;
  part: string;
  root: XmlElement;
  /** Whether the text has it, and not only the cover. */
  isOfText: boolean;
}

export interface Template {
  archive: Archive;
  /** The path of the part that the document has for a type of relationship, such as `styles`. */
  partOf(type: string): string | undefined;
  customProperties: string | undefined;
  related: Relationships;
  /** The attributes of the root of its body's part. */
  declarations: XmlElement["attributes"];
  front: readonly XmlElement[] | undefined;
  styles: StyleSheet;
  stylesRoot: XmlElement | undefined;
  settings: XmlElement | undefined;
  numbering: XmlElement | undefined;
  margins: TemplateMargin[];
  setup: PageSetup;
  lastListId: number;
  takenIds: ReadonlySet<number>;
}

const narrowestText = 1440;

/** That of its last section. What it leaves unsaid is the house style's. */
function pageSetup(section: XmlElement | undefined, style: HouseStyle, isComplete: boolean): PageSetup {
  const house = housePageSetup(style);
  const paper = pageSize(section, house.paper);
  const room = textRoom(section, paper);
  if (!(Math.min(room.width, room.height) >= narrowestText))
    refuseTemplate("its margins leave less than an inch for the text");
  // How a section starts matters only after the template's own cover.
  const own = section?.children.filter(({ name }) => isComplete || name !== "w:type") ?? [];
  return {
    ...room,
    paper,
    elements: { ...house.elements, ...Object.fromEntries(own.map((each) => [each.name, elementXml(each)])) },
  };
}

/** A section without a header of some type has that of the section before it. */
function marginsOf(
  sections: readonly XmlElement[],
  related: Relationships,
  archive: Archive,
  hasFront: boolean,
): TemplateMargin[] {
  return (["header", "footer"] as const).flatMap((place) => {
    const all = sections.flatMap((section) => childrenNamed(section, `w:${place}Reference`));
    return ["default", "first", "even"].flatMap((pages) => {
      const references = all.filter(({ attributes }) => (attributes["w:type"] ?? "default") === pages);
      return references.slice(hasFront ? 0 : -1).map((reference) => {
        const id = reference.attributes["r:id"] ?? "";
        const part = related.get(id)?.target ?? refuseTemplate(`it is damaged (a ${place} is missing)`);
        const root = readXml(archive, part) ?? refuseMissingPart(archive, part);
        return { place, pages, id, part, root, isOfText: reference === references.at(-1) };
      });
    });
  });
}

/** The whole numbers in the attributes with such a name, at any depth. */
function numbersIn({ attributes, children }: XmlElement, name: RegExp): number[] {
  const own = Object.keys(attributes).flatMap((key) => (name.test(key) ? Number(attributes[key]) : []));
  return own.filter(Number.isInteger).concat(children.flatMap((element) => numbersIn(element, name)));
}

function openTemplate({ file, bytes }: TemplateFile): Archive {
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) {
    refuseTemplate("it has a password or the old .doc format; save it as .docx or .dotx, without a password");
  }
  return isZip(bytes) ? openArchive(bytes, file) : refuseTemplate("it is not a .docx or .dotx file");
}

function templateIn(archive: Archive, style: HouseStyle): Template {
  const top = readRelationships(archive, "");
  const main = [...top.values()].find(({ type }) => type === "officeDocument");
  if (!main) refuseTemplate("it is not a .docx or .dotx file");
  if (!main.typeUri.startsWith(namespaces.r))
    refuseTemplate("it is Strict Open XML; save it as an ordinary Word document");
  const read = (part: string | undefined): XmlElement | undefined =>
    part === undefined ? undefined : (readXml(archive, part) ?? refuseMissingPart(archive, part));
  const root = read(main.target);
  if (root?.name !== "w:document") refuseTemplate("it is not a Word file");
  const related = readRelationships(archive, main.target);
  const partOf = (type: string): string | undefined =>
    [...related.values()].find((found) => found.type === type && !found.external)?.target;
  const sections = descendants(root, "w:sectPr");
  const front = frontOf(child(root, "w:body"));
  const isComplete = front !== undefined;
  const margins = marginsOf(sections, related, archive, isComplete);
  const [styles, numbering, settings] = ["styles", "numbering", "settings"].map((type) => read(partOf(type)));
  const listIds = numbering ? numbersIn(numbering, /^w:(abstractNumId|numId)$/) : [];
  return {
    archive,
    partOf,
    customProperties: targetsOfType(top, "custom-properties")[0],
    related,
    declarations: root.attributes,
    front,
    styles: readStyleSheet(styles, numbering, style, isComplete),
    stylesRoot: styles,
    settings,
    numbering,
    margins,
    setup: pageSetup(sections.at(-1), style, isComplete),
    lastListId: listIds.reduce((most, id) => Math.max(most, id), 0),
    takenIds: new Set(
      [...margins.map((margin) => margin.root), ...(front ?? [])].flatMap((element) => numbersIn(element, /(^|:)id$/)),
    ),
  };
}

export function readTemplate(source: TemplateFile, style: HouseStyle): Template {
  return aboutTemplate(source.file, () => templateIn(openTemplate(source), style));
}
