import { withoutRivals } from "../../changes/comparison.ts";
import { motionFindings } from "../../check/guards.ts";
import { cidsText } from "../../document/changes.ts";
import { errorAt, type Finding, refuseErrors, warningAt } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { readVote, Votes, wordingDigest } from "../../edition/digest/votes.ts";
import { createEdition } from "../../edition/edition.ts";
import { ordersChange } from "../../edition/selection.ts";
import type { Comment } from "../../project/ledger/comment.ts";
import type { Project } from "../../project/model.ts";
import { areRivals, chosenCid } from "../../project/rivals.ts";
import { uniqueBy } from "../../support/collections.ts";
import { ledgerChanges } from "../ledger/plan.ts";
import type { FileChange } from "../plan.ts";
import { pickChange, pickFindings, replacedAnswer } from "./pick.ts";

/** What the vote does that the group may not expect. */
function sideEffects(project: Project, approved: Cids, isOn: (cids: Cids) => boolean): Finding[] {
  const findings = approved.flatMap((cid) =>
    (project.sitesByCid.get(cid) ?? []).flatMap((site) => {
      const outer = site.within.find(({ cids, on }) => on && !isOn(cids));
      if (outer)
        return warningAt(
          "motion",
          `This change of CID ${cid} shows only once ${cidsText(outer.cids)} is approved too.`,
          site,
          [cid],
        );
      const waiting = site.cids.filter((other) => !isOn([other]) && !areRivals([other], [cid]));
      return waiting.length > 0
        ? warningAt(
            "motion",
            `This change goes in with CID ${cid}, although it also names ${cidsText(waiting)}.`,
            site,
            [cid],
          )
        : [];
    }),
  );
  return uniqueBy(findings, ({ message }) => message);
}

/** A later motion may approve a comment anew; the same motion cannot approve something else. */
export function planMotion(
  project: Project,
  motion: string,
  comments: readonly Comment[],
): { changes: FileChange[]; findings: Finding[] } {
  const approved = comments.filter(ordersChange).map(chosenCid);
  refuseErrors(comments.flatMap((comment) => pickFindings(project, comment)));
  const working = createEdition(project);
  const after = withoutRivals(working, approved).switched(approved, true);
  const { isOn } = after.selection;
  const votes = new Votes(project, comments.filter(ordersChange));
  const isAsVoted = (comment: Comment): boolean => {
    const vote = readVote(comment.digest ?? "");
    return vote.wording === wordingDigest(comment) && votes.changesAreAsVoted(comment, vote);
  };
  const hasVote = (comment: Comment): boolean => comment.motion === motion && comment.digest !== undefined;
  refuseErrors(
    comments.flatMap((comment) => {
      const { cid, status, editedIn, at } = comment;
      const refusal = (cause: string): Finding =>
        errorAt("motion", `CID ${cid} ${cause}, or leave it out with --except ${cid}.`, at, [cid]);
      if (status === "open") return refusal("is still open. Resolve it");
      if (editedIn !== undefined)
        return comment.motion === motion && comment.picked === project.comments.get(cid)?.picked
          ? []
          : refusal(`is released in ${editedIn} already. Take it out of the submission`);
      return hasVote(comment) && !isAsVoted(comment)
        ? refusal(`was edited after motion ${motion} approved it. Give the number of a new motion`)
        : [];
    }),
  );
  const voted = comments.filter((comment) => !hasVote(comment) && comment.editedIn === undefined);
  const { errors, warnings } = motionFindings(working, after, voted.map(chosenCid));
  refuseErrors(errors);
  return {
    changes: ledgerChanges(
      project,
      new Map(
        voted.map((comment) => [
          comment.cid,
          { ...pickChange(project, comment), motion, digest: votes.take(comment, isOn) },
        ]),
      ),
    ),
    findings: [
      ...sideEffects(project, approved, isOn),
      ...warnings,
      ...voted.flatMap((comment) => replacedAnswer(project, comment)),
    ],
  };
}
