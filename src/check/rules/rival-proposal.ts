import { cidsText } from "../../document/changes.ts";
import { errorAt, type Finding, warningAt } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { isApproved } from "../../edition/selection.ts";
import type { Comment } from "../../project/ledger/comment.ts";
import type { Project } from "../../project/model.ts";
import { areRivals, chosenCid, hasLost, submissionFault, submissionsOf } from "../../project/rivals.ts";
import type { Site } from "../../project/site.ts";
import type { Rule, Subject } from "../rule.ts";

const ID = "rival-proposal";

/** Only `motion` picks by itself. An approval that was typed or imported does not say which rival it is for. */
function pickFault(comment: Comment, rivals: Cids): string | undefined {
  const { cid, picked, digest } = comment;
  if (!isApproved(comment)) return undefined;
  const remedy = `Run "motion" on the submission that passed, or name it with "comments set ${cid} picked=NAME".`;
  if (picked === undefined && (digest === undefined || !rivals.includes(cid)))
    return `CID ${cid} is approved, but none of its proposals (${rivals.join(", ")}) is picked. ${remedy}`;
  return rivals.includes(chosenCid(comment)) ? undefined : `No change names ${chosenCid(comment)}. ${remedy}`;
}

function lostFinding(comment: Comment, cid: string, site: Site): Finding {
  const decision = isApproved(comment) ? `the group picked ${chosenCid(comment)}` : "the group rejected the comment";
  return warningAt(ID, `The proposal ${cid} is out, as ${decision}. "drop ${cid}" removes it.`, site, [cid]);
}

function proposalFindings(project: Project, comment: Comment, cid: string): Finding[] {
  const sites = project.sitesByCid.get(cid) ?? [];
  const [first] = sites;
  if (!first) return [];
  if (hasLost(project, cid)) return [lostFinding(comment, cid, first)];
  if (isApproved(comment)) return [];
  const nested = sites.flatMap((site) => {
    const outer = site.within.find(({ cids, on }) => on && areRivals(cids, site.cids));
    if (!outer) return [];
    const message = `This change of ${cid} can never print: it stands in text that its rival, ${cidsText(outer.cids)}, inserts. Move it beside that text.`;
    return errorAt(ID, message, site, [cid, ...outer.cids]);
  });
  const fault = submissionFault(project, cid);
  if (fault !== undefined) return [errorAt(ID, fault, first, [cid]), ...nested];
  if (submissionsOf(project, cid).length > 0) return nested;
  const message = `The changes marked ${cid} are in no submission, as those that list the CID have rivals of their own. To add them to one, write ${cid}@NAME in their markers.`;
  return [warningAt(ID, message, first, [cid]), ...nested];
}

export const rivalProposal = {
  id: ID,
  check: ({ project }: Pick<Subject, "project">): Finding[] =>
    [...project.rivals].flatMap(([cid, rivals]) => {
      const comment = project.comments.get(cid);
      if (!comment) return [];
      const fault = project.releases.baked.has(cid) ? undefined : pickFault(comment, rivals);
      if (fault !== undefined) return errorAt(ID, fault, comment.at, [cid]);
      return rivals.flatMap((rival) => proposalFindings(project, comment, rival));
    }),
} satisfies Rule;
