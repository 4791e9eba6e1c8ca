import { bareCid } from "../define/cid-form.ts";
import { changeKey, cidsText } from "../document/changes.ts";
import { errorAt, type Finding, refuseErrors } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import { isApproved } from "../edition/selection.ts";
import { resolveRef } from "../project/git.ts";
import { gitFiles } from "../project/git-files.ts";
import type { Project } from "../project/model.ts";
import { parseProgram } from "../project/modules/syntax.ts";
import { hasLost } from "../project/rivals.ts";
import { sortedUnique } from "../support/natural-order.ts";
import { asCommitted } from "./as-committed.ts";
import { importsName, namesIn } from "./markers/code/names.ts";
import type { Decide } from "./markers/model.ts";
import { settled } from "./markers/settle.ts";
import type { FileChange } from "./plan.ts";
import { doubtFindings, proposalsOf } from "./proof.ts";
import { lastRecorded, type Recorded } from "./record/history/last-recorded.ts";
import { decoded } from "./text.ts";
import { sitesLost, unmarkDoubts, unmarkFile } from "./unmark.ts";

function approvedFindings(project: Project, cids: Cids): Finding[] {
  return cids.flatMap((cid) => {
    const comment = project.comments.get(bareCid(cid));
    if (!comment || !isApproved(comment) || hasLost(project, cid)) return [];
    const state =
      comment.editedIn === undefined ? `approved by motion ${comment.motion}` : `released in ${comment.editedIn}`;
    return errorAt(
      "not-a-proposal",
      `CID ${cid} was ${state}, so it is no proposal. Reverse its edits under another CID.`,
      comment.at,
      [cid],
    );
  });
}

/** A change that other CIDs share stays, as theirs alone. */
export function planDrop(project: Project, cids: Cids): { changes: FileChange[]; recorded: Recorded[] } {
  const { root } = project.files;
  const others = (change: Cids): Cids => change.filter((cid) => !cids.includes(cid));
  const isDropped = (change: Cids): false | undefined => (others(change).length === 0 ? false : undefined);
  const decide: Decide = (mark) =>
    isDropped(mark.cids) ?? (others(mark.cids).length < mark.cids.length ? others(mark.cids) : undefined);
  const dependants = sitesLost(project, isDropped).map((site) => {
    const message = `This change of ${cidsText(site.cids)} stands inside one that would be dropped. Drop both, or move it out.`;
    return errorAt("cannot-drop", message, site, site.cids);
  });
  refuseErrors([...approvedFindings(project, cids), ...dependants]);

  const sites = cids.flatMap((cid) => project.sitesByCid.get(cid) ?? []);
  const head = resolveRef(root, "HEAD") === undefined ? undefined : gitFiles(root, "HEAD");
  const files = sortedUnique(sites.map(({ file }) => file)).map((file) => ({
    file,
    committed: decoded(head?.read(file)),
  }));
  const changes = files.map(({ file, committed }) => {
    const isOwn = (name: string): boolean =>
      head !== undefined &&
      !namesIn(parseProgram(file, committed)).has(name) &&
      ![...project.modules.sources.values()].some((other) => other.file !== file && importsName(other.text, name));
    return asCommitted(unmarkFile(project, file, decide, isOwn), committed);
  });
  const shared = new Set(sites.map((site) => changeKey(others(site.cids))));
  const state = (change: Cids): boolean | undefined =>
    isDropped(change) ?? (shared.has(changeKey(others(change))) || undefined);
  const doubts = unmarkDoubts(project, changes, state, [{}, { with: others(proposalsOf(project)) }]);
  refuseErrors(
    doubtFindings(
      "cannot-drop",
      doubts,
      (cause) => `Without the markers of ${cidsText(cids)}, ${cause}. Take them out by hand here.`,
      cids,
    ),
  );
  const lastOf = lastRecorded(root);
  const recorded = files.map(({ file, committed }) => ({
    file,
    committed,
    text: settled(file, lastOf(file, committed) ?? committed, decide),
  }));
  return { changes, recorded };
}
