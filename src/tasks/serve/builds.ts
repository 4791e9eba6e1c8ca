import { randomUUID } from "node:crypto";
import { taggedDraft } from "../../changes/tags/tagger.ts";
import {
  errorAt,
  type Finding,
  findingKey,
  InputError,
  isError,
  messageOf,
  refuseErrors,
} from "../../document/findings.ts";
import { createEdition } from "../../edition/edition.ts";
import type { EditionOptions } from "../../edition/model.ts";
import { loadProject } from "../../project/load.ts";
import type { SourceFiles } from "../../project/source-files.ts";
import { type SiteFiles, siteFiles } from "../../site/pages/files.ts";
import { uniqueBy } from "../../support/collections.ts";
import type { Progress } from "../../support/progress.ts";

const OPTION_RULES = ["unknown-draft", "unknown-cid", "rival-proposal", "baked"];

export interface Build {
  /** Differs from that of every other build, also of an earlier run of the server. */
  readonly id: string;
  /** Of the last build that had no errors. */
  readonly site: SiteFiles | undefined;
  readonly findings: readonly Finding[];
  /** The modules and pictures that it read, some of which may lie outside the project folder. */
  readonly inputs: readonly string[];
}

/** A server goes on after any fault, and shows it. */
export function findingsOf(thrown: unknown): readonly Finding[] {
  return thrown instanceof InputError ? thrown.findings : [errorAt("serve", messageOf(thrown), undefined)];
}

/** It composes the text and makes no page: those are made when a browser asks for them. */
export function nextBuild(root: string, options: EditionOptions, last?: Build, progress?: Progress): Build {
  const id = randomUUID();
  try {
    const project = loadProject(root, { progress });
    const inputs = [...project.modules.sources.keys()];
    const read: SourceFiles["read"] = (path, limit) => {
      inputs.push(path);
      return project.files.read(path, limit);
    };
    const draft = taggedDraft(createEdition({ ...project, files: { ...project.files, read } }, options), progress);
    const findings = uniqueBy([...project.findings, ...draft.findings], findingKey);
    return { id, site: findings.some(isError) ? last?.site : siteFiles(draft), findings, inputs: [...inputs] };
  } catch (thrown) {
    return { id, site: last?.site, findings: findingsOf(thrown), inputs: [] };
  }
}

/** A mistake in the options ends the command, as no save would mend it. One in the sources does not. */
export function firstBuild(root: string, options: EditionOptions, progress?: Progress): Build {
  const build = nextBuild(root, options, undefined, progress);
  refuseErrors(build.findings.filter(({ file, rule }) => !file && OPTION_RULES.includes(rule)));
  return build;
}
