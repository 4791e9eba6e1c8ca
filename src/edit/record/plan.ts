import { type Finding, refuse, refuseErrors } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { CONFIG_FILE } from "../../project/find.ts";
import { gitFiles } from "../../project/git-files.ts";
import type { Project } from "../../project/model.ts";
import type { FileChange } from "../plan.ts";
import { decoded, encodeLike } from "../text.ts";
import { provedMarkers } from "./edits.ts";
import { editedFiles } from "./history/edited-files.ts";
import { lastRecorded, type Recorded } from "./history/last-recorded.ts";
import { startingPoint } from "./history/starting-point.ts";
import { pictureFindings, unmarkedFindings } from "./history/unrecordable.ts";

export interface Recording {
  readonly changes: readonly FileChange[];
  readonly recorded: readonly Recorded[];
  /** Warnings. */
  readonly findings: readonly Finding[];
}

/** Marks the edits since `ref`, and proves the result. Refuses with all that cannot be marked. */
export function planRecord(edited: Project, cids: Cids, ref: string): Recording {
  const committed = gitFiles(edited.files.root, ref);
  if (!committed.read(CONFIG_FILE)) {
    refuse("git", `The commit ${ref} does not hold this project. Commit the text as it was before the edits.`);
  }
  const lastOf = lastRecorded(edited.files.root);
  const files = editedFiles(edited, committed).map((file) => ({
    ...file,
    ...startingPoint(file, lastOf(file.file, decoded(file.oldBytes)), edited, cids),
  }));
  const { texts, project, findings } = provedMarkers(edited, files, cids);
  const pictures = pictureFindings(project, ref);
  const unmarked = unmarkedFindings(edited, committed);
  refuseErrors([...pictures, ...findings, ...unmarked]);
  const marked = files.map((file) => ({ ...file, text: texts.get(file.file) ?? file.now }));
  return {
    changes: marked.flatMap(({ file, bytes, oldBytes, text, now }) =>
      text === now ? [] : { path: file, before: bytes, after: encodeLike(bytes ?? oldBytes, text, file) },
    ),
    recorded: marked.map(({ file, oldBytes, text }) => ({ file, committed: decoded(oldBytes), text })),
    findings: [...files.flatMap((file) => file.findings), ...findings, ...unmarked],
  };
}
