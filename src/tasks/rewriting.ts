import { namedCids } from "../document/changes.ts";
import { type Finding, refuseErrors } from "../document/findings.ts";
import type { Applied } from "../edit/apply.ts";
import { recover } from "../edit/recover.ts";
import { knownMarkerCids } from "../edition/selection.ts";
import { loadProject } from "../project/load.ts";
import type { Project } from "../project/model.ts";
import type { Progress } from "../support/progress.ts";

export interface RewriteOptions {
  /** The project folder. */
  readonly project: string;
  /** Gives the diff, and writes nothing. */
  readonly dryRun?: boolean;
  readonly progress?: Progress;
}

export interface Rewritten extends Applied {
  /** Warnings. */
  readonly findings: readonly Finding[];
}

/** A plan is never made from a project that an interrupted one left half changed. */
export function openForRewrite(
  { project: root, progress }: RewriteOptions,
  tolerates = (_: Finding): boolean => false,
): Project {
  recover(root);
  const project = loadProject(root, { progress });
  refuseErrors(project.findings.filter((found) => !tolerates(found)));
  return project;
}

/** The CIDs that a command names, as markers do: also a rival proposal, or a change by its `@name`. */
export function citedCids(project: Project, typed: readonly (string | number)[]): string[] {
  return knownMarkerCids(
    project,
    typed.flatMap((cid) => namedCids(String(cid), project.config.changes)),
  );
}
