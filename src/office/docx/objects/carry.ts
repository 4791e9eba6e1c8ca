import { type Package, PartCopier } from "../../../ooxml/package.ts";
import { type Relationship, readRelationships } from "../../../ooxml/relationships.ts";
import { declarationsFor, withRelationshipIds } from "../../../ooxml/tree.ts";
import { type XmlElement, xmlElement } from "../../../ooxml/xml.ts";
import { readPart, refuseDamaged } from "../../../ooxml/zip.ts";
import { memoize } from "../../../support/memoize.ts";
import type { WordObject } from "./model.ts";

/**
 * The object as a run for the part `into` of another file. The parts that it needs are copied there, under fresh names
 * and ids. Relationships that `leftOut` picks, at any depth, do not come along.
 */
export function carryObject(
  { element, source, raised }: WordObject,
  file: Package,
  into: string,
  leftOut?: (relationship: Relationship) => boolean,
): XmlElement {
  const { archive, part, declarations } = source;
  const related = readRelationships(archive, part);
  const copier = new PartCopier(archive, file, leftOut);
  const ids = new Map<string, string | undefined>();
  const carry = (id: string): string | undefined =>
    memoize(ids, id, () => {
      const found = related.get(id) ?? refuseDamaged(archive.file, `the part ${id} of an object is missing`);
      if (leftOut?.(found)) return undefined;
      // SmartArt's data names its drawing by a relationship of the part around it.
      if (found.type === "diagramData") {
        const data = Buffer.from(readPart(archive, found.target)).toString();
        copier.copy(
          found.target,
          data.replace(/(?<=dataModelExt[^>]* relId=")[^"]*/, (old) => (related.has(old) && carry(old)) || ""),
        );
      }
      return file.relate(into, copier.follow(found));
    });
  const position = xmlElement("w:position", [], { "w:val": String(Math.round(raised * 2)) });
  const run = xmlElement("w:r", raised ? [xmlElement("w:rPr", [position]), element] : [element]);
  return { ...withRelationshipIds(run, carry), attributes: declarationsFor(run, declarations) };
}
