// Rival proposals: several submissions answer one CID, and each marks its changes `145@NAME`. Changes marked with the
// plain CID are one more rival, of the submissions that have none of their own. At most one rival is on in a draft.
import { bareCid, rivalCid, rivalName } from "../define/cid-form.ts";
import { refuse } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import { addTo } from "../support/collections.ts";
import { sortedUnique } from "../support/natural-order.ts";
import { didYouMean } from "../support/suggest.ts";
import type { Comment } from "./ledger/comment.ts";
import type { Project, Submission } from "./model.ts";

export function groupRivals(markerCids: Iterable<string>): Map<string, Cids> {
  const byComment = new Map<string, string[]>();
  for (const cid of sortedUnique(markerCids)) addTo(byComment, bareCid(cid), cid);
  return new Map([...byComment].filter(([cid, rivals]) => rivals.some((rival) => rival !== cid)));
}

/** The marker CID whose changes go into the draft once the comment is approved. */
export const chosenCid = ({ cid, picked }: Pick<Comment, "cid" | "picked">): string =>
  picked === undefined ? cid : rivalCid(cid, picked);

/** The marker CIDs of all proposals for a comment. Without rivals or changes, that is just its CID. */
export const proposalsFor = ({ rivals }: Project, cid: string): Cids => rivals.get(cid) ?? [cid];

/** The other proposals for the same comments. */
export function rivalsOf({ rivals }: Project, cids: Cids): Cids {
  return cids.flatMap((cid) => rivals.get(bareCid(cid)) ?? []).filter((rival) => !cids.includes(rival));
}

/** Whether two changes belong to different proposals for one comment, and so are not meant to be on together. */
export function areRivals(a: Cids, b: Cids): boolean {
  return !a.some((cid) => b.includes(cid)) && a.some((one) => b.some((other) => bareCid(one) === bareCid(other)));
}

export const isDecided = ({ status, motion, editedIn }: Comment): boolean =>
  status !== "open" && (motion ?? editedIn) !== undefined;

/** Whether the group has picked another proposal for the comment, or has rejected the comment and so all rivals. */
export function hasLost({ comments }: Pick<Project, "comments">, cid: string): boolean {
  const comment = comments.get(bareCid(cid));
  if (!comment || !isDecided(comment)) return false;
  return cid !== chosenCid(comment) || (comment.status === "rejected" && cid !== comment.cid);
}

export type Standing = "proposed" | "picked" | "lost";

/** Undefined where the comment has no rival proposals. */
export function standingOf(project: Project, cid: string): Standing | undefined {
  const comment = project.comments.get(bareCid(cid));
  if (!comment || !project.rivals.get(comment.cid)?.includes(cid)) return undefined;
  if (hasLost(project, cid)) return "lost";
  return isDecided(comment) ? "picked" : "proposed";
}

/** The submissions that put this proposal to the vote. */
export function submissionsOf(project: Project, cid: string): Submission[] {
  const bare = bareCid(cid);
  return project.submissions.filter((one) => one.cids.includes(bare) && proposedCid(project, one, bare) === cid);
}

function proposedCid({ sitesByCid, comments }: Project, { name }: Submission, cid: string): string {
  const [own, comment] = [rivalCid(cid, name), comments.get(cid)];
  return sitesByCid.has(own) || (comment && chosenCid(comment) === own) ? own : cid;
}

/** A submission's comments as a motion on it would leave them: with its own resolutions, and its own rivals picked. */
export function proposedComments(project: Project, submission: Submission): Comment[] {
  return submission.cids.flatMap((cid) => {
    const comment = project.comments.get(cid);
    const own = submission.resolutions[cid];
    if (!comment || !(own || project.rivals.has(cid) || comment.picked !== undefined)) return comment ?? [];
    const picked = proposedCid(project, submission, cid) === cid ? undefined : submission.name;
    const answer = own && { status: own.status, resolution: own.resolution, statusAsWritten: undefined };
    return { ...comment, ...answer, picked, submission: submission.name };
  });
}

/** The marker CIDs of the changes that a submission proposes. */
export function proposedCids(project: Project, submission: Submission): Cids {
  return proposedComments(project, submission)
    .filter(({ status }) => status !== "rejected")
    .map(chosenCid);
}

/**
 * The proposal that a user means. `145@alice` is what that submission proposes, even under the plain CID.
 * `145` is the picked proposal, else the plain one, else the only one.
 */
export function meantCid(project: Project, typed: string): string {
  const cid = bareCid(typed);
  if (typed !== cid) {
    const submission = project.submissions.find(({ name }) => rivalCid(cid, name) === typed);
    return submission ? proposedCid(project, submission, cid) : typed;
  }
  const comment = project.comments.get(cid);
  if (comment?.picked !== undefined) return chosenCid(comment);
  const [first = cid, ...others] = proposalsFor(project, cid);
  if (first === cid || others.length === 0) return first;
  const message = `CID ${cid} has rival proposals. Name one: ${[first, ...others].join(" or ")}.`;
  return refuse("rival-proposal", message, undefined, [cid]);
}

/** Why `145@bob` is tied to no submission, if it is not. */
export function submissionFault({ submissions }: Project, markerCid: string): string | undefined {
  const cid = bareCid(markerCid);
  if (cid === markerCid) return undefined;
  const submission = submissions.find(({ name }) => rivalCid(cid, name) === markerCid);
  if (submission?.cids.includes(cid)) return undefined;
  if (submission) return `${markerCid} is a proposal of ${submission.file}, so its "cids" must list ${cid}.`;
  const name = markerCid.slice(cid.length + 1);
  const names = submissions.map((known) => rivalName(known.name));
  return `${markerCid} names a submission, but there is no submissions/${name}.md.${didYouMean(name, names)}`;
}

/** One entry for each proposal for the comment: its `cid` is the marker CID, and its answer is its submission's. */
export function proposalEntries(project: Project, comment: Comment): Comment[] {
  if (!project.rivals.has(comment.cid)) return [comment];
  return proposalsFor(project, comment.cid).map((cid) => {
    if (isDecided(comment) && cid === chosenCid(comment)) return { ...comment, cid };
    const submission = submissionsOf(project, cid).at(-1);
    const own = submission?.resolutions[comment.cid];
    const answer = own && { status: own.status, resolution: own.resolution };
    return { ...comment, ...answer, cid, picked: undefined, submission: submission?.name, editedIn: undefined };
  });
}
