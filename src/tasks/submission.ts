import { resolve } from "node:path";
import { submissionDocument } from "../ballot/submission/document.ts";
import { refuseErrors } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import { openProject } from "../project/load.ts";
import { documentNumber, submissionNamed } from "../project/resolution.ts";
import type { Progress } from "../support/progress.ts";
import { documentFile, type WrittenFile } from "./document-file.ts";

export interface SubmissionOptions {
  /** The project folder. */
  readonly project: string;
  /** Of `submissions/NAME.md`. */
  readonly name: string;
  /** Ends in `.docx`, `.md` or `.html`. */
  readonly out: string;
  readonly progress?: Progress;
}

export interface SubmissionResult extends WrittenFile {
  /** With its revision: `20/1234r1`. */
  readonly number: string;
  readonly cids: Cids;
}

/** Writes the comment-resolution document of a submission. */
export async function submission({ project: root, name, out, progress }: SubmissionOptions): Promise<SubmissionResult> {
  const write = documentFile(out);
  const project = openProject(resolve(root), { progress });
  const source = submissionNamed(project, name);
  const { document, findings } = submissionDocument(project, source);
  refuseErrors(findings);
  const written = await write(document, project, progress);
  return {
    number: documentNumber(source),
    cids: source.cids,
    findings: [...project.findings, ...findings, ...written.findings],
    kept: written.kept,
  };
}
