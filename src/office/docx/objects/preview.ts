import { readRelationships } from "../../../ooxml/relationships.ts";
import { rewriteTree, withAttributes } from "../../../ooxml/tree.ts";
import { descendants, type XmlElement, xmlElement } from "../../../ooxml/xml.ts";
import { writeObjectFile } from "./file.ts";
import { isOpenedOrFetched, withoutEmbedding } from "./inert.ts";
import type { Size, WordObject } from "./model.ts";

const TWIPS_PER_PIXEL = 15;
/** LibreOffice takes no smaller page. */
const SMALLEST_PAGE = 20;

/** The picture that Word shows for an OLE object, unless it is cropped. */
export function storedPreview({ element, source }: WordObject): Uint8Array | undefined {
  const image = element.name === "w:object" ? descendants(element, "v:imagedata")[0] : undefined;
  if (!image || Object.keys(image.attributes).some((key) => key.startsWith("crop"))) return undefined;
  const found = readRelationships(source.archive, source.part).get(image.attributes["r:id"] ?? "");
  return found && !found.external ? source.archive.read(found.target) : undefined;
}

function atPageCorner(element: XmlElement): XmlElement | XmlElement[] {
  const { name, attributes } = element;
  if (name === "wp:positionH" || name === "wp:positionV")
    return xmlElement(name, [xmlElement("wp:posOffset", "0")], { relativeFrom: "page" });
  if (name.startsWith("wp14:sizeRel")) return [];
  const placement = /(?<=^|;)\s*(margin-(left|top)|mso-position-[\w-]+):[^;]*;?/g;
  return attributes.style ? withAttributes(element, { style: attributes.style.replace(placement, "") }) : element;
}

/** A DOCX whose one page is the object, for LibreOffice to draw. It has no link to fetch, and no embedded file to open. */
export function previewPage(object: WordObject, size: Size): Uint8Array {
  const twips = (pixels: number): number => Math.ceil(Math.max(SMALLEST_PAGE, pixels + 2) * TWIPS_PER_PIXEL);
  const margins = ["top", "right", "bottom", "left", "header", "footer", "gutter"].map((side) => `w:${side}="0"`);
  const [element = object.element] = rewriteTree(
    xmlElement("w:r", [withoutEmbedding(object.element)]),
    atPageCorner,
  ).children;
  return writeObjectFile(
    { ...object, element, raised: 0 },
    {
      paragraph:
        '<w:pPr><w:spacing w:before="0" w:after="0" w:line="240" w:lineRule="auto"/><w:ind w:left="0" w:firstLine="0"/><w:jc w:val="left"/></w:pPr>',
      section: `<w:sectPr><w:pgSz w:w="${twips(size.width)}" w:h="${twips(size.height)}"/><w:pgMar ${margins.join(" ")}/></w:sectPr>`,
      leftOut: isOpenedOrFetched,
    },
  );
}
