import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { refuse } from "../../document/findings.ts";
import { diskSpelling, foldedName } from "../../support/file-names.ts";
import { naturalOrder } from "../../support/natural-order.ts";
import { sha256 } from "../../support/sha256.ts";
import { decodeText } from "../../support/text-file.ts";
import { isWithin, realPath } from "./guard.ts";

export const MANIFEST_FILE = "manifest.json";
const MANIFEST_FORMAT = 1;

export interface ManifestEntry {
  readonly format: string;
  readonly sha256: string;
  /** Present if the file shows anything but the working draft with its tags. */
  readonly edition?: string;
  /** A digest of the draft that the file was made from, for a format that is not reproducible. */
  readonly basis?: string;
}

/** What `build` made in a folder, by path. */
export type Manifest = ReadonlyMap<string, ManifestEntry>;

/** Git's own test: a binary file has a NUL byte. */
export const isText = (bytes: Uint8Array): boolean => !bytes.includes(0);

/** Ignores a text file's line ends, which git may change on checkout. */
export function outputHash(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const hasCrlf = isText(buffer) && buffer.includes("\r\n");
  const content = hasCrlf ? Buffer.from(buffer.toString("latin1").replaceAll("\r\n", "\n"), "latin1") : buffer;
  return sha256(content);
}

/** Undefined if there is no such file, and empty for a folder in its place. */
export function hashInFolder(folder: string, path: string): string | undefined {
  const stats = statSync(join(folder, path), { throwIfNoEntry: false });
  return stats && (stats.isFile() ? outputHash(readFileSync(join(folder, path))) : "");
}

const isEntry = (value: unknown): value is ManifestEntry =>
  typeof value === "object" && value !== null && "sha256" in value && "format" in value;

function parsed(path: string): { draftwright?: unknown; files?: object } | undefined {
  try {
    return JSON.parse(decodeText(readFileSync(path)).text);
  } catch {
    return undefined;
  }
}

/** Entries that lead out of the folder are dropped, so that no manifest can have a file removed elsewhere. */
export function readManifest(folder: string, { force = false } = {}): Manifest {
  const path = join(folder, MANIFEST_FILE);
  if (existsSync(folder) && !statSync(folder).isDirectory()) refuse("output", `${folder} is a file, not a folder.`);
  if (!existsSync(path)) return new Map();
  const stored = parsed(path);
  if (stored?.draftwright !== MANIFEST_FORMAT || !stored.files) {
    if (force) return new Map();
    const cause =
      typeof stored?.draftwright === "number" ? "is from a newer draftwright" : "is damaged, or was not made by build";
    refuse("output", `This file ${cause}. "build --force" replaces it.`, path);
  }
  const real = realPath(folder);
  return new Map(
    Object.entries(stored.files).filter(
      ([name, entry]) => isEntry(entry) && isWithin(real, realPath(join(real, name))),
    ),
  );
}

/**
 * The manifest with its paths spelled as the fresh output has them. Where the file system ignores case, `PHY.docx`
 * of the last build is `phy.docx` of this one, and must not be removed as a leftover.
 */
export function respelled(manifest: Manifest, folder: string, fresh: readonly { path: string }[]): Manifest {
  const paths = new Map(fresh.map(({ path }) => [foldedName(path), path]));
  const spelling = diskSpelling(folder);
  const isOneFile = (a: string, b: string): boolean =>
    existsSync(join(folder, a)) && existsSync(join(folder, b)) && spelling(a) === spelling(b);
  return new Map(
    Array.from(manifest, ([old, entry]) => {
      const path = paths.get(foldedName(old)) ?? old;
      return [path === old || isOneFile(old, path) ? path : old, entry];
    }),
  );
}

export function manifestBytes(manifest: Manifest): Uint8Array {
  const files = Object.fromEntries([...manifest].sort(([a], [b]) => naturalOrder(a, b)));
  return Buffer.from(`${JSON.stringify({ draftwright: MANIFEST_FORMAT, files }, null, 2)}\n`);
}
