import { changeKey, cidsText } from "../../document/changes.ts";
import { remembered, uniqueBy } from "../../document/collections.ts";
import { type Finding, refuse, refuseErrors } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { createEdition } from "../../edition/edition.ts";
import type { Edition } from "../../edition/model.ts";
import { CONFIG_FILE } from "../../project/find.ts";
import { gitFiles } from "../../project/git.ts";
import { loadProject } from "../../project/load.ts";
import type { Project } from "../../project/model.ts";
import { MARKDOWN_FILE, overlayFiles, type SourceFiles } from "../../project/source-files.ts";
import { marksOf, settled } from "../markers/settle.ts";
import { type FileChange, plannedFiles } from "../plan.ts";
import {
  type Doubt,
  definitionDoubts,
  doubtFindings,
  partsIn,
  proposalsOf,
  sourceDoubts,
  textDoubts,
} from "../proof.ts";
import { encodeLike } from "../text.ts";
import { codeDoubts } from "./code-proof.ts";
import { type EditedFile, editedFiles, textIn } from "./edited-files.ts";
import { recordFile } from "./file.ts";
import { lastRecorded, type Recorded } from "./last-recorded.ts";
import { withChange } from "./markdown-proof.ts";
import { pictureFindings, unmarkedFindings } from "./unrecordable.ts";

export interface Recording {
  readonly changes: readonly FileChange[];
  readonly recorded: readonly Recorded[];
  /** Warnings. */
  readonly findings: readonly Finding[];
}

/** `old` is the text that the edits were made to. */
type Versions = EditedFile & { readonly old: string; readonly now: string };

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
    remembered(known, `${name} ${file}`, () => {
      const pattern = new RegExp(
        `(import|export)\\b[^;]*?[\\s{,]${name.replaceAll("$", "\\$")}[\\s,}][^;]*?from|\\.${name.replaceAll("$", "\\$")}\\b`,
      );
      return texts.some(
        (other) =>
          other.file !== file &&
          !MARKDOWN_FILE.test(other.file) &&
          other.text.includes(name) &&
          pattern.test(other.text),
      );
    });
}

function baseFiles(files: SourceFiles, all: readonly Versions[]): SourceFiles {
  const changes = new Map<string, Uint8Array | undefined>(all.map(({ file }) => [file, undefined]));
  for (const { oldFile, old } of all) if (old) changes.set(oldFile, Buffer.from(old));
  return overlayFiles(files, changes);
}

interface Projects {
  readonly base: Project;
  readonly edited: Project;
  readonly marked: Project;
}

/** With the change off the marked project must be the base, and with it on the edited one. */
function doubtsOf(
  { base, edited, marked }: Projects,
  all: readonly Versions[],
  cids: Cids,
  fresh: readonly Cids[],
): Doubt[] {
  const off = uniqueBy([cids, ...fresh], changeKey);
  const offKeys = new Set(off.map(changeKey));
  const [isOff, isOn] = [
    (change: Cids): false | undefined => (offKeys.has(changeKey(change)) ? false : undefined),
    withChange(cids, true).state,
  ];
  const text = all
    .filter(({ file }) => MARKDOWN_FILE.test(file))
    .flatMap(({ file, oldFile }) => {
      const lost = textDoubts(file, partsIn(edited, file, isOn), partsIn(marked, file, isOn));
      return lost.length > 0 ? lost : textDoubts(file, partsIn(base, oldFile, isOff), partsIn(marked, file, isOff));
    });
  const logic = all
    .filter(({ file }) => !MARKDOWN_FILE.test(file))
    .flatMap(({ file, old, now }) => {
      const both = textIn(marked.files.read(file));
      return [...codeDoubts(file, now, both, isOn), ...codeDoubts(file, old, both, isOff)];
    });
  const code = all.flatMap(({ file, oldFile }) => (MARKDOWN_FILE.test(file) ? [] : [file, oldFile]));
  const others = proposalsOf(edited).filter((cid) => !cids.includes(cid));
  // Edits inside a proposal show only while it is on.
  const definitions = (others.length > 0 ? [[], others] : [[]]).flatMap((proposals) => {
    const switched = (project: Project, changes: readonly Cids[], on: boolean): Edition =>
      changes.reduce(
        (edition, change) => edition.switchedChange(change, on),
        createEdition(project, { with: proposals }),
      );
    return [
      ...definitionDoubts(code, switched(edited, [cids], true), switched(marked, [cids], true)),
      ...definitionDoubts(code, switched(base, off, false), switched(marked, off, false)),
    ];
  });
  return [...text, ...logic, ...definitions];
}

/** Marks the edits since `ref`, and proves the result. Refuses with all that cannot be marked. */
export function planRecord(edited: Project, cids: Cids, ref: string): Recording {
  const committed = gitFiles(edited.files.root, ref);
  if (!committed.read(CONFIG_FILE))
    refuse("git", `The commit ${ref} does not hold this project. Commit the text as it was before the edits.`);
  const all = editedFiles(edited, committed).map((entry) => versionsOf(entry, edited));
  const base = all.length > 0 ? loadProject(baseFiles(edited.files, all)) : edited;
  const isImported = importedNames(edited, all);
  const attempt = (lazy: boolean): Recording & { errors: Finding[] } => {
    const files = all.map((entry) => ({
      ...entry,
      ...recordFile({ ...entry, cids, lazy, usedElsewhere: (name) => isImported(name, entry.file) }),
    }));
    const changes = files.flatMap(({ file, bytes, oldBytes, text, now }) =>
      text === now ? [] : { path: file, before: bytes, after: encodeLike(bytes ?? oldBytes, text, file) },
    );
    const marked = changes.length > 0 ? loadProject(plannedFiles(edited.files, changes)) : edited;
    const listed = [...files.flatMap(({ findings }) => findings), ...pictureFindings(marked, ref)];
    const faults = sourceDoubts(marked);
    const doubts =
      faults.length > 0
        ? faults
        : doubtsOf(
            { base, edited, marked },
            all,
            cids,
            files.flatMap(({ fresh }) => fresh),
          );
    const sentence = (cause: string): string =>
      `This edit cannot be recorded: with markers for ${cidsText(cids)}, ${cause}. Mark it by hand, or undo it.`;
    const unlisted = doubtFindings("cannot-record", doubts, sentence, cids).filter(
      ({ file }) => !listed.some((found) => found.file === file || found.message.startsWith(file)),
    );
    const recorded = files.map(({ file, oldBytes, text }) => ({ file, committed: textIn(oldBytes), text }));
    return { changes, recorded, errors: [...listed, ...unlisted], findings: unmarkedFindings(edited, committed) };
  };
  const plain = attempt(false);
  // `cid()` evaluates both its sides, and one of them may work only in its own edition.
  const lazy = plain.errors.some(({ file }) => /\.m?ts$/.test(file)) ? attempt(true) : undefined;
  const { errors, ...recording } = lazy?.errors.length === 0 ? lazy : plain;
  refuseErrors([...errors, ...recording.findings]);
  return recording;
}
