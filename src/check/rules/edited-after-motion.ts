import { errorAt, type Finding, placeText } from "../../document/findings.ts";
import { readVote, Votes, wordingDigest } from "../../edition/digest/votes.ts";
import type { Comment } from "../../project/ledger/comment.ts";
import type { Project } from "../../project/model.ts";
import { chosenCid } from "../../project/rivals.ts";
import type { Site } from "../../project/site.ts";
import type { Rule } from "../rule.ts";

const ID = "edited-after-motion";
const MOST_PLACES = 5;
const REMEDY = 'Undo the edit and record it under another CID, or have the group vote again and run "motion".';

/** The digest cannot tell which of several places was edited. */
function placesSentence(sites: readonly Site[]): string {
  const places = [...new Set(sites.map(placeText))];
  if (places.length < 2) return "";
  return ` They stand at ${places.slice(0, MOST_PLACES).join(", ")}${places.length > MOST_PLACES ? " and more" : ""}.`;
}

function voteFindings(project: Project, comment: Comment, votes: Votes): Finding[] {
  const { cid, motion, digest = "", at } = comment;
  const vote = readVote(digest);
  if (vote.format === undefined)
    return [
      errorAt(
        ID,
        `The digest of CID ${cid} has a format that this draftwright does not read. Upgrade draftwright.`,
        at,
        [cid],
      ),
    ];
  const findings: Finding[] = [];
  if (vote.wording !== wordingDigest(comment)) {
    const message = `The resolution of CID ${cid} is not what motion ${motion} approved. Restore it, or have the group vote again and run "motion".`;
    findings.push(errorAt(ID, message, at, [cid]));
  }
  if (!project.releases.baked.has(cid) && !votes.changesAreAsVoted(comment, vote)) {
    const sites = project.sitesByCid.get(chosenCid(comment)) ?? [];
    const message = `The changes of CID ${cid} are not what motion ${motion} approved.${placesSentence(sites)} ${REMEDY}`;
    findings.push(errorAt(ID, message, sites[0] ?? at, [cid]));
  }
  return findings;
}

export function editsAfterMotion(project: Project): Finding[] {
  const voted = [...project.comments.values()].filter(
    ({ motion, digest }) => motion !== undefined && digest !== undefined,
  );
  const votes = new Votes(project, voted);
  return voted.flatMap((comment) => voteFindings(project, comment, votes));
}

export const editedAfterMotion: Rule = { id: ID, check: ({ project }) => editsAfterMotion(project) };
