// A picture whose file was replaced needs two files from then on, one for each side of the change.
import { posix } from "node:path";
import { parseMarkdown } from "../../../document/dialect/parse.ts";
import type { Cids } from "../../../document/nodes.ts";
import type { SourceImage } from "../../../document/source-nodes.ts";
import { markerStands, markersOf, walkSource } from "../../../document/walk-source.ts";
import { picturePath } from "../../../edition/digest/clauses.ts";
import { createEdition } from "../../../edition/edition.ts";
import type { Project } from "../../../project/model.ts";
import type { SourceFiles } from "../../../project/source-files.ts";
import { memoize } from "../../../support/memoize.ts";
import type { FileChange } from "../../plan.ts";
import { decoded, encodeLike } from "../../text.ts";

export const pathOfPicture = (file: string, url: string): string => picturePath(file, url).replaceAll("%20", " ");

/** `attach.docx` becomes `attach-145.docx`. */
function freeSuffix(path: string, cids: Cids, files: SourceFiles): string {
  const { dir, name, ext } = posix.parse(path);
  const stem = `-${cids.join("-").replace(/[^\w-]/g, "-")}`.toLowerCase();
  let suffix = stem;
  for (let count = 2; files.read(posix.join(dir, name + suffix + ext)); count++) suffix = `${stem}-${count}`;
  return suffix;
}

const withSuffix = (path: string, suffix: string): string => path.replace(/(\.\w+)?$/, (ending) => suffix + ending);

/** The images that print with the change on, the last first. */
function printedImages(text: string, file: string, project: Project, cids: Cids): SourceImage[] {
  const { isOn } = createEdition(project).switchedChange(cids, true).selection;
  const images: SourceImage[] = [];
  walkSource(parseMarkdown(text, file, { ranges: true, names: project.config.changes }).blocks, (node) => {
    if (node.type === "image") images.push(node);
    return markersOf(node).every((marker) => markerStands(marker, isOn));
  });
  return images.sort((a, b) => (b.range?.start ?? 0) - (a.range?.start ?? 0));
}

/**
 * What the editor could have done in place of overwriting: the old picture keeps its file, the new one gets a file of
 * its own, and the clauses name that. `changed` are the paths that differ from the commit.
 */
export function separatePictures(
  project: Project,
  committed: SourceFiles,
  changed: ReadonlySet<string>,
  cids: Cids,
): FileChange[] {
  const { files } = project;
  const suffixes = new Map<string, string>();
  const isReplaced = (file: string, url: string): boolean =>
    changed.has(pathOfPicture(file, url)) && files.read(pathOfPicture(file, url)) !== undefined;
  const clauses = project.clauses.flatMap(({ file, blocks }) => {
    let isConcerned = false;
    walkSource(blocks, (node) => {
      isConcerned ||= node.type === "image" && isReplaced(file, node.url);
    });
    if (!isConcerned) return [];
    const before = files.read(file);
    let text = decoded(before);
    for (const { url, range } of printedImages(text, file, project, cids)) {
      const at = range ? text.slice(range.start, range.end).search(/(?<=\]\(\s*<?)[^\s<](?!.*\]\()/s) : -1;
      if (!range || at < 0 || !text.startsWith(url, range.start + at) || !isReplaced(file, url)) continue;
      const path = pathOfPicture(file, url);
      const suffix = memoize(suffixes, path, () => freeSuffix(path, cids, files));
      text = text.slice(0, range.start + at) + withSuffix(url, suffix) + text.slice(range.start + at + url.length);
    }
    return { path: file, before, after: encodeLike(before, text, file) };
  });
  const pictures = [...suffixes].flatMap(([path, suffix]) => [
    { path, before: files.read(path), after: committed.read(path) },
    { path: withSuffix(path, suffix), before: undefined, after: files.read(path) },
  ]);
  return pictures.length > 0 ? [...pictures, ...clauses] : [];
}
