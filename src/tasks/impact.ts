import { resolve } from "node:path";
import { sideFindings } from "../changes/findings.ts";
import { type Impact, impactOf } from "../changes/impact/impact.ts";
import { refuseErrors } from "../document/findings.ts";
import { createEdition } from "../edition/edition.ts";
import type { EditionOptions } from "../edition/model.ts";
import { meantCids } from "../edition/selection.ts";
import { openProject } from "../project/load.ts";
import type { Progress } from "../support/progress.ts";

export interface ImpactOptions extends EditionOptions {
  /** The project folder. */
  readonly project: string;
  readonly cids: readonly (string | number)[];
  readonly progress?: Progress;
}

/** Compares the edition without the CIDs and with them. Its findings are warnings; errors are thrown. */
export function impact(options: ImpactOptions): Impact {
  const project = openProject(resolve(options.project), { progress: options.progress });
  const cids = meantCids(project, options.cids);
  const edition = createEdition(project, options);
  refuseErrors(sideFindings({ edition, findings: edition.definitions.findings }, []));
  const result = impactOf(edition, cids);
  refuseErrors(result.findings);
  return result;
}
