import { existsSync, readdirSync, rmdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { errorAt, type Finding, refuseErrors, warningAt } from "../../document/findings.ts";
import { isWithin, realPath } from "./guard.ts";
import {
  hashInFolder,
  MANIFEST_FILE,
  type ManifestEntry,
  manifestBytes,
  outputHash,
  readManifest,
} from "./manifest.ts";
import { replaceFiles } from "./replace.ts";

export interface OutputFile {
  /** From the output folder, with forward slashes. */
  readonly path: string;
  readonly format: string;
  readonly bytes: Uint8Array;
  readonly basis?: string;
}

interface FolderOptions {
  /** The formats that were built: files of any other stay. */
  readonly formats: readonly string[];
  readonly edition: string | undefined;
  readonly force: boolean;
}

function removeEmptyFolders(folder: string, path: string): void {
  const parent = dirname(path);
  if (parent === "." || !existsSync(join(folder, parent)) || readdirSync(join(folder, parent)).length > 0) return;
  rmdirSync(join(folder, parent));
  removeEmptyFolders(folder, parent);
}

/** Brings the folder up to date, touching only files that an earlier build made and nobody has changed. */
export function writeFolder(
  folder: string,
  files: readonly OutputFile[],
  { formats, edition, force }: FolderOptions,
): Finding[] {
  const earlier = readManifest(folder, { force });
  const manifest = new Map([...earlier].filter(([, { format }]) => !formats.includes(format)));
  const replacements = new Map<string, Uint8Array | undefined>();
  const findings: Finding[] = [];
  const real = realPath(folder);
  for (const { path, format, bytes, basis } of files) {
    const entry: ManifestEntry = { format, sha256: outputHash(bytes), edition, basis };
    manifest.set(path, entry);
    const found = hashInFolder(folder, path);
    if (found === entry.sha256) continue;
    const target = join(folder, path);
    replacements.set(target, bytes);
    if (found === "" || !isWithin(real, realPath(dirname(target)))) {
      findings.push(errorAt("output", "A folder or a link stands where build writes a file. Move it away.", target));
    } else if (found !== undefined && found !== earlier.get(path)?.sha256 && !force) {
      const cause = earlier.has(path) ? "was changed after it was built" : "was not made by build";
      findings.push(
        errorAt("output", `This file ${cause}. Move it away to keep it, or overwrite it with --force.`, target),
      );
    }
  }
  refuseErrors(findings);

  const leftOver = [...earlier].filter(([path]) => !manifest.has(path) && hashInFolder(folder, path) !== undefined);
  const removed = leftOver.filter(([path, { sha256 }]) => hashInFolder(folder, path) === sha256).map(([path]) => path);
  for (const path of removed) replacements.set(join(folder, path), undefined);
  const stored = manifestBytes(manifest);
  if (hashInFolder(folder, MANIFEST_FILE) !== outputHash(stored)) replacements.set(join(folder, MANIFEST_FILE), stored);
  replaceFiles(replacements);
  for (const path of new Map(removed.map((name) => [dirname(name), name])).values()) removeEmptyFolders(folder, path);
  const kept = leftOver.filter(([path]) => !replacements.has(join(folder, path)));
  return kept.map(([path]) =>
    warningAt("output", "This file is no longer built, but was changed, so it stays.", join(folder, path)),
  );
}
