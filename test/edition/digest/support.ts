import { alterations } from "../../../src/check/altered.ts";
import { ParsedSources } from "../../../src/edition/digest/parsed-sources.ts";
import { digestsOf } from "../../../src/edition/digest/seal.ts";
import { createEdition } from "../../../src/edition/edition.ts";
import { loadProject } from "../../../src/project/load.ts";
import { overlayFiles } from "../../../src/project/source-files.ts";
import { tempProject } from "../../support/projects.ts";

/** Seals the working draft. `edited` reads the project with some files replaced, and tells what the seal finds. */
export function sealed(files: Record<string, string>) {
  const project = loadProject(tempProject(files));
  const edition = createEdition(project);
  const digests = digestsOf(edition);
  function edited(texts: Record<string, string>) {
    const changes = new Map(Object.entries(texts).map(([file, text]) => [file, Buffer.from(text)]));
    const other = createEdition(loadProject(overlayFiles(project.files, changes)));
    return { edition: other, found: () => alterations(digests, other, new ParsedSources(other.project)) };
  }
  return { edition, edited };
}
