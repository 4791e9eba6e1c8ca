import { resolve } from "node:path";
import { type Applied, applyPlan } from "../edit/apply.ts";
import { checkEmptyFolder } from "../edit/empty-folder.ts";
import { linkEditorTypes } from "./editor-types.ts";
import { sampleFiles, scaffoldFiles } from "./scaffold.ts";

export interface InitOptions {
  /** A folder that is empty, or does not exist yet. */
  readonly folder: string;
  readonly dryRun?: boolean;
}

/** Starts a small project that builds and checks clean. */
export function init({ folder, dryRun }: InitOptions): Applied {
  const root = resolve(folder);
  checkEmptyFolder(root);
  const applied = applyPlan({ root, title: "init", changes: [...sampleFiles(), ...scaffoldFiles()] }, { dryRun });
  if (!dryRun) linkEditorTypes(root);
  return applied;
}
