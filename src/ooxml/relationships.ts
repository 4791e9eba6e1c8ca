import { posix } from "node:path";
import { childrenNamed, readXml } from "./xml.ts";
import type { Archive } from "./zip.ts";

interface Relationship {
  /** The last word of its type: `officeDocument`, `styles`, `image`, `worksheet`. */
  readonly type: string;
  /** The name of a part, or a URL if external. */
  readonly target: string;
  readonly external: boolean;
}

export type Relationships = ReadonlyMap<string, Relationship>;

function partName(archive: Archive, folder: string, target: string): string {
  const name = posix.resolve("/", folder, target.replaceAll("\\", "/")).slice(1);
  return name.includes("%20") && !archive.names.includes(name) ? name.replaceAll("%20", " ") : name;
}

/** What a part refers to, by id. The part `""` is the file as a whole. */
export function readRelationships(archive: Archive, part: string): Relationships {
  const folder = posix.dirname(part);
  const root = readXml(archive, posix.join(folder, "_rels", `${posix.basename(part)}.rels`));
  return new Map(
    childrenNamed(root, "Relationship").map(({ attributes: { Id = "", Type = "", Target = "", TargetMode } }) => {
      const external = TargetMode === "External";
      return [
        Id,
        { type: posix.basename(Type), target: external ? Target : partName(archive, folder, Target), external },
      ];
    }),
  );
}

export function targetsOfType(relationships: Relationships, type: string): string[] {
  return [...relationships.values()].filter((found) => found.type === type).map((found) => found.target);
}
