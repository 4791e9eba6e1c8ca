import { posix } from "node:path";
import { childrenNamed, readXml } from "./xml.ts";
import { declaration, tag } from "./xml-write.ts";
import type { Archive } from "./zip.ts";

export interface Relationship {
  /** The last word of its type: `officeDocument`, `styles`, `image`, `worksheet`. */
  readonly type: string;
  readonly typeUri: string;
  /** The name of a part, or a URL if external. */
  readonly target: string;
  readonly external: boolean;
}

export type Relationships = ReadonlyMap<string, Relationship>;

function partName(archive: Archive, folder: string, target: string): string {
  const name = posix.resolve("/", folder, target.replaceAll("\\", "/")).slice(1);
  return name.includes("%20") && !archive.names.includes(name) ? name.replaceAll("%20", " ") : name;
}

export function relationshipsPart(part: string): string {
  return posix.join(posix.dirname(part), "_rels", `${posix.basename(part)}.rels`);
}

/** What a part refers to, by id. The part `""` is the file as a whole. */
export function readRelationships(archive: Archive, part: string): Relationships {
  const folder = posix.dirname(part);
  const root = readXml(archive, relationshipsPart(part));
  return new Map(
    childrenNamed(root, "Relationship").map(({ attributes: { Id = "", Type = "", Target = "", TargetMode } }) => {
      const external = TargetMode === "External";
      const target = external ? Target : partName(archive, folder, Target);
      return [Id, { type: posix.basename(Type), typeUri: Type, target, external }];
    }),
  );
}

export function targetsOfType(relationships: Relationships, type: string): string[] {
  return [...relationships.values()].filter((found) => found.type === type).map((found) => found.target);
}

export function relationshipsXml(part: string, relationships: Relationships): string {
  const items = Array.from(relationships, ([Id, { typeUri, target, external }]) => {
    const Target = external ? target : posix.relative(`/${posix.dirname(part)}`, `/${target}`);
    return tag("Relationship", { Id, Type: typeUri, Target, TargetMode: external ? "External" : undefined });
  });
  const xmlns = "http://schemas.openxmlformats.org/package/2006/relationships";
  return declaration + tag("Relationships", { xmlns }, items.join(""));
}
