import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { refuse } from "../../document/findings.ts";
import { CONFIG_FILE } from "../../project/find.ts";
import { STATE_FOLDER } from "../../project/state-folder.ts";

const SOURCES = [CONFIG_FILE, "clauses", "definitions", "comments", "submissions", "releases", STATE_FOLDER, ".git"];

/** With links followed as far as the path exists. */
export function realPath(path: string): string {
  if (existsSync(path) || dirname(path) === path) return realpathSync.native(path);
  return join(realPath(dirname(path)), basename(path));
}

/** Whether the path is the folder or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  const step = relative(folder, path);
  return step !== ".." && !step.startsWith(`..${sep}`) && !isAbsolute(step);
}

function projectsAbove(path: string): string[] {
  const here = existsSync(join(path, CONFIG_FILE)) ? [path] : [];
  return dirname(path) === path ? here : [...here, ...projectsAbove(dirname(path))];
}

/** The source folder or file, of this or any project, that the real path is in. */
export function sourceAround(real: string, project?: string): string | undefined {
  const roots = [...(project === undefined ? [] : [project]), ...projectsAbove(real)];
  return roots
    .flatMap((root) => SOURCES.map((name) => realPath(join(root, name))))
    .find((source) => isWithin(source, real));
}

function faultOfFolder(real: string, root: string): string | undefined {
  if (isWithin(real, root)) return real === root ? "is the project folder" : "holds the project";
  const source = sourceAround(real, root);
  if (source !== undefined) return `is among the sources (${basename(source)})`;
  if (SOURCES.some((name) => isWithin(real, realPath(join(root, name))))) return "holds sources of the project";
  const other = projectsAbove(real).find((folder) => !isWithin(folder, root));
  return other === undefined ? undefined : `belongs to another project (${other})`;
}

export function checkOutputFolder(folder: string, project: string): void {
  const fault = faultOfFolder(realPath(folder), realPath(project));
  if (fault) refuse("output", `The output folder ${folder} ${fault}. Choose a folder of its own.`);
}
