import { dirname, extname, join, resolve } from "node:path";
import { type Finding, refuse, refuseErrors } from "../document/findings.ts";
import type { Document } from "../document/nodes.ts";
import type { Project } from "../project/model.ts";
import type { Progress } from "../support/progress.ts";
import { DOCUMENT_EXTENSIONS, documentWriters } from "./output/documents.ts";
import { writeOutput } from "./output/single-file.ts";

export interface WrittenFile {
  /** Warnings; errors are thrown. */
  readonly findings: readonly Finding[];
  /** Copies of the files that were overwritten, if somebody else had made or edited them. */
  readonly kept: readonly string[];
}

/** Returns a writer for the format that the file's extension names. A wrong one is refused before any work is done. */
export function documentFile(
  out: string,
): (document: Document, project: Project, progress?: Progress) => Promise<WrittenFile> {
  const path = resolve(out);
  const extension =
    DOCUMENT_EXTENSIONS.find((known) => extname(path).toLowerCase() === `.${known}`) ??
    refuse("output", `The name of the output must end in .${DOCUMENT_EXTENSIONS.join(", .")}: ${out}`);
  return async (document, project, progress) => {
    const { bytes, assets = [], findings } = await documentWriters[extension](document, project, progress);
    refuseErrors(findings);
    const guards = { project: project.files.root };
    const kept = [
      writeOutput(path, bytes, guards),
      ...Array.from(assets, ([name, asset]) => writeOutput(join(dirname(path), name), asset, guards)),
    ];
    return { findings, kept: kept.flat() };
  };
}
