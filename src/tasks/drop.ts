import { warningAt } from "../document/findings.ts";
import { applyPlan } from "../edit/apply.ts";
import { planDrop } from "../edit/drop.ts";
import { rememberRecorded } from "../edit/record/history/last-recorded.ts";
import { meantCid } from "../project/rivals.ts";
import { citedCids, openForRewrite, type RewriteOptions, type Rewritten } from "./rewriting.ts";

export interface DropOptions extends RewriteOptions {
  readonly cids: readonly (string | number)[];
}

/** Takes the changes of proposals out of the sources. The ledgers stay as they are. */
export function drop(options: DropOptions): Rewritten {
  const { project: root, dryRun } = options;
  const project = openForRewrite(options);
  const cids = citedCids(project, options.cids).map((cid) =>
    // The plain CID names its own markers, also where they have lost to a rival.
    project.sitesByCid.has(cid) ? cid : meantCid(project, cid),
  );
  const { changes, recorded } = planDrop(project, cids);
  const applied = applyPlan({ root, title: `drop ${cids.join()}`, changes }, { dryRun });
  if (!dryRun) rememberRecorded(root, recorded);
  const idle = cids.filter((cid) => !project.sitesByCid.has(cid));
  return {
    ...applied,
    findings: idle.map((cid) => warningAt("no-change", `No change names CID ${cid}.`, undefined, [cid])),
  };
}
