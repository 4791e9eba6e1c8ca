import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { refuse } from "../document/findings.ts";

export const CONFIG_FILE = "draft.config.ts";

/** The project folder at `start`, or with `upwards` the nearest one above it. */
export function findProject(start: string, { upwards }: { upwards: boolean }): string {
  let folder = basename(start) === CONFIG_FILE ? dirname(start) : start;
  while (!existsSync(join(folder, CONFIG_FILE))) {
    if (!upwards || dirname(folder) === folder) {
      const where = upwards ? `in ${start} or above it` : `in ${start}`;
      refuse("no-project", `There is no ${CONFIG_FILE} ${where}. Name a project with -C, or start one with "init".`);
    }
    folder = dirname(folder);
  }
  return folder;
}
