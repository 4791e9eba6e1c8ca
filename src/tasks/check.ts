import { resolve } from "node:path";
import { isBuildable, submissionDocument } from "../ballot/submission/document.ts";
import { taggedDraft } from "../changes/tags/tagger.ts";
import { runRules } from "../check/index.ts";
import type { OutputFault } from "../check/rule.ts";
import { subjectOf } from "../check/subject.ts";
import { isFormat } from "../define/formats.ts";
import { type Finding, InputError, isError } from "../document/findings.ts";
import { createEdition } from "../edition/edition.ts";
import type { Draft, EditionOptions } from "../edition/model.ts";
import { loadProject } from "../project/load.ts";
import type { Project, Submission } from "../project/model.ts";
import { once } from "../support/memoize.ts";
import type { Progress } from "../support/progress.ts";
import { outputFaults } from "./output/faults.ts";
import { basisOf, defaultFolder, defaultFormats, isReproducible, makeOutput } from "./output/formats.ts";
import { readManifest, respelled } from "./output/manifest.ts";
import { recoverOutput } from "./output/replace.ts";

export interface CheckOptions extends EditionOptions {
  /** The project folder. */
  readonly project: string;
  /** The output folder to compare with, if it is not the configured one. */
  readonly out?: string;
  /** Also reports the fields, choices and table rows that no example exercises. */
  readonly coverage?: boolean;
  readonly progress?: Progress;
}

export interface CheckResult {
  /** The edition that was checked. */
  readonly edition: string;
  readonly findings: readonly Finding[];
  readonly waived: number;
}

/** Compares the output folder with a fresh build of the default formats and of any others that it holds. */
async function checkOutput(
  draft: Draft,
  { out, progress }: CheckOptions,
): Promise<{ output: OutputFault[]; findings: readonly Finding[] }> {
  const { project, selection } = draft.edition;
  const folder = out === undefined ? defaultFolder(project) : resolve(out);
  try {
    const recovered = recoverOutput(folder);
    const manifest = readManifest(folder);
    const built = [...manifest.values()].map(({ format }) => format).filter(isFormat);
    const formats = [...defaultFormats(project), ...built].filter(isReproducible);
    const { files, findings } = await makeOutput(draft, formats, progress);
    const basis = once(() => basisOf(draft));
    const faults = selection.working
      ? outputFaults(project.files.root, folder, respelled(manifest, folder, files), files, basis)
      : [];
    const isOnRequest = (format: string): boolean => !defaultFormats(project).some((usual) => usual === format);
    const output = faults.map((fault) => ({ ...fault, onRequest: isOnRequest(fault.format) }));
    return { output, findings: [...recovered, ...findings] };
  } catch (thrown) {
    if (thrown instanceof InputError) return { output: [], findings: thrown.findings };
    throw thrown;
  }
}

function submissionFindings(project: Project, submission: Submission): readonly Finding[] {
  try {
    return isBuildable(project, submission) ? submissionDocument(project, submission).findings : [];
  } catch (thrown) {
    if (thrown instanceof InputError) return thrown.findings;
    throw thrown;
  }
}

/** Regenerates everything in memory and reports every finding. Only a broken config or an unknown option throws. */
export async function check(options: CheckOptions): Promise<CheckResult> {
  const { progress, coverage = false } = options;
  const project = loadProject(resolve(options.project), { progress });
  const draft = taggedDraft(createEdition(project, options), progress);
  const known = [...project.findings, ...draft.findings, ...(await project.modules.supervisor.rejections())];
  // Sources that do not build have no output to compare.
  const { output, findings } = known.some(isError) ? { output: [], findings: [] } : await checkOutput(draft, options);
  const submitted = (submission: Submission): readonly Finding[] => submissionFindings(project, submission);
  const result = runRules({ ...subjectOf(draft), output, coverage, submitted }, [...known, ...findings], progress);
  return { edition: draft.edition.selection.label, ...result };
}
