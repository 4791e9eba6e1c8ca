import { applyPlan } from "../edit/apply.ts";
import { planBake } from "../edit/release/bake.ts";
import { openForRewrite, type RewriteOptions, type Rewritten } from "./rewriting.ts";

export interface BakeOptions extends RewriteOptions {
  readonly draft: string;
}

export interface BakeResult extends Rewritten {
  readonly cids: readonly string[];
}

/** Removes the markers of the changes that were released up to a draft. */
export function bake(options: BakeOptions): BakeResult {
  const { changes, cids, findings } = planBake(openForRewrite(options), options.draft, options.progress);
  return { ...applyPlan({ root: options.project, title: `bake ${options.draft}`, changes }, options), cids, findings };
}
