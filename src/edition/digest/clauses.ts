import { posix } from "node:path";
import type { Place } from "../../document/findings.ts";
import type { SourceImage } from "../../document/source-nodes.ts";
import { isImplicitId } from "../../document/title-ids.ts";
import type { Project } from "../../project/model.ts";
import { sourceLines } from "../../project/pinpoint.ts";
import type { Edition } from "../model.ts";
import { joinedContent } from "./content.ts";
import { digestOf, LINE_DIGEST_LENGTH, PART_DIGEST_LENGTH } from "./hash.ts";
import type { DigestFormat, Part, Reading } from "./model.ts";

export interface PlacedPart extends Part {
  readonly at: Place;
}

/** A heading and all up to the next one, of any level. */
export interface Clause {
  readonly name: string;
  readonly digest: string;
  readonly parts: readonly PlacedPart[];
}

/** A clause as a seal has it. `lines` has a digest of each source line of a wrapped paragraph, as it then stood. */
export interface SealedClause {
  readonly name: string;
  readonly digest: string;
  readonly parts: readonly { readonly digest: string; readonly lines: string }[];
}

export const picturePath = (file: string, url: string): string =>
  posix.join(posix.dirname(file), url.replaceAll("\\", "/"));

/** A picture counts by its bytes, so that its file may move. */
export function pictureIn(project: Project, file: string): (image: SourceImage) => string {
  return ({ url }) => {
    const path = picturePath(file, url);
    const bytes = project.files.read(path) ?? project.files.read(path.replaceAll("%20", " "));
    if (!bytes) return url;
    // Git may change an SVG's line ends.
    return digestOf(/\.svg$/i.test(path) ? Buffer.from(bytes).toString("latin1").replaceAll("\r\n", "\n") : bytes);
  };
}

function nameOf({ node, at }: PlacedPart): string {
  if (node.type !== "heading" || node.id === undefined) return at.file;
  return isImplicitId(node.id) ? node.id.slice(node.id.indexOf(".") + 1) : node.id;
}

/** The text of an edition, whatever files it is spread over. */
export function clausesOf({ project, selection }: Edition, { partsOf }: DigestFormat): Clause[] {
  const groups: [PlacedPart, ...PlacedPart[]][] = [];
  for (const { file, blocks } of project.clauses) {
    const reading: Reading = { state: selection.isOn, picture: pictureIn(project, file) };
    let at: Place = { file, line: 1 };
    for (const part of partsOf(blocks, reading)) {
      at = part.at ?? at;
      const group = part.node.type === "heading" ? undefined : groups.at(-1);
      if (group) group.push({ ...part, at });
      else groups.push([{ ...part, at }]);
    }
  }
  return groups.map((parts) => ({ name: nameOf(parts[0]), digest: digestOf(joinedContent(parts)), parts }));
}

export const partDigest = ({ content }: Part): string => digestOf(content, PART_DIGEST_LENGTH);

/** Empty for a part on one line. */
export function lineDigests({ files }: Project, { node, at }: PlacedPart): string[] {
  if (node.type !== "paragraph" || at.endLine === undefined || at.endLine <= at.line) return [];
  return sourceLines(files, at.file)
    .slice(at.line - 1, at.endLine)
    .map((line) => digestOf(line.trim(), LINE_DIGEST_LENGTH));
}

export function clauseEntry(project: Project, { name, digest, parts }: Clause): string {
  return `${digest} ${parts.map((part) => partDigest(part) + lineDigests(project, part).join("")).join()} ${name}`;
}

export function sealedClause(entry: string): SealedClause {
  const [digest = "", parts = "", ...name] = entry.split(" ");
  const split = (part: string): SealedClause["parts"][number] => ({
    digest: part.slice(0, PART_DIGEST_LENGTH),
    lines: part.slice(PART_DIGEST_LENGTH),
  });
  return { name: name.join(" "), digest, parts: parts.split(",").map(split) };
}
