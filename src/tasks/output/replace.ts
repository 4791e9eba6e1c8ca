// Replaces the files of an output folder, all or none. Unlike sources they can be made again, so nothing is synced
// to disk and no original is kept once the build is done.
import { constants, copyFileSync, existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, posix } from "node:path";
import { type Finding, messageOf, refuse, warningAt } from "../../document/findings.ts";
import { hashOf, hashOnDisk, stagedName, staysInside } from "../../edit/journal.ts";
import { isStillWriting } from "../../edit/recover.ts";
import { isLocked, makeFolder, removeFile, removeIfEmpty, rename } from "../../support/file-system.ts";
import { isSystemError } from "../../support/system-errors.ts";
import { isWithin, realPath } from "./guard.ts";
import { deferringSignals } from "./signals.ts";

/** New bytes by the path from the folder; undefined removes the file. */
type Replacements = ReadonlyMap<string, Uint8Array | undefined>;

interface Entry {
  readonly path: string;
  readonly existed: boolean;
  /** The hash of the new bytes; absent where the file is removed. */
  readonly after?: string | undefined;
}

/** Stands in the folder while a build replaces its files. */
interface BuildJournal {
  readonly format: number;
  readonly pid: number;
  readonly files: readonly Entry[];
}

const JOURNAL_FILE = ".build-journal.json";
const JOURNAL_FORMAT = 1;

const backupName = (target: string): string => join(dirname(target), `.${basename(target)}.replaced`);

export function refuseUnwritten(thrown: unknown, path: string | undefined): never {
  if (!isSystemError(thrown)) throw thrown;
  if (path !== undefined && isLocked(thrown))
    refuse("output", `Close ${path} and try again: another program has it open. Nothing was changed.`);
  return refuse("output", `The output could not be written (${messageOf(thrown)}). Nothing was changed.`);
}

/** A file that holds anything but the new bytes was not replaced yet, or has been edited since, and stays. */
function restore(folder: string, { path, existed, after }: Entry): void {
  const target = join(folder, path);
  if (hashOnDisk(target) !== after) return;
  if (!existed) removeFile(target);
  else if (existsSync(backupName(target))) rename(backupName(target), target);
}

function tidy(folder: string, files: readonly Entry[]): void {
  const subfolders = new Set<string>();
  for (const { path } of files) {
    for (const name of [stagedName, backupName]) removeFile(name(join(folder, path)));
    for (let parent = posix.dirname(path); parent !== "."; parent = posix.dirname(parent)) subfolders.add(parent);
  }
  for (const parent of [...subfolders].sort().reverse()) removeIfEmpty(join(folder, parent));
  removeFile(join(folder, JOURNAL_FILE));
}

function swap(folder: string, replacements: Replacements, files: readonly Entry[]): void {
  let replacing: string | undefined;
  try {
    for (const [path, bytes] of replacements) {
      if (!bytes) continue;
      makeFolder(dirname(join(folder, path)));
      writeFileSync(stagedName(join(folder, path)), bytes);
    }
    for (const { path, existed, after } of files) {
      const target = join(folder, path);
      replacing = existed ? target : undefined;
      // A copy rather than a move, so that the file is never missing.
      if (existed) copyFileSync(target, backupName(target), constants.COPYFILE_FICLONE);
      if (after === undefined) removeFile(target);
      else rename(stagedName(target), target);
    }
  } catch (thrown) {
    for (const entry of files) restore(folder, entry);
    tidy(folder, files);
    refuseUnwritten(thrown, replacing);
  }
  tidy(folder, files);
}

export async function replaceFiles(folder: string, replacements: Replacements): Promise<void> {
  if (replacements.size === 0) return;
  const files = Array.from(replacements, ([path, bytes]) => ({
    path,
    existed: existsSync(join(folder, path)),
    after: hashOf(bytes),
  }));
  const journal: BuildJournal = { format: JOURNAL_FORMAT, pid: process.pid, files };
  await deferringSignals(() => {
    try {
      makeFolder(folder);
      // Fails if the file exists, which keeps a second build out.
      writeFileSync(join(folder, JOURNAL_FILE), JSON.stringify(journal), { flag: "wx" });
    } catch (thrown) {
      refuseUnwritten(thrown, undefined);
    }
    swap(folder, replacements, files);
  });
}

/** Undefined if it was never written whole, in which case no file was touched. */
function readJournal(path: string): BuildJournal | undefined {
  try {
    const journal: BuildJournal = JSON.parse(readFileSync(path, "utf8"));
    return Array.isArray(journal.files) ? journal : undefined;
  } catch (thrown) {
    if (isSystemError(thrown)) throw thrown;
    return undefined;
  }
}

/** Undoes a build that was killed while it replaced its files, and removes what it left behind. */
export function recoverOutput(folder: string): Finding[] {
  const path = join(folder, JOURNAL_FILE);
  if (!existsSync(path)) return [];
  const journal = readJournal(path);
  if (journal && journal.format !== JOURNAL_FORMAT)
    refuse("interrupted", "Another version of draftwright left a build unfinished. Run it once more.", path);
  if (journal && isStillWriting(journal.pid, statSync(path).mtimeMs))
    refuse("busy", `Process ${journal.pid} is building into ${folder}. Try again when it is done.`);
  const real = realPath(folder);
  const files = (journal?.files ?? []).filter(
    (entry) => staysInside(entry.path) && isWithin(real, realPath(dirname(join(real, entry.path)))),
  );
  const isComplete = files.every((entry) => hashOnDisk(join(folder, entry.path)) === entry.after);
  if (!isComplete) for (const entry of files) restore(folder, entry);
  tidy(folder, files);
  return isComplete ? [] : [warningAt("interrupted", "The last build was interrupted and has been undone.", undefined)];
}
