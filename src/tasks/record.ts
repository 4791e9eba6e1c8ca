import { withoutRivals } from "../changes/comparison.ts";
import { bareCid } from "../define/cid-form.ts";
import { errorAt, type Finding, refuse, refuseErrors, warningAt } from "../document/findings.ts";
import { applyPlan } from "../edit/apply.ts";
import { rememberRecorded } from "../edit/record/history/last-recorded.ts";
import { planRecord } from "../edit/record/plan.ts";
import { readVote } from "../edition/digest/votes.ts";
import { createEdition } from "../edition/edition.ts";
import { resolveRef } from "../project/git.ts";
import type { Project } from "../project/model.ts";
import { hasLost } from "../project/rivals.ts";
import { citedCids, openForRewrite, type RewriteOptions, type Rewritten } from "./rewriting.ts";

export interface RecordOptions extends RewriteOptions {
  /** One change, which names all of them. `@name` stands for the CIDs of a named change. */
  readonly cids: readonly (string | number)[];
  /** The git commit that the edits were made to. Default: `HEAD`. */
  readonly from?: string;
  /** Names the change in the config, so that its markers cite `@name` in place of the CIDs. */
  readonly name?: string;
}

export interface RecordResult extends Rewritten {
  readonly cids: readonly string[];
  /** Whether the working draft shows the change, or it is a proposal. */
  readonly on: boolean;
  /** The name that the change was given. */
  readonly name?: string;
}

/** Where a CID has rivals, an edit under the plain CID would start one more that is in no submission. */
function rivalFindings({ rivals }: Project, cid: string): Finding[] {
  const all = rivals.get(cid);
  if (!all || all.includes(cid)) return [];
  const message = `CID ${cid} has proposals that are tied to submissions. Name one (${all.join(", ")}), or start another with ${cid}@NAME.`;
  return [errorAt("rival-proposal", message, undefined, [cid])];
}

function cidFindings(project: Project, markerCid: string): Finding[] {
  const { comments, config, releases } = project;
  const cid = bareCid(markerCid);
  const { editedIn, status, motion, digest = "", at } = comments.get(cid) ?? {};
  const since = config.drafts.slice(config.drafts.findIndex(({ name }) => name === editedIn));
  if (releases.baked.has(cid) || (editedIn !== undefined && since.some(({ name }) => releases.sealed.has(name)))) {
    return [
      errorAt(
        "released",
        `CID ${cid} was released in ${editedIn}. A further edit needs a CID of its own, such as ED-1.`,
        at,
        [cid],
      ),
    ];
  }
  if (hasLost(project, markerCid)) {
    const message = `Motion ${motion} has decided CID ${cid} otherwise, so the proposal ${markerCid} needs a new vote.`;
    return [warningAt("rival-proposal", message, at, [markerCid])];
  }
  if (status === "rejected" && cid === markerCid)
    return [warningAt("rejected-change", `CID ${cid} is rejected, so this change will never be on.`, at, [cid])];
  if (readVote(digest).changes === undefined) return [];
  return [
    warningAt(
      "edited-after-motion",
      `Motion ${motion} has approved the changes of CID ${cid}, so this edit needs a new vote.`,
      at,
      [cid],
    ),
  ];
}

/** Turns uncommitted edits into marked changes. */
export function record(options: RecordOptions): RecordResult {
  const { project: root, from = "HEAD", dryRun } = options;
  // An edit of the words that a move quotes is no fault: recording it puts the old words back.
  const project = openForRewrite(options, ({ rule }) => rule === "move");
  const cids = citedCids(project, options.cids);
  if (cids.length === 0) refuse("unknown-cid", "Name the CID that the edits answer.");
  if (from === "HEAD" && resolveRef(root, from) === undefined) {
    refuse(
      "git",
      "Edits are found by comparing with the last git commit, and there is none. Commit the text as it was before the edits.",
    );
  }
  const notes = cids.flatMap((cid) => [...cidFindings(project, cid), ...rivalFindings(project, cid)]);
  const edition = createEdition(project);
  refuseErrors([...notes, ...withoutRivals(edition, cids).switchedChange(cids, true).definitions.findings]);
  const { changes, recorded, name, findings } = planRecord(project, cids, { ref: from, name: options.name });
  const applied = applyPlan({ root, title: `record ${cids.join()}`, changes }, { dryRun });
  if (!dryRun) rememberRecorded(root, recorded);
  return {
    ...applied,
    cids,
    ...(name !== undefined && { name }),
    on: edition.selection.isOn(cids),
    findings: [...(changes.length > 0 ? notes : []), ...findings],
  };
}
