import { resolve } from "node:path";
import { taggedDraft } from "../changes/tags/tagger.ts";
import { publishedValue } from "../check/rules/published-value.ts";
import type { Format } from "../define/formats.ts";
import { type Finding, findingKey, refuseErrors } from "../document/findings.ts";
import { compose } from "../edition/compose.ts";
import { createEdition } from "../edition/edition.ts";
import type { EditionOptions } from "../edition/model.ts";
import { loadProject } from "../project/load.ts";
import { uniqueBy } from "../support/collections.ts";
import type { Progress } from "../support/progress.ts";
import { linkEditorTypes } from "./editor-types.ts";
import { writeFolder } from "./output/folder.ts";
import { defaultFolder, defaultFormats, makeOutput } from "./output/formats.ts";
import { checkOutputFolder } from "./output/guard.ts";

export interface BuildOptions extends EditionOptions {
  /** The project folder. */
  readonly project: string;
  readonly out?: string;
  readonly formats?: readonly Format[];
  /** False leaves the `(#CID)` tags out. */
  readonly tags?: boolean;
  /** Overwrites output files that somebody changed or put there. */
  readonly force?: boolean;
  readonly progress?: Progress;
}

export interface BuildResult {
  /** The edition that was built, such as `D2.0 with CID 7`. */
  readonly edition: string;
  readonly out: string;
  /** From `out`. */
  readonly files: readonly string[];
  /** Warnings; errors are thrown. */
  readonly findings: readonly Finding[];
  /** A sentence for each codec and rule that the generated code lacks. Absent if it lacks none. */
  readonly omissions?: readonly string[];
}

export async function build(options: BuildOptions): Promise<BuildResult> {
  const { tags = true, force = false, progress } = options;
  const project = loadProject(resolve(options.project), { progress });
  const out = options.out === undefined ? defaultFolder(project) : resolve(options.out);
  checkOutputFolder(out, project.files.root);
  const edition = createEdition(project, options);
  const draft = tags ? taggedDraft(edition, progress) : compose(edition);
  refuseErrors([...project.findings, ...draft.findings, ...(await project.modules.supervisor.rejections())]);

  const formats = options.formats ?? defaultFormats(project);
  const made = await makeOutput(draft, formats, progress);
  // A changed definition must build, so that its author can see what it does; `check` then fails.
  const mismatches = publishedValue.check({ edition }).map((found): Finding => ({ ...found, severity: "warning" }));
  const findings = uniqueBy([...project.findings, ...draft.findings, ...made.findings, ...mismatches], findingKey);
  refuseErrors(findings);
  linkEditorTypes(project.files.root);
  const label = edition.selection.label + (tags ? "" : " without tags");
  const kept = await writeFolder(out, made.files, {
    formats,
    force,
    edition: edition.selection.working && tags ? undefined : label,
  });
  const [files, { omissions }] = [made.files.map(({ path }) => path), made];
  return { edition: label, out, files, findings: [...findings, ...kept], ...(omissions.length > 0 && { omissions }) };
}
