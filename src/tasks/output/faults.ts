import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import type { OutputFault } from "../../check/rule.ts";
import { decodeText } from "../../support/text-file.ts";
import type { OutputFile } from "./folder.ts";
import { hashInFolder, isText, type Manifest, outputHash } from "./manifest.ts";

type Fault = Omit<OutputFault, "file" | "format">;

function firstDifferentLine(folder: string, { path, bytes }: OutputFile): number | undefined {
  if (!isText(bytes)) return undefined;
  const [stored = [], fresh = []] = [readFileSync(join(folder, path)), bytes].map((content) =>
    decodeText(content).text.split("\n"),
  );
  return stored.findIndex((line, index) => line !== fresh[index]) + 1 || stored.length;
}

function faultOf(folder: string, file: OutputFile, manifest: Manifest): Fault | undefined {
  const [found, entry] = [hashInFolder(folder, file.path), manifest.get(file.path)];
  if (!found) return { state: "missing" };
  if (found === outputHash(file.bytes)) return undefined;
  if (found === entry?.sha256 && entry.edition !== undefined) return { state: "other-edition", edition: entry.edition };
  return { state: found === entry?.sha256 ? "stale" : "edited", line: firstDifferentLine(folder, file) };
}

/** Compares the folder with fresh output. `basis` judges the files that were not made again. */
export function outputFaults(
  root: string,
  folder: string,
  manifest: Manifest,
  fresh: readonly OutputFile[],
  basis: () => string,
): OutputFault[] {
  const faults: OutputFault[] = [];
  const add = (path: string, format: string, fault: Fault | undefined): void => {
    if (fault) faults.push({ file: relative(root, join(folder, path)).replaceAll("\\", "/"), format, ...fault });
  };
  for (const file of fresh) add(file.path, file.format, faultOf(folder, file, manifest));
  const made = new Set(fresh.map(({ path }) => path));
  for (const [path, entry] of manifest) {
    if (made.has(path) || hashInFolder(folder, path) === undefined) continue;
    if (entry.basis === undefined) add(path, entry.format, { state: "left-over" });
    else if (entry.basis !== basis())
      add(path, entry.format, { state: entry.edition ? "other-edition" : "stale", edition: entry.edition });
  }
  return faults;
}
