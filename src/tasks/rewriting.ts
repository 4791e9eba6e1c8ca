import type { Finding } from "../document/findings.ts";
import type { Applied } from "../edit/apply.ts";
import { recover } from "../edit/recover.ts";
import { openProject } from "../project/load.ts";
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
export function openForRewrite({ project, progress }: RewriteOptions): Project {
  recover(project);
  return openProject(project, { progress });
}
