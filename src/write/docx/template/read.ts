import type { HouseStyle } from "../../../define/house-style.ts";
import { escapeXml } from "../escape.ts";
import { namespaces } from "../namespaces.ts";
import { housePageSetup, type PageSetup } from "../package/page-setup.ts";
import type { Relationship } from "../package/parts.ts";
import { type StyleId, type StyleKey, styleKeys, styleNames } from "../style-names.ts";
import { Archive, naming, refuseTemplate } from "./archive.ts";
import { child, type XmlElement } from "./elements.ts";

/** A .docx or .dotx file, and its name for messages. */
export interface TemplateFile {
  readonly file: string;
  readonly bytes: Uint8Array;
}

export interface Template {
  file: string;
  archive: Archive;
  /** The path of the part that the document has for a type of relationship, such as `styles`. */
  partOf(type: string): string | undefined;
  /** Its headers and footers, under the ids that `setup` gives them. */
  margins: Relationship[];
  setup: PageSetup;
  evenPages: boolean;
  styleId: StyleId;
  /** The ids of its styles. */
  styleIds: ReadonlySet<string>;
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
function pageSetup(section: XmlElement | undefined, references: Record<string, string>, style: HouseStyle): PageSetup {
  const house = housePageSetup(style);
  const [size, margins, columns] = ["w:pgSz", "w:pgMar", "w:cols"].map((name) => child(section, name));
  const inside = (length: string, sides: readonly string[], usual: number): number =>
    sides.reduce((room, side) => room - (twips(margins, side) ?? 1440), twips(size, length) ?? usual + 2 * 1440);
  const count = twips(columns, "w:num") || 1;
  const gaps = (twips(margins, "w:gutter") ?? 0) + (count - 1) * (twips(columns, "w:space") ?? 720);
  const width = Math.floor((inside("w:w", ["w:left", "w:right"], house.width) - gaps) / count);
  const height = Math.floor(inside("w:h", ["w:top", "w:bottom"], house.height));
  if (!(Math.min(width, height) >= narrowestText)) refuseTemplate("its margins leave less than an inch for the text");
  const own = Object.fromEntries(section?.children.map(({ name, xml }) => [name, xml]) ?? []);
  return { width, height, elements: { ...house.elements, ...own, ...references } };
}

/** A section without a header of some type has that of the section before it. */
function marginsOf(
  sections: readonly XmlElement[],
  relationships: readonly Relationship[],
): { margins: Relationship[]; references: Record<string, string> } {
  const references: Record<string, string> = { "w:headerReference": "", "w:footerReference": "" };
  const margins: Relationship[] = [];
  const all = sections.flatMap(({ children }) => children);
  for (const name of Object.keys(references)) {
    for (const type of ["default", "first", "even"]) {
      const last = all.findLast((found) => found.name === name && (found.attributes["w:type"] ?? "default") === type);
      if (!last) continue;
      const given = Object.entries(last.attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const part =
        relationships.find(({ id }) => id === given) ?? refuseTemplate("it is damaged (a header or footer is missing)");
      const id = `template${margins.length + 1}`;
      margins.push({ ...part, id });
      references[name] += `<${name} w:type="${type}" r:id="${id}"/>`;
    }
  }
  return { margins, references };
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

const numbersIn = (xml: string, pattern: RegExp): number[] =>
  Array.from(xml.matchAll(pattern), (match) => Number(match[1]));

function templateIn({ file, bytes }: TemplateFile, style: HouseStyle): Template {
  const archive = new Archive(bytes);
  const main = archive.relationships("").find(({ type }) => type.endsWith("/officeDocument"));
  if (!main) refuseTemplate("it is not a .docx or .dotx file");
  const { text, elements: sections } = archive.xml(main.target, "w:sectPr");
  if (!main.type.startsWith(namespaces.r))
    refuseTemplate("it is Strict Open XML; save it as an ordinary Word document");
  if (!text.includes(namespaces.w)) refuseTemplate("it is not a Word file");
  const relationships = archive.relationships(main.target);
  const partOf = (type: string): string | undefined =>
    relationships.find((found) => found.type === `${namespaces.r}/${type}` && !found.external)?.target;
  const read = (type: string, ...names: string[]): { text: string; elements: XmlElement[] } => {
    const path = partOf(type);
    return path ? archive.xml(path, ...names) : { text: "", elements: [] };
  };
  const { margins, references } = marginsOf(sections, relationships);
  const [evenPages] = read("settings", "w:evenAndOddHeaders").elements;
  const listIds = numbersIn(read("numbering").text, /w:(?:abstractNumId|numId)=["'](\d+)/g);
  return {
    file,
    archive,
    partOf,
    margins,
    setup: pageSetup(sections.at(-1), references, style),
    evenPages: evenPages !== undefined && !/^(0|false|off)$/.test(evenPages.attributes["w:val"] ?? ""),
    ...styleIdsIn(read("styles", "w:style").elements),
    lastListId: listIds.reduce((most, id) => Math.max(most, id), 0),
    takenIds: new Set(margins.flatMap(({ target }) => numbersIn(archive.xml(target).text, /[\s:]id=["'](\d+)["']/g))),
  };
}

export function readTemplate(source: TemplateFile, style: HouseStyle): Template {
  return naming(source.file, () => templateIn(source, style));
}
