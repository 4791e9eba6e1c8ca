import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Finding, refuse, warningAt } from "../document/findings.ts";
import { makeFolder, removeFile, removeFolder, removeIfEmpty, rename } from "../support/file-system.ts";
import { hasErrorCode } from "../support/system-errors.ts";
import {
  hashOnDisk,
  JOURNAL_FILE,
  JOURNAL_FORMAT,
  type Journal,
  type JournalEntry,
  ORIGINALS_FOLDER,
  PENDING_FOLDER,
  stagedName,
  staysInside,
  targetOf,
  writeDurably,
} from "./journal.ts";

const KEPT_ORIGINALS = 50;
/** After this long, a process with the writer's id is taken to be another one that got the id since. */
const LONGEST_WRITE_MILLISECONDS = 600_000;

/** Ends the rewrite in one rename, and returns the folder that then holds its originals. */
export function keepOriginals(root: string, title: string): string {
  makeFolder(join(root, ORIGINALS_FOLDER));
  const earlier = readdirSync(join(root, ORIGINALS_FOLDER)).filter((name) => /^\d{6}-/.test(name));
  earlier.sort();
  for (const name of earlier.slice(0, 1 - KEPT_ORIGINALS)) {
    removeFolder(join(root, ORIGINALS_FOLDER, name));
  }
  const count = String(Number.parseInt(earlier.at(-1) ?? "0", 10) + 1).padStart(6, "0");
  const folder = `${ORIGINALS_FOLDER}/${count}-${title.replace(/\W+/g, "-").slice(0, 40)}`;
  rename(join(root, PENDING_FOLDER), join(root, folder));
  return folder;
}

/** False if the file holds neither the old nor the new bytes: somebody's later work, which stays. */
function restore(root: string, { path, before, after }: JournalEntry): boolean {
  const target = targetOf(root, path);
  const staged = stagedName(target);
  if (existsSync(staged)) removeFile(staged);
  const found = hashOnDisk(target);
  if (found === before) return true;
  if (found !== after) return false;
  if (before === undefined) {
    removeFile(target);
    return true;
  }
  const original = join(root, PENDING_FOLDER, path);
  if (hashOnDisk(original) !== before) return false;
  writeDurably(staged, readFileSync(original), statSync(original).mode);
  rename(staged, target);
  return true;
}

/** Can itself be interrupted and run again. Returns a finding for each file that was edited in the meantime. */
export function undo(root: string, journal: Journal): Finding[] {
  const edited = journal.files.filter((entry) => !restore(root, entry));
  for (const folder of journal.folders.toReversed()) removeIfEmpty(join(root, folder));
  if (edited.length === 0) {
    removeFolder(join(root, PENDING_FOLDER));
    return [];
  }
  const folder = keepOriginals(root, journal.title);
  const message = `This file was edited after "${journal.title}" began, and is left as it is. The originals are in ${folder}.`;
  return edited.map(({ path }) => warningAt("interrupted", message, path));
}

/** Whether the process that began a write at this time is still at it. */
export function isStillWriting(pid: number, began: number): boolean {
  if (Date.now() - began >= LONGEST_WRITE_MILLISECONDS) return false;
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (thrown) {
    return hasErrorCode(thrown, ["EPERM"]);
  }
}

/** Undefined if it was never written whole, in which case no source was touched. */
function readJournal(root: string): Journal | undefined {
  try {
    return JSON.parse(readFileSync(join(root, PENDING_FOLDER, JOURNAL_FILE), "utf8"));
  } catch (thrown) {
    if (thrown instanceof SyntaxError || !existsSync(join(root, PENDING_FOLDER, JOURNAL_FILE))) return undefined;
    throw thrown;
  }
}

/** Undoes a rewrite that was interrupted, and says so in warnings. Refuses while another process is writing. */
export function recover(root: string): Finding[] {
  const pending = statSync(join(root, PENDING_FOLDER), { throwIfNoEntry: false });
  if (!pending) return [];
  const journal = readJournal(root);
  if (!journal) {
    removeFolder(join(root, PENDING_FOLDER));
    return [];
  }
  if (
    journal.format !== JOURNAL_FORMAT ||
    ![...journal.files.map(({ path }) => path), ...journal.folders].every(staysInside)
  ) {
    const message = "Another version of draftwright left a rewrite unfinished. Run that version once to undo it.";
    refuse("interrupted", message, PENDING_FOLDER);
  }
  if (isStillWriting(journal.pid, pending.mtimeMs)) {
    refuse(
      "busy",
      `"${journal.title}" is rewriting this project in process ${journal.pid}. Try again when it is done.`,
    );
  }
  const message = `"${journal.title}" was interrupted and has been undone. Run it again.`;
  return [warningAt("interrupted", message, undefined), ...undo(root, journal)];
}
