import { changeKey, cidsText } from "../../document/changes.ts";
import { type Finding, isError, refuse, refuseErrors } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { createEdition } from "../../edition/edition.ts";
import { CONFIG_FILE } from "../../project/find.ts";
import { gitFiles } from "../../project/git.ts";
import { loadProject } from "../../project/load.ts";
import type { Project } from "../../project/model.ts";
import { MARKDOWN_FILE } from "../../project/source-files.ts";
import { memoize } from "../../support/memoize.ts";
import { importsName } from "../markers/names.ts";
import { marksOf, settled } from "../markers/settle.ts";
import { type FileChange, plannedFiles } from "../plan.ts";
import { doubtFindings } from "../proof.ts";
import { encodeLike } from "../text.ts";
import { type EditedFile, editedFiles, textIn, type Versions } from "./edited-files.ts";
import { recordFile } from "./file.ts";
import { lastRecorded, type Recorded } from "./last-recorded.ts";
import { recordDoubts } from "./project-proof.ts";
import { withRenames } from "./renames.ts";
import { pictureFindings, unmarkedFindings } from "./unrecordable.ts";

export interface Recording {
  readonly changes: readonly FileChange[];
  readonly recorded: readonly Recorded[];
  /** Warnings. */
  readonly findings: readonly Finding[];
}

/** What was recorded since the commit, less what has been taken out again, and less what has been baked in. */
function versionsOf(edited: EditedFile, { files, releases }: Project): Versions {
  const { file } = edited;
  const [committed, now] = [textIn(edited.oldBytes), textIn(edited.bytes)];
  const last = lastRecorded(files.root, file, committed);
  const keysIn = (text: string): Set<string> => new Set(marksOf(file, text).map(({ cids }) => changeKey(cids)));
  const [wasThere, isThere] = [last === undefined ? undefined : keysIn(committed), keysIn(now)];
  const old = settled(file, last ?? committed, ({ cids }) => {
    if (isThere.has(changeKey(cids))) return undefined;
    if (cids.some((cid) => releases.baked.has(cid))) return true;
    return wasThere?.has(changeKey(cids)) === false ? false : undefined;
  });
  return { ...edited, old, now };
}

/** Returns whether a file other than the given one imports a name, in either version. */
function importedNames(project: Project, all: readonly Versions[]): (name: string, file: string) => boolean {
  const texts = [...project.modules.sources.values(), ...all.map(({ file, old }) => ({ file, text: old }))];
  const known = new Map<string, boolean>();
  return (name, file) =>
    memoize(known, `${name} ${file}`, () =>
      texts.some((other) => other.file !== file && !MARKDOWN_FILE.test(other.file) && importsName(other.text, name)),
    );
}

interface Attempt extends Recording {
  readonly errors: readonly Finding[];
}

function attempt(edited: Project, all: readonly Versions[], cids: Cids, ref: string, lazy: boolean): Attempt {
  const isImported = importedNames(edited, all);
  const { isOn } = createEdition(edited).selection;
  const files = all.map((entry) => ({
    ...entry,
    ...recordFile({ ...entry, cids, lazy, usedElsewhere: (name) => isImported(name, entry.file) }, isOn),
  }));
  const changes = files.flatMap(({ file, bytes, oldBytes, text, now }) =>
    text === now ? [] : { path: file, before: bytes, after: encodeLike(bytes ?? oldBytes, text, file) },
  );
  const marked = changes.length > 0 ? loadProject(plannedFiles(edited.files, changes)) : edited;
  const findings = files.flatMap((file) => file.findings);
  const listed = [...findings.filter(isError), ...pictureFindings(marked, ref)];
  const fresh = files.flatMap((file) => file.fresh);
  const sentence = (cause: string): string =>
    `This edit cannot be recorded: with markers for ${cidsText(cids)}, ${cause}. Mark it by hand, or undo it.`;
  const unproved = doubtFindings("cannot-record", recordDoubts(edited, marked, all, cids, fresh), sentence, cids);
  return {
    changes,
    findings: findings.filter((found) => !isError(found)),
    recorded: files.map(({ file, oldBytes, text }) => ({ file, committed: textIn(oldBytes), text })),
    errors: [...listed, ...unproved.filter(({ file }) => !listed.some((found) => found.file === file))],
  };
}

/** Marks the edits since `ref`, and proves the result. Refuses with all that cannot be marked. */
export function planRecord(edited: Project, cids: Cids, ref: string): Recording {
  const committed = gitFiles(edited.files.root, ref);
  if (!committed.read(CONFIG_FILE)) {
    refuse("git", `The commit ${ref} does not hold this project. Commit the text as it was before the edits.`);
  }
  const all = withRenames(editedFiles(edited, committed).map((entry) => versionsOf(entry, edited)));
  const plain = attempt(edited, all, cids, ref, false);
  // `cid()` evaluates both its sides, and one of them may work only in its own edition.
  const lazy = plain.errors.some(({ file }) => /\.m?ts$/.test(file))
    ? attempt(edited, all, cids, ref, true)
    : undefined;
  const { errors, ...recording } = lazy?.errors.length === 0 ? lazy : plain;
  const unmarked = unmarkedFindings(edited, committed);
  refuseErrors([...errors, ...unmarked]);
  return { ...recording, findings: [...recording.findings, ...unmarked] };
}
