import { resolve } from "node:path";
import { refuseErrors } from "../document/findings.ts";
import { createEdition } from "../edition/edition.ts";
import type { Edition, EditionOptions } from "../edition/model.ts";
import { loadProject } from "../project/load.ts";

export interface OpenEditionOptions extends EditionOptions {
  /** The project folder. */
  readonly project: string;
}

/** The definitions of one edition, without its prose. */
export function editionWithoutProse(options: OpenEditionOptions): Edition {
  const root = resolve(options.project);
  const quick = loadProject(root, { prose: false });
  // Which rival proposal a typed CID means depends on the submissions, and on the markers in the prose.
  const namesRival = [...(options.with ?? []), ...(options.without ?? [])].some(
    (cid) => quick.rivals.size > 0 || String(cid).includes("@"),
  );
  const project = namesRival ? loadProject(root) : quick;
  const edition = createEdition(project, options);
  refuseErrors([...project.findings, ...edition.definitions.findings]);
  return edition;
}

/** For a project's own tests: `get(status)` is that definition, with its types, as the edition has it. */
export function openEdition(options: OpenEditionOptions): Pick<Edition, "get"> {
  return { get: editionWithoutProse(options).get };
}
