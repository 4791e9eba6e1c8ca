import { type Finding, refuse, refuseErrors } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { CONFIG_FILE } from "../../project/find.ts";
import { gitFiles } from "../../project/git-files.ts";
import { loadProject } from "../../project/load.ts";
import type { Project } from "../../project/model.ts";
import type { SourceFiles } from "../../project/source-files.ts";
import { changeNamesIn } from "../change-names.ts";
import { type FileChange, plannedFiles } from "../plan.ts";
import { decoded, encodeLike } from "../text.ts";
import { provedMarkers } from "./edits.ts";
import { editedFiles } from "./history/edited-files.ts";
import { lastRecorded, type Recorded } from "./history/last-recorded.ts";
import { separatePictures } from "./history/pictures.ts";
import { startingPoint } from "./history/starting-point.ts";
import { changedPaths, pictureFindings, unmarkedFindings } from "./history/unrecordable.ts";
import { copyFindings } from "./moves/copies.ts";
import { planName } from "./naming.ts";

export interface Recording {
  readonly changes: readonly FileChange[];
  readonly recorded: readonly Recorded[];
  /** The name that the change is given. */
  readonly name: string | undefined;
  /** Warnings. */
  readonly findings: readonly Finding[];
}

export interface RecordingOptions {
  /** The commit that the edits were made to. */
  readonly ref: string;
  /** For the config's `changes`. */
  readonly name?: string;
}

/** `changed` are the paths that differ from the commit. */
function planMarkers(
  edited: Project,
  committed: SourceFiles,
  changed: readonly string[],
  cids: Cids,
  name: string | undefined,
): Recording {
  const lastOf = lastRecorded(edited.files.root);
  // A name leaves the config when its markers are baked.
  const names = { ...changeNamesIn(decoded(committed.read(CONFIG_FILE))), ...edited.config.changes };
  const files = editedFiles(edited, committed).map((file) => ({
    ...file,
    ...startingPoint(file, lastOf(file.file, decoded(file.oldBytes)), edited, { cids, names }),
  }));
  const { texts, project, findings } = provedMarkers(edited, files, cids);
  const unmarked = unmarkedFindings(edited, committed);
  refuseErrors([...pictureFindings(project, changed), ...findings, ...unmarked]);
  const marked = files.flatMap(({ file, now }) => (texts.get(file) === now ? [] : file));
  const naming = marked.length > 0 || name !== undefined ? planName(project, cids, name) : undefined;
  const results = [...new Map([...texts, ...(naming?.texts ?? [])])].map(([file, text]) => {
    const before = edited.files.read(file);
    const { oldBytes } = files.find((entry) => entry.file === file) ?? { oldBytes: before };
    return {
      file,
      text,
      committed: decoded(oldBytes),
      change: { path: file, before, after: encodeLike(before ?? oldBytes, text, file) },
    };
  });
  const changes = [...results.map(({ change }) => change), ...(naming ? [naming.config] : [])];
  return {
    changes: changes.filter(({ before, after }) => decoded(before) !== decoded(after)),
    recorded: results.map(({ change: _, ...recorded }) => recorded),
    name: naming?.name,
    findings: [
      ...files.flatMap((file) => file.findings),
      ...findings,
      ...copyFindings(project, marked, cids),
      ...unmarked,
    ],
  };
}

/** Marks the edits since a commit, and proves the result. Refuses with all that cannot be marked. */
export function planRecord(edited: Project, cids: Cids, { ref, name }: RecordingOptions): Recording {
  const committed = gitFiles(edited.files.root, ref);
  if (!committed.read(CONFIG_FILE)) {
    refuse("git", `The commit ${ref} does not hold this project. Commit the text as it was before the edits.`);
  }
  const changed = changedPaths(edited.files.root, ref);
  const separated = new Map(
    separatePictures(edited, committed, new Set(changed), cids).map((change) => [change.path, change]),
  );
  if (separated.size === 0) return planMarkers(edited, committed, changed, cids, name);
  const project = loadProject(plannedFiles(edited.files, [...separated.values()]));
  const recording = planMarkers(
    project,
    committed,
    changed.filter((path) => !separated.has(path)),
    cids,
    name,
  );
  for (const change of recording.changes)
    separated.set(change.path, { ...change, before: edited.files.read(change.path) });
  return { ...recording, changes: [...separated.values()] };
}
