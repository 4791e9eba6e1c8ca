import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { refuse } from "../document/findings.ts";

export const CONFIG_FILE = "draft.config.ts";

/** The project folder at `start`, or with `upwards` the nearest one above it. */
export function nearestProject(start: string, { upwards }: { upwards: boolean }): string | undefined {
  let folder = basename(start) === CONFIG_FILE ? dirname(start) : start;
  while (!existsSync(join(folder, CONFIG_FILE))) {
    if (!upwards || dirname(folder) === folder) return undefined;
    folder = dirname(folder);
  }
  return folder;
}

/** The same, where there must be one. */
export function findProject(start: string, options: { upwards: boolean }): string {
  const where = options.upwards ? `in ${start} or above it` : `in ${start}`;
  const message = `There is no ${CONFIG_FILE} ${where}. Name a project with -C, or start one with "init".`;
  return nearestProject(start, options) ?? refuse("no-project", message);
}
