// The calls that change the disk, as Windows needs them.
import { existsSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { hasErrorCode } from "./system-errors.ts";

const RETRY_MILLISECONDS = [20, 80, 200, 500];

/** How Windows reports a file that another program has open. */
export const isLocked = (thrown: unknown): boolean => hasErrorCode(thrown, ["EBUSY", "EPERM", "EACCES"]);

/** A virus scanner, an indexer or a sync client lets go of a file within moments. Word and Excel do not. */
function retried(action: () => void): void {
  for (const pause of RETRY_MILLISECONDS) {
    try {
      action();
      return;
    } catch (thrown) {
      if (!isLocked(thrown)) throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  action();
}

export const rename = (from: string, to: string): void => retried(() => renameSync(from, to));

export const removeFile = (path: string): void => retried(() => rmSync(path, { force: true }));

export const removeFolder = (path: string): void => retried(() => rmSync(path, { force: true, recursive: true }));

export function removeIfEmpty(folder: string): void {
  if (existsSync(folder) && readdirSync(folder).length === 0) retried(() => rmdirSync(folder));
}

/** Windows refuses to make the root of a drive, even with `recursive`. */
export function makeFolder(folder: string): void {
  if (!existsSync(folder)) mkdirSync(folder, { recursive: true });
}
