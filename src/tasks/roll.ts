import { refuseErrors } from "../document/findings.ts";
import { applyPlan } from "../edit/apply.ts";
import { proposalsOf } from "../edit/proof.ts";
import { planNextDraft } from "../edit/release/next-draft.ts";
import { planSeal } from "../edit/release/seal.ts";
import { unrecordedEdits } from "../edit/release/unrecorded.ts";
import { openForRewrite, type RewriteOptions, type Rewritten } from "./rewriting.ts";

export interface RollOptions extends RewriteOptions {
  /** The name of the next working draft. */
  readonly next: string;
}

export interface RollResult extends Rewritten {
  readonly sealed: string;
  /** The CIDs that got an `editedIn`. */
  readonly released: readonly string[];
  /** The CIDs whose changes stay off. */
  readonly proposals: readonly string[];
}

/** Releases and seals the working draft, and opens the next. */
export function roll(options: RollOptions): RollResult {
  const project = openForRewrite(options);
  const config = planNextDraft(project, options.next);
  refuseErrors(unrecordedEdits(project));
  const { changes, released } = planSeal(project, project.workingDraft);
  const applied = applyPlan(
    { root: options.project, title: `roll ${options.next}`, changes: [...changes, config] },
    options,
  );
  const proposals = proposalsOf(project).filter((cid) => project.comments.get(cid)?.status !== "rejected");
  return { ...applied, sealed: project.workingDraft, released, proposals, findings: [] };
}
