import { existsSync, mkdirSync, statSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { errorAt, InputError, messageOf, refuse, refuseErrors } from "../document/findings.ts";
import { makeStateFolder, STATE_FOLDER } from "../project/state-folder.ts";
import { makeFolder, removeFile, removeFolder, removeIfEmpty, rename } from "../support/file-system.ts";
import { isSystemError } from "../support/system-errors.ts";
import {
  hashOf,
  hashOnDisk,
  JOURNAL_FILE,
  JOURNAL_FORMAT,
  type Journal,
  PENDING_FOLDER,
  stagedName,
  staysInside,
  targetOf,
  writeDurably,
} from "./journal.ts";
import { type FileChange, type Plan, sameBytes } from "./plan.ts";
import { planDiff } from "./plan-diff.ts";
import { keepOriginals, recover, undo } from "./recover.ts";

export interface Applied {
  /** Those that changed, or in a dry run would. */
  readonly files: readonly string[];
  /** A unified diff in a dry run, and otherwise empty. */
  readonly diff: string;
}

function checkPaths(changes: readonly FileChange[]): void {
  const seen = new Set<string>();
  for (const { path } of changes) {
    if (!staysInside(path)) refuse("path", `"${path}" is not a path inside the project.`);
    if (seen.has(path)) throw new Error(`The plan changes ${path} twice.`);
    seen.add(path);
  }
}

function checkUnchanged(root: string, files: Journal["files"]): void {
  const stale = files.filter(({ path, before }) => hashOnDisk(join(root, path)) !== before);
  const cause = (before?: string): string => (before ? "changed while the command ran" : "exists already");
  refuseErrors(
    stale.map(({ path, before }) => errorAt("file-changed", `This file ${cause(before)}. Nothing was written.`, path)),
  );
}

function missingFolders(root: string, changes: readonly FileChange[]): string[] {
  const folders = new Set<string>();
  for (const { path } of changes) {
    let folder = posix.dirname(path);
    for (; folder !== "." && !existsSync(join(root, folder)); folder = posix.dirname(folder)) folders.add(folder);
  }
  return [...folders].sort();
}

function stage(root: string, { path, before, after }: FileChange): void {
  const target = targetOf(root, path);
  const mode = before && statSync(target).mode;
  if (before) {
    const original = join(root, PENDING_FOLDER, path);
    makeFolder(dirname(original));
    writeDurably(original, before, mode);
  }
  if (after) {
    makeFolder(dirname(target));
    writeDurably(stagedName(target), after, mode);
  }
}

function write(root: string, changes: readonly FileChange[], journal: Journal): void {
  writeDurably(join(root, PENDING_FOLDER, JOURNAL_FILE), JSON.stringify(journal));
  for (const change of changes) stage(root, change);
  checkUnchanged(root, journal.files);
  for (const { path, after } of changes) {
    const target = targetOf(root, path);
    if (after) rename(stagedName(target), target);
    else removeFile(join(root, path));
  }
  keepOriginals(root, journal.title);
}

function failure(thrown: unknown, outcome: string): unknown {
  if (!isSystemError(thrown)) return thrown;
  return new InputError([
    errorAt("write-failed", `The files could not be written (${messageOf(thrown)}). ${outcome}`, undefined),
  ]);
}

/** The one writer of users' sources: all of the plan or none of it, and never over bytes that it has not seen. */
export function applyPlan(
  { root, title, changes: all }: Plan,
  { dryRun = false }: { dryRun?: boolean | undefined } = {},
): Applied {
  checkPaths(all);
  const changes = all.filter(({ before, after }) => !sameBytes(before, after));
  const files = changes.map(({ path }) => path);
  const entries = changes.map(({ path, before, after }) => ({ path, before: hashOf(before), after: hashOf(after) }));
  if (!dryRun) recover(root);
  checkUnchanged(root, entries);
  if (dryRun || changes.length === 0) return { files, diff: planDiff(changes) };

  const journal = {
    format: JOURNAL_FORMAT,
    title,
    pid: process.pid,
    files: entries,
    folders: missingFolders(root, changes),
  };
  const isNew = !existsSync(root);
  let begun = false;
  try {
    makeStateFolder(root, ".");
    // Fails if the folder exists, which keeps a second writer out.
    mkdirSync(join(root, PENDING_FOLDER));
    begun = true;
    write(root, changes, journal);
  } catch (thrown) {
    try {
      if (begun) undo(root, journal);
      if (isNew) {
        removeFolder(join(root, STATE_FOLDER));
        removeIfEmpty(root);
      }
    } catch {
      throw failure(thrown, "The next command puts back what was changed.");
    }
    throw failure(thrown, "Nothing was changed.");
  }
  return { files, diff: "" };
}
