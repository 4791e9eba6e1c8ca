import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { refuse } from "../document/findings.ts";
import { checkSize, MEGABYTE } from "../document/size-limit.ts";
import { composedName } from "../support/file-names.ts";
import { sortedUnique } from "../support/natural-order.ts";
import { hasErrorCode } from "../support/system-errors.ts";

/** A project's files: on disk, in a git commit, or as a plan would leave them. Paths start at the project folder. */
export interface SourceFiles {
  /** The project folder on disk. */
  readonly root: string;
  /** Every file below the folder, in natural order, without hidden files and editors' lock and swap files. */
  list(folder: string): string[];
  /** Undefined if there is no such file. Refuses one of more than `limit` bytes. */
  read(path: string, limit?: number): Uint8Array | undefined;
}

export const CLAUSE_LIMIT = 20 * MEGABYTE;
export const MARKDOWN_FILE = /\.(md|markdown)$/i;

export function isIgnoredName(name: string): boolean {
  return /^(\.|~\$|#.*#$|node_modules$)|~$/.test(name);
}

function isMissing(thrown: unknown): boolean {
  return hasErrorCode(thrown, ["ENOENT", "ENOTDIR"]);
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (thrown) {
    if (isMissing(thrown)) return [];
    throw thrown;
  }
}

function* filesBelow(root: string, folder: string, ancestors: readonly string[]): Generator<string> {
  const entries = entriesOf(resolve(root, folder)).filter((entry) => !isIgnoredName(entry.name));
  if (entries.length === 0) return;
  const real = realpathSync(resolve(root, folder));
  if (ancestors.includes(real)) refuse("link-loop", `This link leads back to ${real}, which holds it.`, folder);
  const names = entries.map(({ name }) => name);
  for (const entry of entries) {
    const path = `${folder}/${composedName(resolve(root, folder), entry.name, names)}`;
    const found = entry.isSymbolicLink() ? statSync(resolve(root, path), { throwIfNoEntry: false }) : entry;
    if (!found) refuse("missing-file", "This link leads to no file.", path);
    if (found.isDirectory()) yield* filesBelow(root, path, [...ancestors, real]);
    else yield path;
  }
}

export function diskFiles(root: string): SourceFiles {
  return {
    root,
    list: (folder) => sortedUnique(filesBelow(root, folder, [])),
    read(path, limit) {
      try {
        const stats = statSync(resolve(root, path));
        if (!stats.isFile()) return undefined;
        checkSize(path, stats.size, limit);
        return readFileSync(resolve(root, path));
      } catch (thrown) {
        if (isMissing(thrown)) return undefined;
        throw thrown;
      }
    },
  };
}

/** The files with some replaced, added or (undefined) removed. */
export function overlayFiles(base: SourceFiles, changes: ReadonlyMap<string, Uint8Array | undefined>): SourceFiles {
  return {
    root: base.root,
    list(folder) {
      const added = [...changes.keys()].filter((path) => path.startsWith(`${folder}/`));
      return sortedUnique([...base.list(folder), ...added].filter((path) => !changes.has(path) || changes.get(path)));
    },
    read: (path, limit) => (changes.has(path) ? changes.get(path) : base.read(path, limit)),
  };
}
