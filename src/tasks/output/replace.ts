import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { messageOf, refuse } from "../../document/findings.ts";
import { hasErrorCode, isSystemError } from "../../support/system-errors.ts";

/** New bytes by absolute path; undefined removes the file. */
type Replacements = ReadonlyMap<string, Uint8Array | undefined>;

const LOCK_CODES = ["EBUSY", "EPERM", "EACCES"];
const RETRY_MILLISECONDS = [50, 150, 400];

const beside = (path: string, ending: string): string =>
  join(dirname(path), `.${basename(path)}.${process.pid}.${ending}`);

/** A virus scanner or an indexer lets go of a file soon; Word and Excel do not. */
function moveAside(path: string): void {
  for (const pause of [...RETRY_MILLISECONDS, undefined]) {
    try {
      renameSync(path, beside(path, "old"));
      return;
    } catch (thrown) {
      if (!hasErrorCode(thrown, LOCK_CODES)) throw thrown;
      if (pause === undefined)
        refuse("output", `Close ${path} and try again: another program has it open. Nothing was changed.`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

function swap(replacements: Replacements, undo: (() => void)[]): void {
  for (const [path, bytes] of replacements) {
    if (!bytes) continue;
    const made = mkdirSync(dirname(path), { recursive: true });
    undo.push(() => rmSync(made ?? beside(path, "new"), { force: true, recursive: true }));
    writeFileSync(beside(path, "new"), bytes);
  }
  for (const [path, bytes] of replacements) {
    if (existsSync(path)) {
      moveAside(path);
      undo.push(() => renameSync(beside(path, "old"), path));
    }
    if (!bytes) continue;
    renameSync(beside(path, "new"), path);
    undo.push(() => rmSync(path));
  }
}

/** Replaces all of the files or none. */
export function replaceFiles(replacements: Replacements): void {
  const undo: (() => void)[] = [];
  try {
    swap(replacements, undo);
  } catch (thrown) {
    for (const step of undo.toReversed()) step();
    if (!isSystemError(thrown)) throw thrown;
    refuse("output", `The output could not be written (${messageOf(thrown)}). Nothing was changed.`);
  }
  for (const path of replacements.keys()) rmSync(beside(path, "old"), { force: true });
}
