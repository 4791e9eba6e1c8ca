import { bareCid } from "../define/cid-form.ts";
import { changeKey, cidsText } from "../document/changes.ts";
import { errorAt, type Finding, refuseErrors } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import { isApproved } from "../edition/selection.ts";
import { CONFIG_FILE } from "../project/find.ts";
import { resolveRef } from "../project/git.ts";
import { gitFiles } from "../project/git-files.ts";
import type { Project } from "../project/model.ts";
import { parseProgram } from "../project/modules/syntax.ts";
import { hasLost } from "../project/rivals.ts";
import { memoize } from "../support/memoize.ts";
import { sortedUnique } from "../support/natural-order.ts";
import { asCommitted } from "./as-committed.ts";
import { importsName, namesIn } from "./markers/code/names.ts";
import type { FileChange } from "./plan.ts";
import { doubtFindings, proposalsOf } from "./proof.ts";
import type { Recorded } from "./record/history/last-recorded.ts";
import { decoded } from "./text.ts";
import { sitesLost, unmark, unmarkDoubts } from "./unmark.ts";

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
  const verdict = (change: Cids): false | Cids | undefined =>
    isDropped(change) ?? (others(change).length < change.length ? others(change) : undefined);
  const dependants = sitesLost(project, isDropped).map((site) => {
    const message = `This change of ${cidsText(site.cids)} stands inside one that would be dropped, or moves its text. Drop both, or move it out.`;
    return errorAt("cannot-drop", message, site, site.cids);
  });
  refuseErrors([...approvedFindings(project, cids), ...dependants]);

  const sites = cids.flatMap((cid) => project.sitesByCid.get(cid) ?? []);
  const head = resolveRef(root, "HEAD") === undefined ? undefined : gitFiles(root, "HEAD");
  const committed = new Map<string, string>();
  const committedText = (file: string): string => memoize(committed, file, () => decoded(head?.read(file)));
  const isOwn = (name: string, file: string): boolean =>
    head !== undefined &&
    !namesIn(parseProgram(file, committedText(file))).has(name) &&
    ![...project.modules.sources.values()].some((other) => other.file !== file && importsName(other.text, name));
  const unmarked = unmark(project, { files: sortedUnique(sites.map(({ file }) => file)), verdict, mayGo: isOwn });
  const changes = unmarked.changes.map((change) => asCommitted(change, committedText(change.path)));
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
  return {
    changes,
    recorded: unmarked.recorded(changes.map(({ path }) => path).filter((path) => path !== CONFIG_FILE)),
  };
}
