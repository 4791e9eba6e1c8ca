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
  respelled,
} from "./manifest.ts";
import { recoverOutput, replaceFiles } from "./replace.ts";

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

/** Brings the folder up to date, touching only files that an earlier build made and nobody has changed. */
export async function writeFolder(
  folder: string,
  files: readonly OutputFile[],
  { formats, edition, force }: FolderOptions,
): Promise<Finding[]> {
  const recovered = recoverOutput(folder);
  const earlier = respelled(readManifest(folder, { force }), folder, files);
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
    replacements.set(path, bytes);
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
  for (const path of removed) replacements.set(path, undefined);
  const stored = manifestBytes(manifest);
  if (hashInFolder(folder, MANIFEST_FILE) !== outputHash(stored)) replacements.set(MANIFEST_FILE, stored);
  await replaceFiles(folder, replacements);
  const kept = leftOver.filter(([path]) => !replacements.has(path));
  const message = "This file is no longer built, but was changed, so it stays.";
  return [...recovered, ...kept.map(([path]) => warningAt("output", message, join(folder, path)))];
}
