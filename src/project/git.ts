import { spawnSync } from "node:child_process";
import { posix } from "node:path";
import { refuse } from "../document/findings.ts";
import { checkSize } from "../document/size-limit.ts";
import { memoize } from "../support/memoize.ts";
import { sortedUnique } from "../support/natural-order.ts";
import { didYouMean } from "../support/suggest.ts";
import { isIgnoredName, type SourceFiles } from "./source-files.ts";

interface Blob {
  readonly hash: string;
  readonly size: number;
  readonly isLink: boolean;
}

const MAX_LINKS = 8;

/** The output of a git command in the folder, or undefined if it fails. */
export function git(root: string, args: readonly string[], input?: string): Buffer | undefined {
  const { status, stdout, error } = spawnSync("git", args, { cwd: root, input, maxBuffer: 2 ** 31 });
  if (error) refuse("git", `This needs git, which could not be run: ${error.message}.`);
  return status === 0 ? stdout : undefined;
}

const gitLine = (root: string, args: readonly string[]): string | undefined => git(root, args)?.toString().trimEnd();

/** The commit that a ref names; undefined if there is none, or no repository. */
export function resolveRef(root: string, ref: string): string | undefined {
  return gitLine(root, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]);
}

export function refNames(root: string): string[] {
  return gitLine(root, ["for-each-ref", "--format=%(refname:short)"])?.split("\n").filter(Boolean) ?? [];
}

function refuseRef(root: string, ref: string): never {
  const shallow = gitLine(root, ["rev-parse", "--is-shallow-repository"]);
  if (shallow === undefined) refuse("git", `The project is in no git repository, so "${ref}" cannot be read.`);
  const hint = shallow === "true" ? ' This clone is shallow: "git fetch --unshallow --tags" brings its history.' : "";
  return refuse("git", `Git knows no commit "${ref}".${didYouMean(ref, refNames(root))}${hint}`);
}

function blobsOf(root: string, commit: string): Map<string, Blob> {
  const listing =
    git(root, ["ls-tree", "-r", "-z", "--long", "--full-tree", commit]) ?? refuse("git", `Git cannot list ${commit}.`);
  const blobs = new Map<string, Blob>();
  for (const [, mode, hash = "", size, path = ""] of listing
    .toString()
    .matchAll(/(\d+) blob (\w+) +(\d+)\t([^\0]+)\0/g)) {
    blobs.set(path, { hash, size: Number(size), isLink: mode === "120000" });
  }
  return blobs;
}

/** Reads many blobs with one process. Git prints a line for each, then its bytes and a line end. */
function readBlobs(root: string, blobs: readonly Blob[], into: Map<string, Uint8Array>): void {
  const output = git(root, ["cat-file", "--batch"], blobs.map(({ hash }) => `${hash}\n`).join(""));
  let offset = 0;
  for (const { hash, size } of blobs) {
    const start = (output?.indexOf("\n", offset) ?? -1) + 1;
    if (!output?.toString("latin1", offset, start).includes(" blob "))
      refuse("git", `Git cannot read the object ${hash}.`);
    into.set(hash, output?.subarray(start, start + size) ?? new Uint8Array());
    offset = start + size + 1;
  }
}

/** The project folder as a commit has it. A ref that is missing is an error, never an empty project. */
export function gitFiles(root: string, ref: string): SourceFiles {
  const blobs = blobsOf(root, resolveRef(root, ref) ?? refuseRef(root, ref));
  const prefix = gitLine(root, ["rev-parse", "--show-prefix"]) ?? "";
  const contents = new Map<string, Uint8Array>();
  const listings = new Map<string, string[]>();

  function read(path: string, limit: number | undefined, links: number): Uint8Array | undefined {
    const blob = blobs.get(posix.join(prefix, path));
    if (!blob || links > MAX_LINKS) return undefined;
    checkSize(path, blob.size, limit);
    if (!contents.has(blob.hash)) readBlobs(root, [blob], contents);
    const bytes = contents.get(blob.hash);
    return blob.isLink
      ? read(posix.join(posix.dirname(path), new TextDecoder().decode(bytes)), limit, links + 1)
      : bytes;
  }

  function list(folder: string): string[] {
    const start = `${posix.join(prefix, folder)}/`;
    const below = [...blobs].filter(
      ([path]) => path.startsWith(start) && !path.slice(start.length).split("/").some(isIgnoredName),
    );
    readBlobs(
      root,
      below.map(([, blob]) => blob),
      contents,
    );
    return sortedUnique(below.map(([path]) => `${folder}/${path.slice(start.length)}`));
  }

  return {
    root,
    list: (folder) => [...memoize(listings, folder, () => list(folder))],
    read: (path, limit) => read(path, limit, 0),
  };
}
