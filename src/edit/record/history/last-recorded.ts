// Each file as `record` last left it, so that a second CID, before a commit, gets only the edits made since.
// It is kept in git's own folder, which `git clean` spares. Without it, uncommitted markers still count as off.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { digestOf } from "../../../edition/digest/hash.ts";
import { git } from "../../../project/git.ts";
import { STATE_FOLDER } from "../../../project/state-folder.ts";
import { once } from "../../../support/memoize.ts";

const FORMAT = 1;

export interface Recorded {
  readonly file: string;
  /** The committed text, which a commit replaces: the memory then no longer counts. */
  readonly committed: string;
  readonly text: string;
}

const nameOf = (file: string): string => `${Buffer.from(digestOf(file)).toString("hex")}.json`;

/** One repository may hold several projects, and have several work trees. */
function folderOf(root: string): string | undefined {
  const answer = git(root, ["rev-parse", "--git-path", "draftwright", "--show-prefix"])?.toString();
  const [folder, prefix = ""] = answer?.split("\n") ?? [];
  return folder && resolve(root, folder, "recorded", prefix);
}

/** Grows with each commit, checkout, reset and stash. */
const reflogLength = (root: string): number =>
  Number(git(root, ["rev-list", "--walk-reflogs", "--count", "HEAD"])?.toString());

export interface LastRecorded {
  readonly text: string;
  /** Git has worked on the files since, and may well have taken the markers elsewhere. */
  readonly predatesGit: boolean;
}

function storedIn(path: string, committed: string): { text: string; reflog?: number } | undefined {
  try {
    const stored = JSON.parse(readFileSync(path, "utf8"));
    return stored.format === FORMAT && stored.committed === digestOf(committed) && typeof stored.text === "string"
      ? stored
      : undefined;
  } catch {
    return undefined;
  }
}

/** Gives what was recorded of a file since it was committed with this text. */
export function lastRecorded(root: string): (file: string, committed: string) => LastRecorded | undefined {
  // Earlier releases kept it in the state folder.
  const folders = [folderOf(root) ?? [], join(root, STATE_FOLDER, "recorded")].flat();
  const reflog = once(() => reflogLength(root));
  return (file, committed) => {
    const stored = folders.map((folder) => storedIn(join(folder, nameOf(file)), committed)).find(Boolean);
    return stored && { text: stored.text, predatesGit: stored.reflog !== reflog() };
  };
}

export function rememberRecorded(root: string, files: readonly Recorded[]): void {
  const folder = files.length > 0 ? folderOf(root) : undefined;
  if (!folder) return;
  const reflog = reflogLength(root);
  try {
    mkdirSync(folder, { recursive: true });
    for (const { file, committed, text } of files)
      writeFileSync(
        join(folder, nameOf(file)),
        JSON.stringify({ format: FORMAT, committed: digestOf(committed), reflog, text }),
      );
  } catch {
    // The sources are written, and are right without it.
  }
}
