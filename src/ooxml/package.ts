import { posix } from "node:path";
import { memoize } from "../support/memoize.ts";
import { CONTENT_TYPES, contentTypesXml, readContentTypes } from "./content-types.ts";
import { namespaces } from "./namespaces.ts";
import { type Relationship, readRelationships, relationshipsPart, relationshipsXml } from "./relationships.ts";
import { type Archive, readPart } from "./zip.ts";
import { type PackedPart, type PartContent, packPart, writeZip } from "./zip-write.ts";

/** A relationship to a part. `type` is a URI, or the last word of one of Office's own, such as `styles`. */
export function linkTo(type: string, target: string): Relationship {
  const typeUri = type.includes("/") ? type : `${namespaces.r}/${type}`;
  return { type: posix.basename(typeUri), typeUri, target, external: false };
}

/** A DOCX or XLSX file that is being written. Its content types and relationships follow from what is added. */
export class Package {
  private readonly parts: PackedPart[] = [];
  private readonly types = new Map<string, string>();
  private readonly relationships = new Map<string, Map<string, Relationship>>();
  private lastNumber = 100;

  /** The content is read and packed at once. */
  add(name: string, contentType: string, content: PartContent): void {
    this.types.set(name, contentType);
    this.parts.push(packPart(name, content));
  }

  /** Returns the id by which the part `from` refers to the target. The part `""` is the file as a whole. */
  relate(from: string, relationship: Relationship, id?: string): string {
    const known = memoize(this.relationships, from, () => new Map<string, Relationship>());
    const fresh = id ?? `rId${known.size + 1}`;
    known.set(fresh, relationship);
    return fresh;
  }

  /** A name like this one that no other part has. */
  freshName(like: string): string {
    const { dir, name, ext } = posix.parse(like.replace(/[^\w./-]/g, ""));
    return posix.join(dir, `${name.replace(/\d+$/, "")}${++this.lastNumber}${ext}`);
  }

  zip(): Uint8Array {
    const lists = Array.from(this.relationships, ([from, list]) =>
      packPart(relationshipsPart(from), relationshipsXml(from, list)),
    );
    return writeZip([packPart(CONTENT_TYPES, contentTypesXml(this.types)), ...lists, ...this.parts]);
  }
}

/** Copies parts of one file into another, each once and with all that it refers to, such as a header's logo. */
export class PartCopier {
  private readonly copies = new Map<string, string>();
  private readonly source: Archive;
  private readonly target: Package;
  private readonly leftOut: (relationship: Relationship) => boolean;
  private readonly typeOf: (part: string) => string;

  /** Relationships that `leftOut` picks are not copied. */
  constructor(source: Archive, target: Package, leftOut: (relationship: Relationship) => boolean = () => false) {
    this.leftOut = leftOut;
    this.source = source;
    this.target = target;
    this.typeOf = readContentTypes(source);
  }

  /** Returns the name of the copy. `content` takes the place of the part's own. */
  copy(part: string, content?: PartContent): string {
    const known = this.copies.get(part);
    if (known) return known;
    const name = this.target.freshName(part);
    this.copies.set(part, name);
    this.target.add(name, this.typeOf(part), content ?? readPart(this.source, part));
    this.copyRelationships(part, name);
    return name;
  }

  /** The same relationship for the new file. What lies outside the file is never read. */
  follow(relationship: Relationship): Relationship {
    return relationship.external ? relationship : { ...relationship, target: this.copy(relationship.target) };
  }

  /** They keep their ids, which stand in the part's XML. */
  copyRelationships(part: string, copy: string): void {
    for (const [id, found] of readRelationships(this.source, part)) {
      if (!this.leftOut(found)) this.target.relate(copy, this.follow(found), id);
    }
  }
}
