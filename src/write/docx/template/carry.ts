// The template's headers, footers and cover, brought into the file that is being written.
import type { Document } from "../../../document/nodes.ts";
import { isOpenedOrFetched, withoutEmbedding } from "../../../office/docx/objects/inert.ts";
import { linkTo, type Package, PartCopier } from "../../../ooxml/package.ts";
import { withRelationshipIds } from "../../../ooxml/tree.ts";
import { descendants, type XmlElement, xmlElement } from "../../../ooxml/xml.ts";
import { elementXml, tag } from "../../../ooxml/xml-write.ts";
import { memoize } from "../../../support/memoize.ts";
import { paths } from "../package/paths.ts";
import { type Listing, listingAt } from "./front.ts";
import { filledMargins, fillPlaceholders } from "./placeholders.ts";
import type { Template } from "./read.ts";

export interface Front {
  /** XML, or the list that stands there. */
  readonly pieces: readonly (string | Listing)[];
  /** For the root of the part. */
  readonly declarations: XmlElement["attributes"];
  readonly shapeTypes: readonly string[];
  /** As the places of the lines that Markdown prints for it name it. */
  readonly file: string;
}

export interface Carried {
  /** The references of the text's section to its headers and footers, by the name of their element. */
  readonly references: Readonly<Record<string, string>>;
  readonly front: Front | undefined;
}

/** Only a draft has the cover. */
export function carryTemplate(template: Template, document: Document, file: Package, forPdf: boolean): Carried {
  const { archive, related, declarations, margins } = template;
  const front = document.kind === "draft" ? template.front : undefined;
  const leftOut = forPdf ? isOpenedOrFetched : undefined;
  const copier = new PartCopier(archive, file, leftOut);
  const filled = filledMargins(
    forPdf
      ? { ...template, margins: margins.map((margin) => ({ ...margin, root: withoutEmbedding(margin.root) })) }
      : template,
    document,
  );
  const ids = new Map<string, string | undefined>();
  const carry = (id: string): string | undefined =>
    memoize(ids, id, () => {
      const found = related.get(id);
      if (!found || leftOut?.(found)) return undefined;
      const xml = filled.get(found.target);
      return file.relate(
        paths.document,
        xml ? linkTo(found.type, copier.copy(found.target, xml)) : copier.follow(found),
      );
    });
  const references: Record<string, string> = {};
  for (const { place, pages, id } of margins.filter(({ isOfText }) => isOfText)) {
    const name = `w:${place}Reference`;
    references[name] = (references[name] ?? "") + tag(name, { "w:type": pages, "r:id": carry(id) });
  }
  if (!front) return { references, front };
  const body = withRelationshipIds(
    xmlElement(
      "w:body",
      front.map((element) => (forPdf ? withoutEmbedding(element) : element)),
    ),
    carry,
  );
  const pieces = body.children.map((element) => listingAt(element) ?? fillPlaceholders(elementXml(element), document));
  const shapeTypes = descendants(body, "v:shapetype").flatMap(({ attributes }) => attributes.id ?? []);
  return { references, front: { pieces, declarations, shapeTypes, file: archive.file } };
}
