// What a motion writes besides its number where a submission has a rival proposal, or a resolution of its own.
// Each `proposed` is a comment as `proposedComments` gives it.
import { errorAt, type Finding, warningAt } from "../../document/findings.ts";
import { ordersChange } from "../../edition/selection.ts";
import type { Comment, EntryChange } from "../../project/ledger/comment.ts";
import type { Project } from "../../project/model.ts";
import { chosenCid } from "../../project/rivals.ts";

const PICKED_KEYS = ["status", "statusAsWritten", "resolution", "submission", "picked"] as const;

export function pickChange({ comments }: Project, proposed: Comment): EntryChange {
  const differing = PICKED_KEYS.filter((key) => comments.get(proposed.cid)?.[key] !== proposed[key]);
  return Object.fromEntries(differing.map((key) => [key, proposed[key]]));
}

/** Approving a submission that has none of the rivals would switch them all off for good. */
export function pickFindings({ rivals }: Project, proposed: Comment): Finding[] {
  const { cid, submission, at } = proposed;
  const all = rivals.get(cid);
  if (!all || !ordersChange(proposed) || all.includes(chosenCid(proposed))) return [];
  const message = `CID ${cid} has the proposals ${all.join(", ")}, and none is of the submission ${submission}. Name the submission that passed, or leave the CID out with --except ${cid}.`;
  return [errorAt("motion", message, at, [cid])];
}

export function replacedAnswer({ comments }: Project, { cid, resolution, submission, at }: Comment): Finding[] {
  const old = comments.get(cid)?.resolution;
  if (old === undefined || old === resolution) return [];
  return [warningAt("motion", `The resolution of CID ${cid} is now that of ${submission}. It was: ${old}`, at, [cid])];
}
