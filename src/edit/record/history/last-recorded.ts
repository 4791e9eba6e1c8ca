// Each file as `record` last left it, so that a second CID, before a commit, gets only the edits made since.
// Losing this only costs that: uncommitted markers still count as off.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digestOf } from "../../../edition/digest/hash.ts";
import { makeStateFolder, STATE_FOLDER } from "../../../project/state-folder.ts";

const FORMAT = 1;

export interface Recorded {
  readonly file: string;
  /** The committed text, which a commit replaces: the memory then no longer counts. */
  readonly committed: string;
  readonly text: string;
}

const nameOf = (file: string): string => `${Buffer.from(digestOf(file)).toString("hex")}.json`;

export function lastRecorded(root: string, file: string, committed: string): string | undefined {
  try {
    const stored = JSON.parse(readFileSync(join(root, STATE_FOLDER, "recorded", nameOf(file)), "utf8"));
    return stored.format === FORMAT && stored.committed === digestOf(committed) ? String(stored.text) : undefined;
  } catch {
    return undefined;
  }
}

export function rememberRecorded(root: string, files: readonly Recorded[]): void {
  try {
    for (const { file, committed, text } of files) {
      const stored = { format: FORMAT, committed: digestOf(committed), text };
      writeFileSync(join(makeStateFolder(root, "recorded"), nameOf(file)), JSON.stringify(stored));
    }
  } catch {
    // The sources are written, and are right without it.
  }
}
