import { resolve } from "node:path";
import { compareCids } from "../changes/comparison.ts";
import { sideFindings } from "../changes/findings.ts";
import { redlineDocument, switchedCids } from "../changes/redline/document.ts";
import { taggedDraft } from "../changes/tags/tagger.ts";
import { isTouched } from "../diff/lines.ts";
import { cidsText } from "../document/changes.ts";
import { type Finding, findingKey, InputError, refuse, refuseErrors, warningAt } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import { createEdition } from "../edition/edition.ts";
import type { Edition } from "../edition/model.ts";
import { meantCids } from "../edition/selection.ts";
import { refNames, resolveRef } from "../project/git.ts";
import { gitFiles } from "../project/git-files.ts";
import { openProject } from "../project/load.ts";
import type { Project } from "../project/model.ts";
import { uniqueBy } from "../support/collections.ts";
import type { Progress } from "../support/progress.ts";
import { didYouMean } from "../support/suggest.ts";
import { documentFile, type WrittenFile } from "./document-file.ts";
import { writeOutput } from "./output/single-file.ts";

export interface RedlineOptions {
  /** The project folder. */
  readonly project: string;
  /** Ends in `.docx`, `.md` or `.html`. */
  readonly out: string;
  /** Shows the draft without these CIDs against the draft with them. Give either this or `from`. */
  readonly cids?: readonly (string | number)[];
  /** A draft or, if no draft has that name, a git ref. */
  readonly from?: string;
  /** With `cids`: rival proposals, such as `145@alice`, that the old side shows. */
  readonly against?: readonly (string | number)[];
  /** Default: the working draft. */
  readonly to?: string;
  /** False leaves the `(#CID)` tags out. */
  readonly tags?: boolean;
  readonly progress?: Progress;
}

export interface RedlineResult extends WrittenFile {
  /** The two editions, such as `D1.0`, or `D2.0 at v1 (commit 1a2b3c4)`. */
  readonly from: string;
  readonly to: string;
  /** How `from` was read, where it could be read in two ways. */
  readonly note?: string;
  /** The CIDs whose changes are on in one edition only. */
  readonly cids: Cids;
  /** How many paragraphs, lists, tables and the like show a change. */
  readonly blocks: number;
}

interface Sides {
  readonly before: Edition;
  readonly after: Edition;
  readonly from?: string;
  readonly note?: string;
}

function fromCommit({ files: { root }, config }: Project, ref: string, after: Edition, progress?: Progress): Sides {
  const drafts = config.drafts.map(({ name }) => name);
  let files: ReturnType<typeof gitFiles>;
  try {
    files = gitFiles(root, ref);
  } catch (thrown) {
    if (!(thrown instanceof InputError)) throw thrown;
    refuse(
      "unknown-draft",
      `There is no draft "${ref}".${didYouMean(ref, drafts)} The drafts are ${drafts.join(", ")}. ${thrown.message}`,
    );
  }
  const commit = `${ref} (commit ${resolveRef(root, ref)?.slice(0, 7)})`;
  try {
    const before = createEdition(openProject(files, { progress }));
    return { before, after, from: `${before.selection.label} at ${commit}` };
  } catch (thrown) {
    throw thrown instanceof InputError
      ? new InputError(thrown.findings.map((found) => atCommit(found, commit)))
      : thrown;
  }
}

/** Its line is not one of today's file, so no code frame must show that. */
function atCommit({ file, line, column: _, ...found }: Finding, commit: string): Finding {
  return { ...found, message: `At ${commit}, ${file}${line ? `:${line}` : ""}: ${found.message}`, file: "", line: 0 };
}

/** The full name of a git tag or branch that has this name too. */
function refNamed(root: string, name: string): string | undefined {
  try {
    if (!refNames(root).includes(name)) return undefined;
    return [`refs/tags/${name}`, `refs/heads/${name}`].find((ref) => resolveRef(root, ref));
  } catch {
    // Comparing drafts needs no git.
    return undefined;
  }
}

function rivalSides(edition: Edition, old: Cids, cids: Cids): Sides {
  const neither = compareCids(compareCids(edition, old).before, cids).before;
  const side = (own: Cids): Edition => neither.switched(own, true);
  return { before: side(old), after: side(cids) };
}

function sidesOf(project: Project, cids: Cids, { from, to, against, progress }: RedlineOptions): Sides {
  const after = createEdition(project, { draft: to });
  if (against?.length) return rivalSides(after, meantCids(project, against), cids);
  if (from === undefined) return compareCids(after, cids);
  if (!project.config.drafts.some(({ name }) => name === from)) return fromCommit(project, from, after, progress);
  const ref = refNamed(project.files.root, from);
  const note =
    ref && `"${from}" is both a draft and a git ref. A draft comes first; for the commit, write --from ${ref}.`;
  try {
    return { before: createEdition(project, { draft: from }), after, note };
  } catch (thrown) {
    throw thrown instanceof InputError && note
      ? new InputError([...thrown.findings, warningAt("git", note, undefined)])
      : thrown;
  }
}

/** Writes the whole draft with the changes tracked. */
export async function redline(options: RedlineOptions): Promise<RedlineResult> {
  const { tags = true, progress } = options;
  if ((options.from === undefined) === !options.cids?.length)
    refuse("usage", "A redline needs either CIDs or a draft or git ref to start from.");
  if (options.against?.length && options.from !== undefined) refuse("usage", "A redline against a rival needs CIDs.");
  const write = /\.(diff|patch)$/i.test(options.out) ? undefined : documentFile(options.out);
  const project = openProject(resolve(options.project), { progress });
  const named = meantCids(project, options.cids ?? []);
  const { before, after, from = before.selection.label, note } = sidesOf(project, named, options);
  const cids = switchedCids(before, after);
  const only = tags ? undefined : new Set(cids);
  const [old, now] = [taggedDraft(before, progress, only), taggedDraft(after, progress, only)];
  const oldFindings = sideFindings(old, named).map((found) =>
    before.project === project ? found : atCommit(found, from),
  );
  const findings = uniqueBy([...project.findings, ...oldFindings, ...sideFindings(now, named)], findingKey);
  refuseErrors(findings);

  const to = after.selection.label;
  const rival = options.against?.length ? ` against ${cidsText(meantCids(project, options.against))}` : "";
  const title =
    named.length > 0
      ? `${before.selection.draft}, changes of ${cidsText(named)}${rival}`
      : `${to}, changes since ${from}`;
  const document = redlineDocument(old, now, { title, cids: named.length > 0 ? cids : [], tags });
  const blocks = document.children.filter(isTouched).length;
  const same = (what: string): Finding =>
    warningAt("no-difference", `${from} and ${to} have the same ${what}.`, undefined, named);
  if (!write) {
    const diff = (await import("./generate/header-diff.ts")).headerDiff(old, now);
    const kept = writeOutput(resolve(options.out), Buffer.from(diff), { project: project.files.root });
    return { from, to, note, cids, blocks, kept, findings: diff ? findings : [...findings, same("C header")] };
  }
  const { kept, findings: written } = await write(document, project, progress);
  return {
    from,
    to,
    note,
    cids,
    blocks,
    kept,
    findings: [...findings, ...(blocks > 0 ? [] : [same("text")]), ...written],
  };
}
