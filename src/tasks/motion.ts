import { errorAt, refuse, refuseErrors } from "../document/findings.ts";
import { applyPlan } from "../edit/apply.ts";
import { planMotion } from "../edit/release/motion.ts";
import { knownCids } from "../edition/selection.ts";
import { submissionNamed } from "../project/resolution.ts";
import { proposedComments } from "../project/rivals.ts";
import { openForRewrite, type RewriteOptions, type Rewritten } from "./rewriting.ts";

export interface MotionOptions extends RewriteOptions {
  readonly number: string | number;
  /** The name of a file in `submissions/`. */
  readonly submission: string;
  readonly except?: readonly (string | number)[];
}

export interface MotionResult extends Rewritten {
  readonly cids: readonly string[];
}

/** Marks a submission's resolutions as approved, with a digest of what was voted on. */
export function motion(options: MotionOptions): MotionResult {
  const number = String(options.number).trim().replace(/^#/, "");
  if (number === "") refuse("motion", "The motion needs a number.");
  const project = openForRewrite(options);
  const submission = submissionNamed(project, options.submission);
  const except = knownCids(project, options.except ?? []);
  const strangers = except.filter((cid) => !submission.cids.includes(cid));
  refuseErrors(
    strangers.map((cid) =>
      errorAt("motion", `CID ${cid} is not in this submission, so it cannot be left out.`, submission.file, [cid]),
    ),
  );
  const cids = submission.cids.filter((cid) => !except.includes(cid));
  const { changes, findings } = planMotion(
    project,
    number,
    proposedComments(project, submission).filter(({ cid }) => cids.includes(cid)),
  );
  return { ...applyPlan({ root: options.project, title: `motion ${number}`, changes }, options), cids, findings };
}
