// A rewrite in progress is the folder `.draftwright/pending`. Whoever finds one whose writer is gone undoes it.
import {
  closeSync,
  existsSync,
  fchmodSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { STATE_FOLDER } from "../project/state-folder.ts";
import { sha256 } from "../support/sha256.ts";

export const JOURNAL_FORMAT = 1;
export const PENDING_FOLDER = `${STATE_FOLDER}/pending`;
export const ORIGINALS_FOLDER = `${STATE_FOLDER}/originals`;
export const JOURNAL_FILE = ".journal.json";

export interface JournalEntry {
  readonly path: string;
  /** Hashes; absent where there is no file. */
  readonly before?: string | undefined;
  readonly after?: string | undefined;
}

export interface Journal {
  readonly format: number;
  readonly title: string;
  readonly pid: number;
  readonly files: readonly JournalEntry[];
  /** Those that the rewrite creates, outermost first. */
  readonly folders: readonly string[];
}

export function hashOf(bytes: Uint8Array | undefined): string | undefined {
  return bytes && sha256(bytes);
}

export function hashOnDisk(file: string): string | undefined {
  return existsSync(file) ? hashOf(readFileSync(file)) : undefined;
}

/** Where the bytes live, so that a link stays a link. */
export function targetOf(root: string, path: string): string {
  const file = join(root, path);
  return existsSync(file) ? realpathSync(file) : file;
}

/** Beside the target, as a rename cannot cross file systems. */
export function stagedName(target: string): string {
  return join(dirname(target), `.${basename(target)}.staged`);
}

export function staysInside(path: string): boolean {
  return !/^[a-z]:/i.test(path) && path.split(/[\\/]/).every((part) => part !== "" && part !== "..");
}

export function writeDurably(file: string, content: Uint8Array | string, mode?: number): void {
  const descriptor = openSync(file, "w");
  try {
    writeFileSync(descriptor, content);
    if (mode !== undefined) fchmodSync(descriptor, mode);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
