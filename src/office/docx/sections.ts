import { child, type XmlElement } from "../../ooxml/xml.ts";

const TWIPS_PER: Readonly<Record<string, number>> = {
  in: 1440,
  cm: 1440 / 2.54,
  mm: 144 / 2.54,
  pt: 20,
  pc: 240,
  pi: 240,
};
const INCH = 1440;
const LETTER = { width: 12240, height: 15840 };

/** The children of `w:sectPr`, in the order that the schema demands. */
export const SECTION_ORDER = [
  ...["w:headerReference", "w:footerReference", "w:footnotePr", "w:endnotePr", "w:type", "w:pgSz", "w:pgMar"],
  ...["w:paperSrc", "w:pgBorders", "w:lnNumType", "w:pgNumType", "w:cols", "w:vAlign", "w:titlePg"],
  ...["w:textDirection", "w:bidi", "w:rtlGutter", "w:docGrid"],
];

/** Without those that say nothing of the page. */
export const inSectionOrder = (elements: readonly XmlElement[]): XmlElement[] =>
  SECTION_ORDER.flatMap((name) => elements.filter((element) => element.name === name));

function twips(element: XmlElement | undefined, name: string): number | undefined {
  const value = element?.attributes[name];
  return value === undefined ? undefined : Math.abs(Number.parseFloat(value)) * (TWIPS_PER[value.slice(-2)] ?? 1);
}

/** In twips. `usual` is for a section that states none. */
export function pageSize(section: XmlElement | undefined, usual = LETTER): typeof LETTER {
  const size = child(section, "w:pgSz");
  return { width: twips(size, "w:w") ?? usual.width, height: twips(size, "w:h") ?? usual.height };
}

export function isLandscape(section: XmlElement): boolean {
  const { width, height } = pageSize(section);
  return width > height;
}

/** The room for one column of text on a page of this size, in twips. */
export function textRoom(section: XmlElement | undefined, page = pageSize(section)): typeof LETTER {
  const [margins, columns] = [child(section, "w:pgMar"), child(section, "w:cols")];
  const margin = (side: string): number => twips(margins, side) ?? INCH;
  const count = twips(columns, "w:num") || 1;
  const gaps = (twips(margins, "w:gutter") ?? 0) + (count - 1) * (twips(columns, "w:space") ?? 720);
  return {
    width: Math.floor((page.width - margin("w:left") - margin("w:right") - gaps) / count),
    height: Math.floor(page.height - margin("w:top") - margin("w:bottom")),
  };
}
