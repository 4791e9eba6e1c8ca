import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { refuse } from "../../document/findings.ts";
import { ORIGINALS_FOLDER, stagedName, writeDurably } from "../../edit/journal.ts";
import { makeStateFolder, STATE_FOLDER } from "../../project/state-folder.ts";
import { makeFolder, removeFile, rename } from "../../support/file-system.ts";
import { sha256 } from "../../support/sha256.ts";
import { realPath, sourceAround } from "./guard.ts";
import { refuseUnwritten } from "./replace.ts";

interface OutputGuards {
  /** The project folder, which keeps what is overwritten. */
  readonly project: string;
  /** The files that the command reads. */
  readonly inputs?: readonly string[];
}

/** Holds, for each file that `--out` has written, the hash of what was written. */
const WRITTEN_FOLDER = "written";
const FOLDER_NAME_LENGTH = 12;

function isAsWritten(project: string, real: string, hash: string): boolean {
  const record = join(project, STATE_FOLDER, WRITTEN_FOLDER, sha256(real));
  return existsSync(record) && readFileSync(record, "utf8") === hash;
}

function rememberWritten(project: string, real: string, bytes: Uint8Array): void {
  try {
    writeFileSync(join(makeStateFolder(project, WRITTEN_FOLDER), sha256(real)), sha256(bytes));
  } catch {
    // The next run then keeps a copy that nobody needs.
  }
}

/** Copies a file that somebody else made or edited. Unlike the originals of a rewrite, such a copy is never pruned. */
function keepForeign(project: string, real: string, bytes: Uint8Array): string[] {
  if (!existsSync(real)) return [];
  const old = readFileSync(real);
  const hash = sha256(old);
  if (old.length === 0 || old.equals(bytes) || isAsWritten(project, real, hash)) return [];
  const copy = join(project, ORIGINALS_FOLDER, `overwritten-${hash.slice(0, FOLDER_NAME_LENGTH)}`, basename(real));
  makeStateFolder(project, ".");
  makeFolder(dirname(copy));
  writeDurably(copy, old);
  return [copy];
}

/**
 * Writes the file that `--out` names, whole or not at all, and never over a source or an input.
 * Returns the path of the copy that it keeps, if it overwrote somebody's work.
 */
export function writeOutput(path: string, bytes: Uint8Array, { project, inputs = [] }: OutputGuards): string[] {
  const real = realPath(resolve(path));
  const input = inputs.find((read) => realPath(resolve(read)) === real);
  if (input !== undefined) refuse("output", `${path} is also the input. Choose another name for the output.`);
  if (sourceAround(real, project) !== undefined)
    refuse("output", `${path} is among a project's sources. Write the output elsewhere.`);
  if (statSync(real, { throwIfNoEntry: false })?.isFile() === false)
    refuse("output", `${path} is no ordinary file. Name a file.`);
  let replacing: string | undefined;
  try {
    const kept = keepForeign(resolve(project), real, bytes);
    makeFolder(dirname(real));
    writeFileSync(stagedName(real), bytes);
    replacing = real;
    rename(stagedName(real), real);
    rememberWritten(project, real, bytes);
    return kept;
  } catch (thrown) {
    if (existsSync(stagedName(real))) removeFile(stagedName(real));
    return refuseUnwritten(thrown, replacing);
  }
}
