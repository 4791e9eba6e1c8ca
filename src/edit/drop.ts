import { changeKey, cidsText } from "../document/changes.ts";
import { parseMarkdown } from "../document/dialect/parse.ts";
import { errorAt, type Finding, refuseErrors } from "../document/findings.ts";
import { sortedUnique } from "../document/natural-order.ts";
import type { Cids } from "../document/nodes.ts";
import { blocksContent } from "../edition/digest/content.ts";
import { isApproved } from "../edition/selection.ts";
import { gitFiles, resolveRef } from "../project/git.ts";
import type { Project } from "../project/model.ts";
import { parseProgram } from "../project/modules/syntax.ts";
import { MARKDOWN_FILE } from "../project/source-files.ts";
import type { Decide } from "./markers/model.ts";
import { importsOf, usedNames } from "./markers/names.ts";
import { settled } from "./markers/settle.ts";
import type { FileChange } from "./plan.ts";
import { doubtFindings, proposalsOf } from "./proof.ts";
import { codeSignature } from "./record/code-nodes.ts";
import { textIn } from "./record/edited-files.ts";
import { lastRecorded, type Recorded } from "./record/last-recorded.ts";
import { applySplices, removal } from "./splices.ts";
import { encodeLike } from "./text.ts";
import { sitesLost, unmarkDoubts, unmarkFile } from "./unmark.ts";

/** Equal for texts that differ only in spacing, wrapping, escapes and in imports that are reordered or unused. */
function essenceOf(file: string, text: string): string {
  const letters = (source: string): string => source.replace(/(?<=^[ \t>]*)\w+[.)] |[^\p{L}\p{N}]/gmu, "");
  if (MARKDOWN_FILE.test(file))
    return letters(text) + blocksContent(parseMarkdown(text, file).blocks, { state: () => undefined });
  const program = parseProgram(file, text);
  const imports = importsOf(program);
  const used = usedNames(program);
  const names = imports
    .flatMap(({ source, specifiers }) =>
      specifiers.flatMap(({ local }) => (used.has(local.name) ? `${local.name} ${source.value}` : [])),
    )
    .sort();
  const code = program.body.filter((node) => node.type !== "ImportDeclaration").map(codeSignature);
  return [
    letters(
      applySplices(
        text,
        imports.map(({ start, end }) => removal(start, end)),
      ),
    ),
    names,
    code,
  ].join();
}

/** A file that says again what it said in the last commit gets those very bytes. */
function asCommitted(change: FileChange, committed: string): FileChange {
  const { path, before, after } = change;
  if (!committed || essenceOf(path, textIn(after)) !== essenceOf(path, committed)) return change;
  return { path, before, after: encodeLike(before, committed, path) };
}

function approvedFindings({ comments }: Project, cids: Cids): Finding[] {
  return cids.flatMap((cid) => {
    const comment = comments.get(cid);
    if (!comment || !isApproved(comment)) return [];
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
    committed: textIn(head?.read(file)),
  }));
  const changes = files.map(({ file, committed }) => {
    const isOwn = (name: string): boolean =>
      head !== undefined &&
      !committed.includes(name) &&
      ![...project.modules.sources.values()].some((other) => other.file !== file && other.text.includes(name));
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
  const recorded = files.map(({ file, committed }) => ({
    file,
    committed,
    text: settled(file, lastRecorded(root, file, committed) ?? committed, decide),
  }));
  return { changes, recorded };
}
