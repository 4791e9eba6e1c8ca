import { basename } from "node:path";
import { warningAt } from "../document/findings.ts";
import { applyPlan } from "../edit/apply.ts";
import { newFile, plannedFiles } from "../edit/plan.ts";
import { recover } from "../edit/recover.ts";
import { knownMarkerCids } from "../edition/selection.ts";
import { readInputFile } from "../ooxml/zip.ts";
import { openProject } from "../project/load.ts";
import { planTake, type TakePlan } from "../take/plan.ts";
import { makePreviews } from "./previews/draw.ts";
import type { RewriteOptions, Rewritten } from "./rewriting.ts";

export interface TakeOptions extends RewriteOptions {
  /** The Word file. */
  readonly file: string;
  /** One change for all its edits, which names all of them. Default: what the file says beside each edit. */
  readonly cids?: readonly (string | number)[];
  /** The draft that the file was made from. Differences from it count as edits, tracked or not. */
  readonly draft?: string;
}

/** `findings` has a warning for each edit that is `unplaced`. */
export interface TakeResult extends Rewritten, Omit<TakePlan, "changes"> {}

/** Turns the edits of a Word file into proposals. */
export function take({ project: root, file, cids = [], draft, dryRun, progress }: TakeOptions): TakeResult {
  recover(root);
  const project = openProject(root, { progress, ranges: true });
  const name = basename(file);
  const options = { path: file, name, draft, cids: knownMarkerCids(project, cids), progress };
  const { changes, findings, ...result } = planTake(project, readInputFile(file), options);
  const pictures = changes.flatMap(({ path, before }) => (!before && path.startsWith("assets/") ? path : []));
  const { made } = makePreviews(pictures, plannedFiles(project.files, changes), { draw: !dryRun, progress });
  const previews = [...made].map(([path, content]) => newFile(path, content));
  const applied = applyPlan({ root, title: `take ${name}`, changes: [...changes, ...previews] }, { dryRun });
  const unplaced = result.unplaced.map(({ text, reason }) => warningAt("unplaced", `${text}\n${reason}`, name));
  return {
    ...applied,
    ...result,
    findings: [...findings, ...unplaced].map((found) => (found.file === name ? { ...found, file } : found)),
  };
}
