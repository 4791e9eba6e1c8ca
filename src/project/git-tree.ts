import { existsSync } from "node:fs";
import { join } from "node:path";
import { refuse } from "../document/findings.ts";
import { addTo } from "../support/collections.ts";
import { foldedName } from "../support/file-names.ts";
import { git } from "./git.ts";

export interface Blob {
  /** From the top of the outermost repository. */
  readonly path: string;
  /** The folder of the repository or submodule that holds it. */
  readonly repository: string;
  readonly hash: string;
  readonly size: number;
  readonly isLink: boolean;
}

const TREE_ENTRY = /(\d+) (blob|commit) (\w+) +(\S+)\t([^\0]+)\0/g;

/** The files of a commit. A submodule is listed, at the commit that is pinned, once a path leads into it. */
export class GitTree {
  readonly #top: string;
  readonly #byFoldedPath = new Map<string, Blob[]>();
  readonly #unlistedSubmodules = new Map<string, string>();
  readonly #contents = new Map<string, Uint8Array>();

  constructor(top: string, commit: string) {
    this.#top = top;
    if (!this.#list("", commit)) refuse("git", `Git cannot list ${commit}.`);
  }

  /** The files with this path, whatever its case and Unicode form. */
  named(path: string): readonly Blob[] {
    this.#enterSubmodules(path);
    return this.#byFoldedPath.get(foldedName(path)) ?? [];
  }

  below(folder: string): Blob[] {
    const start = foldedName(`${folder}/`);
    this.#enterSubmodules(folder);
    return [...this.#byFoldedPath].flatMap(([path, blobs]) => (path.startsWith(start) ? blobs : []));
  }

  /** Reads many blobs with one process for each repository. */
  load(blobs: readonly Blob[]): void {
    const byRepository = new Map<string, Blob[]>();
    for (const blob of blobs) if (!this.#contents.has(blob.hash)) addTo(byRepository, blob.repository, blob);
    for (const [repository, own] of byRepository) {
      const output =
        git(repository, ["cat-file", "--batch"], own.map(({ hash }) => `${hash}\n`).join("")) ?? Buffer.alloc(0);
      // Git prints a line for each, then its bytes and a line end.
      let offset = 0;
      for (const { hash, size } of own) {
        const start = output.indexOf("\n", offset) + 1;
        if (!output.toString("latin1", offset, start).includes(" blob "))
          refuse("git", `Git cannot read the object ${hash}.`);
        this.#contents.set(hash, output.subarray(start, start + size));
        offset = start + size + 1;
      }
    }
  }

  bytes(blob: Blob): Uint8Array | undefined {
    this.load([blob]);
    return this.#contents.get(blob.hash);
  }

  #list(prefix: string, commit: string): boolean {
    const repository = join(this.#top, prefix);
    const listing = git(repository, ["ls-tree", "-r", "-z", "--long", "--full-tree", commit]);
    for (const [, mode, type, hash = "", size, name] of listing?.toString().matchAll(TREE_ENTRY) ?? []) {
      const path = prefix + name;
      if (type === "commit") this.#unlistedSubmodules.set(`${path}/`, hash);
      else
        addTo(this.#byFoldedPath, foldedName(path), {
          path,
          repository,
          hash,
          size: Number(size),
          isLink: mode === "120000",
        });
    }
    return listing !== undefined;
  }

  #enterSubmodules(path: string): void {
    // The map grows while it is read, as submodules nest.
    for (const [prefix, commit] of this.#unlistedSubmodules) {
      if (!`${path}/`.startsWith(prefix) && !prefix.startsWith(`${path}/`)) continue;
      if (!existsSync(join(this.#top, prefix, ".git")) || !this.#list(prefix, commit)) {
        const advice = '"git submodule update --init --recursive" brings it.';
        refuse("git", `The submodule ${prefix} lacks its commit ${commit.slice(0, 7)}. ${advice}`);
      }
      this.#unlistedSubmodules.delete(prefix);
    }
  }
}
