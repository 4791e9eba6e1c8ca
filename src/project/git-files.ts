import { realpathSync } from "node:fs";
import { posix, resolve } from "node:path";
import { checkSize } from "../document/size-limit.ts";
import { diskSpelling } from "../support/file-names.ts";
import { memoize } from "../support/memoize.ts";
import { sortedUnique } from "../support/natural-order.ts";
import { gitLine, refuseRef, resolveRef } from "./git.ts";
import { type Blob, GitTree } from "./git-tree.ts";
import { isIgnoredName, type SourceFiles } from "./source-files.ts";

const MAX_LINKS = 8;

/**
 * The project folder as a commit has it. A ref that is missing is an error, never an empty project.
 * A name that differs from today's only in case or Unicode form is spelled as today, since it is the same file.
 */
export function gitFiles(root: string, ref: string): SourceFiles {
  const commit = resolveRef(root, ref) ?? refuseRef(root, ref);
  const prefix = gitLine(root, ["rev-parse", "--show-prefix"]) ?? "";
  const tree = new GitTree(resolve(realpathSync(root), posix.relative(`/${prefix}`, "/")), commit);
  const spelling = diskSpelling(root);
  const listings = new Map<string, string[]>();
  const pathOf = (blob: Blob): string => posix.relative(`/${prefix}`, `/${blob.path}`);

  function find(path: string): Blob | undefined {
    const full = posix.join(prefix, path);
    const blobs = tree.named(full);
    const exact = blobs.find((blob) => blob.path === full);
    return exact ?? blobs.find((blob) => spelling(pathOf(blob)) === spelling(path));
  }

  function read(path: string, limit: number | undefined, links: number): Uint8Array | undefined {
    const blob = find(path);
    if (!blob || links > MAX_LINKS) return undefined;
    checkSize(path, blob.size, limit);
    const bytes = tree.bytes(blob);
    return blob.isLink
      ? read(posix.join(posix.dirname(path), new TextDecoder().decode(bytes)), limit, links + 1)
      : bytes;
  }

  function list(folder: string): string[] {
    const listed = tree.below(posix.join(prefix, folder)).flatMap((blob) => {
      const below = pathOf(blob).slice(folder.length + 1);
      if (below.split("/").some(isIgnoredName)) return [];
      const today = folder + spelling(pathOf(blob)).slice(folder.length);
      return { blob, path: find(today) === blob ? today : `${folder}/${below}` };
    });
    const own = listed.filter(({ blob, path }) => find(path) === blob);
    tree.load(own.map(({ blob }) => blob));
    return sortedUnique(own.map(({ path }) => path));
  }

  return {
    root,
    list: (folder) => [...memoize(listings, folder, () => list(folder))],
    read: (path, limit) => read(path, limit, 0),
  };
}
