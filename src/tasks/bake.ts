import { draftErrors } from "../check/guards.ts";
import { refuseErrors } from "../document/findings.ts";
import { applyPlan } from "../edit/apply.ts";
import { rememberRecorded } from "../edit/record/history/last-recorded.ts";
import { planBake } from "../edit/release/bake.ts";
import { releasedEdition } from "../edition/digest/seal.ts";
import { openForRewrite, type RewriteOptions, type Rewritten } from "./rewriting.ts";

export interface BakeOptions extends RewriteOptions {
  readonly draft: string;
}

export interface BakeResult extends Rewritten {
  readonly cids: readonly string[];
}

/** Removes the markers of the changes that were released up to a draft. */
export function bake(options: BakeOptions): BakeResult {
  const project = openForRewrite(options);
  refuseErrors(draftErrors(releasedEdition(project, options.draft)));
  const { changes, cids, findings, recorded } = planBake(project, options.draft, options.progress);
  const applied = applyPlan({ root: options.project, title: `bake ${options.draft}`, changes }, options);
  if (!options.dryRun) rememberRecorded(options.project, recorded);
  return { ...applied, cids, findings };
}
