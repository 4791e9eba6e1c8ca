// Edits that no marker can hold.

import { errorAt, type Finding, warningAt } from "../../../document/findings.ts";
import { walkSource } from "../../../document/walk-source.ts";
import { CONFIG_FILE } from "../../../project/find.ts";
import { git } from "../../../project/git.ts";
import type { Project } from "../../../project/model.ts";
import type { SourceFiles } from "../../../project/source-files.ts";
import { withChangeNames } from "../../change-names.ts";
import { decoded } from "../../text.ts";
import { canHoldMarkers } from "./edited-files.ts";
import { pathOfPicture } from "./pictures.ts";

/** The files that were changed or removed since a commit. */
export function changedPaths(root: string, ref: string): string[] {
  const listing = git(root, [
    "diff",
    "--name-only",
    "--no-renames",
    "--diff-filter=MD",
    "--relative",
    "-z",
    "--end-of-options",
    ref,
    "--",
  ]);
  return listing?.toString().split("\0") ?? [];
}

/** `marked` is the project with its markers, and so with the pictures of both versions. */
export function pictureFindings(marked: Project, paths: readonly string[]): Finding[] {
  const changed = new Set(paths);
  const findings: Finding[] = [];
  for (const { file, blocks } of marked.clauses) {
    walkSource(blocks, (node) => {
      const path = node.type === "image" && pathOfPicture(file, node.url);
      if (!path || !changed.delete(path)) return;
      const message = `${file} needs this picture as it was, for the text without the change. Restore it with git, and give a new picture a new name.`;
      findings.push(errorAt("cannot-record", message, path));
    });
  }
  return findings;
}

export function unmarkedFindings(project: Project, committed: SourceFiles): Finding[] {
  const files = [CONFIG_FILE, ...[...project.modules.sources.keys()].filter((file) => !canHoldMarkers(file))];
  // The names of changes print nowhere.
  const contentOf = (source: SourceFiles, file: string): string =>
    file === CONFIG_FILE ? withChangeNames(decoded(source.read(file)), {}) : decoded(source.read(file));
  const edited = files.filter(
    (file) => committed.read(file) && contentOf(committed, file) !== contentOf(project.files, file),
  );
  return edited.map((file) =>
    warningAt("not-recorded", "This file can hold no marker, so its edits count in every edition.", file),
  );
}
