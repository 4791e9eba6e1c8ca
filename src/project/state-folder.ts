import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const STATE_FOLDER = ".draftwright";

/** Makes a folder for the tool's own state, which keeps itself out of git. */
export function makeStateFolder(root: string, name: string): string {
  const folder = join(root, STATE_FOLDER, name);
  mkdirSync(folder, { recursive: true });
  const ignore = join(root, STATE_FOLDER, ".gitignore");
  if (!existsSync(ignore)) writeFileSync(ignore, "*\n");
  return folder;
}
