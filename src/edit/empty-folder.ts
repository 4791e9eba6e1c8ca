import { readdirSync, statSync } from "node:fs";
import { refuse } from "../document/findings.ts";
import { STATE_FOLDER } from "../project/state-folder.ts";
import { recover } from "./recover.ts";

/** What a fresh repository or a file manager leaves in a folder that its owner calls empty. */
const HARMLESS = [".git", ".DS_Store", "Thumbs.db", "desktop.ini", STATE_FOLDER];

/** A new project needs a folder of its own. */
export function checkEmptyFolder(folder: string): void {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isDirectory()) refuse("not-empty", `${folder} is a file. Name a new or empty folder.`);
  recover(folder);
  const [first] = readdirSync(folder).filter((name) => !HARMLESS.includes(name));
  if (first !== undefined)
    refuse("not-empty", `${folder} is not empty: it holds ${first}. Name a new or empty folder.`);
}
