import { errorAt, type Finding, placeText } from "../../document/findings.ts";
import { changesByCid } from "../../edition/digest/changes.ts";
import { changesDigest, readVote, VOTE_FORMAT, wordingDigest } from "../../edition/digest/votes.ts";
import type { Project } from "../../project/model.ts";
import type { Rule } from "../rule.ts";

const ID = "edited-after-motion";
const MOST_PLACES = 5;
const REMEDY = 'Undo the edit and record it under another CID, or have the group vote again and run "motion".';

export function editsAfterMotion(project: Project): Finding[] {
  const voted = [...project.comments.values()].filter(
    ({ motion, digest }) => motion !== undefined && digest !== undefined,
  );
  const changes = changesByCid(
    project,
    voted.map(({ cid }) => cid),
  );
  return voted.flatMap((comment) => {
    const { cid, motion, digest = "", at } = comment;
    const vote = readVote(digest);
    const report = (message: string, where = at): Finding => errorAt(ID, message, where, [cid]);
    if (vote.format !== VOTE_FORMAT)
      return report(`The digest of CID ${cid} is not of format ${VOTE_FORMAT}. Upgrade draftwright.`);
    const findings =
      vote.wording === wordingDigest(comment)
        ? []
        : [
            report(
              `The resolution of CID ${cid} is not what motion ${motion} approved. Restore it, or have the group vote again and run "motion".`,
            ),
          ];
    if (vote.changes === undefined || project.releases.baked.has(cid)) return findings;
    if (vote.changes === changesDigest(cid, changes.get(cid) ?? [], vote.with)) return findings;
    const sites = project.sitesByCid.get(cid) ?? [];
    const places = [...new Set(sites.map(placeText))];
    const others =
      places.length > 1
        ? ` They stand at ${places.slice(0, MOST_PLACES).join(", ")}${places.length > MOST_PLACES ? " and more" : ""}.`
        : "";
    return [
      ...findings,
      report(`The changes of CID ${cid} are not what motion ${motion} approved.${others} ${REMEDY}`, sites[0]),
    ];
  });
}

export const editedAfterMotion: Rule = { id: ID, check: ({ project }) => editsAfterMotion(project) };
