import { alterations } from "../../check/altered.ts";
import { errorAt, type Finding, InputError } from "../../document/findings.ts";
import { ParsedSources } from "../../edition/digest/parsed-sources.ts";
import { digestsOf, releasedEdition } from "../../edition/digest/seal.ts";
import { rerun } from "../../edition/edition.ts";
import { readableDrafts } from "../../edition/selection.ts";
import { resolveRef } from "../../project/git.ts";
import { gitFiles } from "../../project/git-files.ts";
import { openProject } from "../../project/load.ts";
import type { Project } from "../../project/model.ts";
import { editedFiles } from "../record/history/edited-files.ts";

/** Undefined without git or a commit, and where the commit has no sound project or the same sources. */
function lastCommitted(project: Project): Project | undefined {
  try {
    const { root } = project.files;
    const committed = resolveRef(root, "HEAD") === undefined ? undefined : gitFiles(root, "HEAD");
    return committed && editedFiles(project, committed).length > 0 ? openProject(committed) : undefined;
  } catch (thrown) {
    if (thrown instanceof InputError) return undefined;
    throw thrown;
  }
}

/**
 * Until a draft is sealed, only git can tell an edit that has no CID. Once a seal holds such an edit, `record` can no
 * longer mark it without altering the sealed draft.
 */
export function unrecordedEdits(project: Project): Finding[] {
  const drafts = readableDrafts(project);
  const [oldest] = drafts;
  const committed = drafts.some((draft) => project.releases.sealed.has(draft)) ? undefined : lastCommitted(project);
  if (!committed || oldest === undefined) return [];
  const edition = releasedEdition(project, oldest);
  const before = digestsOf(rerun({ project: committed, selection: edition.selection }));
  return alterations(before, edition, new ParsedSources(project)).map(({ what, at }) => {
    const message = `${what} since the last commit, with no CID. If it answers a comment, "record CID" must mark it before a seal holds it. Otherwise commit it.`;
    return errorAt("unrecorded-edit", message, at);
  });
}
