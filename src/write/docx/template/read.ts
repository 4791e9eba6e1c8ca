import type { HouseStyle } from "../../../define/house-style.ts";
import { Styles } from "../../../office/docx/styles.ts";
import { namespaces } from "../../../ooxml/namespaces.ts";
import { type Relationships, readRelationships, targetsOfType } from "../../../ooxml/relationships.ts";
import { child, childrenNamed, descendants, readXml, type XmlElement } from "../../../ooxml/xml.ts";
import { elementXml } from "../../../ooxml/xml-write.ts";
import { type Archive, isZip, openArchive, refuseMissingPart } from "../../../ooxml/zip.ts";
import { escapeXml } from "../escape.ts";
import type { Margin } from "../package/margins.ts";
import { housePageSetup, type PageSetup } from "../package/page-setup.ts";
import { type StyleId, type StyleKey, styleKeys, styleNames } from "../style-names.ts";
import { aboutTemplate, refuseTemplate } from "./refusals.ts";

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
  part: string;
  root: XmlElement;
}

export interface Template {
  archive: Archive;
  /** The path of the part that the document has for a type of relationship, such as `styles`. */
  partOf(type: string): string | undefined;
  customProperties: string | undefined;
  styles: XmlElement | undefined;
  numbering: XmlElement | undefined;
  margins: TemplateMargin[];
  setup: PageSetup;
  evenPages: boolean;
  styleId: StyleId;
  /** The ids of its styles. */
  styleIds: ReadonlySet<string>;
  numberedStyles: ReadonlySet<StyleKey>;
  lastListId: number;
  takenIds: ReadonlySet<number>;
}

const twipsPer: Readonly<Record<string, number>> = {
  in: 1440,
  cm: 1440 / 2.54,
  mm: 144 / 2.54,
  pt: 20,
  pc: 240,
  pi: 240,
};
const narrowestText = 1440;

function twips(element: XmlElement | undefined, name: string): number | undefined {
  const value = element?.attributes[name];
  return value === undefined ? undefined : Math.abs(Number.parseFloat(value)) * (twipsPer[value.slice(-2)] ?? 1);
}

/** That of its last section. What it leaves unsaid is the house style's. */
function pageSetup(section: XmlElement | undefined, style: HouseStyle): PageSetup {
  const house = housePageSetup(style);
  const [size, margins, columns] = ["w:pgSz", "w:pgMar", "w:cols"].map((name) => child(section, name));
  const inside = (length: string, sides: readonly string[], usual: number): number =>
    sides.reduce((room, side) => room - (twips(margins, side) ?? 1440), twips(size, length) ?? usual + 2 * 1440);
  const count = twips(columns, "w:num") || 1;
  const gaps = (twips(margins, "w:gutter") ?? 0) + (count - 1) * (twips(columns, "w:space") ?? 720);
  const width = Math.floor((inside("w:w", ["w:left", "w:right"], house.width) - gaps) / count);
  const height = Math.floor(inside("w:h", ["w:top", "w:bottom"], house.height));
  if (!(Math.min(width, height) >= narrowestText)) refuseTemplate("its margins leave less than an inch for the text");
  const own = Object.fromEntries(section?.children.map((each) => [each.name, elementXml(each)]) ?? []);
  return { width, height, elements: { ...house.elements, ...own } };
}

/** A section without a header of some type has that of the section before it. */
function marginsOf(sections: readonly XmlElement[], related: Relationships, archive: Archive): TemplateMargin[] {
  return (["header", "footer"] as const).flatMap((place) => {
    const references = sections.flatMap((section) => childrenNamed(section, `w:${place}Reference`));
    return ["default", "first", "even"].flatMap((pages) => {
      const last = references.findLast(({ attributes }) => (attributes["w:type"] ?? "default") === pages);
      if (!last) return [];
      const part =
        related.get(last.attributes["r:id"] ?? "")?.target ?? refuseTemplate(`it is damaged (a ${place} is missing)`);
      return { place, pages, part, root: readXml(archive, part) ?? refuseMissingPart(archive, part) };
    });
  });
}

/** By name, since Word in another language has other ids. */
function styleIdsIn(styles: readonly XmlElement[]): Pick<Template, "styleId" | "styleIds"> {
  const idOf = (style: XmlElement): string => escapeXml(style.attributes["w:styleId"] ?? "");
  const byName = new Map(
    styles.map((style) => [child(style, "w:name")?.attributes["w:val"]?.toLowerCase(), idOf(style)]),
  );
  const styleIds = new Set(styles.map(idOf));
  const free = (id: string): string => (styleIds.has(id) ? free(`${id}0`) : id);
  const ids = new Map<StyleKey, string>(
    styleKeys.map((key) => [key, byName.get(styleNames[key].toLowerCase()) || free(key)]),
  );
  return { styleId: (key) => ids.get(key) ?? key, styleIds };
}

function numberedStyles(root: XmlElement | undefined, styleId: StyleId): Set<StyleKey> {
  const styles = new Styles(root);
  const numbered = new Set(styleKeys.filter((key) => Number(styles.paragraph(styleId(key)).settings.listId) > 0));
  // Where the template lacks these two, ours are based on its caption.
  if (numbered.has("Caption")) numbered.add("TableCaption").add("FigureCaption");
  return numbered;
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
  const margins = marginsOf(sections, related, archive);
  const [styles, numbering, settings] = ["styles", "numbering", "settings"].map((type) => read(partOf(type)));
  const evenPages = child(settings, "w:evenAndOddHeaders");
  const ids = styleIdsIn(childrenNamed(styles, "w:style"));
  const listIds = numbering ? numbersIn(numbering, /^w:(abstractNumId|numId)$/) : [];
  return {
    archive,
    partOf,
    customProperties: targetsOfType(top, "custom-properties")[0],
    styles,
    numbering,
    margins,
    setup: pageSetup(sections.at(-1), style),
    evenPages: evenPages !== undefined && !/^(0|false|off)$/.test(evenPages.attributes["w:val"] ?? ""),
    ...ids,
    numberedStyles: numberedStyles(styles, ids.styleId),
    lastListId: listIds.reduce((most, id) => Math.max(most, id), 0),
    takenIds: new Set(margins.flatMap((margin) => numbersIn(margin.root, /(^|:)id$/))),
  };
}

export function readTemplate(source: TemplateFile, style: HouseStyle): Template {
  return aboutTemplate(source.file, () => templateIn(openTemplate(source), style));
}
