import { extname, resolve } from "node:path";
import { citedClauses, concerns, excerptDocument, subjectsNamed } from "../ballot/submission/excerpt.ts";
import { refuse, refuseErrors } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import { compose } from "../edition/compose.ts";
import { createEdition } from "../edition/edition.ts";
import type { EditionOptions } from "../edition/model.ts";
import { knownCids } from "../edition/selection.ts";
import { openProject } from "../project/load.ts";
import type { Progress } from "../support/progress.ts";
import type { WrittenFile } from "./document-file.ts";
import { writeOutput } from "./output/single-file.ts";
import { readTemplate } from "./template.ts";

export interface ExcerptOptions extends EditionOptions {
  /** The project folder. */
  readonly project: string;
  /** Clauses, tables, figures and equations, by id or by printed number. */
  readonly subjects: readonly string[];
  /** The comments to answer. Default: the open ones that cite the subjects. */
  readonly cids?: readonly (string | number)[];
  /** Ends in `.docx`. */
  readonly out: string;
  readonly progress?: Progress;
}

export interface ExcerptResult extends WrittenFile {
  /** Their ids, in the draft's order. */
  readonly subjects: readonly string[];
  readonly cids: Cids;
}

/** Writes a submission for a contributor to fill in, with Word's tracking switched on. */
export async function excerpt(options: ExcerptOptions): Promise<ExcerptResult> {
  const { out, progress } = options;
  if (extname(out).toLowerCase() !== ".docx") refuse("output", `The name of the output must end in .docx: ${out}`);
  if (options.subjects.length === 0) refuse("unknown-id", "Name a clause, table, figure or equation.");
  const project = openProject(resolve(options.project), { progress });
  const draft = compose(createEdition(project, options));
  refuseErrors(draft.findings);
  const subjects = subjectsNamed(options.subjects, draft);
  const citedBy = citedClauses(draft);
  const comments = options.cids
    ? knownCids(project, options.cids).flatMap((cid) => project.comments.get(cid) ?? [])
    : [...project.comments.values()].filter(
        (comment) => comment.status === "open" && subjects.some((one) => concerns(citedBy(comment), one, draft)),
      );
  const { writeDocx } = await import("../write/docx/index.ts");
  const document = excerptDocument(draft, subjects, comments, citedBy);
  const written = await writeDocx(document, { template: readTemplate(project), tracking: true, progress });
  refuseErrors(written.findings);
  return {
    subjects: subjects.map(({ id }) => id),
    cids: comments.map(({ cid }) => cid),
    findings: [...project.findings, ...draft.findings, ...written.findings],
    kept: writeOutput(resolve(out), written.bytes, { project: project.files.root }),
  };
}
