import type { ChangeNames } from "../../document/changes.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Texts } from "../text.ts";

/** A clause or definitions file before and after its edits. A file that is missing has the empty text. */
export interface Versions {
  readonly file: string;
  /** Its name before the edits, if it was renamed. */
  readonly oldFile?: string;
  readonly old: string;
  readonly now: string;
}

export const oldTexts = (all: readonly Versions[]): Texts =>
  new Map([
    ...all.map(({ file }) => [file, ""] as const),
    ...all.map(({ file, oldFile = file, old }) => [oldFile, old] as const),
  ]);

/** The change that is to hold the edits. */
export interface Change {
  readonly cids: Cids;
  /** The config's. A marker cites a change by its name, if it has one. */
  readonly names: ChangeNames | undefined;
}
