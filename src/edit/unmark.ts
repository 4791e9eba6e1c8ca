// What `drop` and `bake` share: taking markers out of the sources, and proving that the rest is as it was.
import { changeKey } from "../document/changes.ts";
import type { Cids } from "../document/nodes.ts";
import { createEdition } from "../edition/edition.ts";
import type { EditionOptions } from "../edition/model.ts";
import { loadProject } from "../project/load.ts";
import type { Project, Site } from "../project/model.ts";
import { MARKDOWN_FILE } from "../project/source-files.ts";
import { withoutSpareNames } from "./markers/code/names.ts";
import type { Decide } from "./markers/model.ts";
import { settled } from "./markers/settle.ts";
import { type FileChange, plannedFiles } from "./plan.ts";
import { type Doubt, definitionDoubts, partsIn, sourceDoubts, textDoubts } from "./proof.ts";
import { rewriteText } from "./text.ts";

/** A file that is left empty is removed. `mayGo` tells which exports may leave with the code that used them. */
export function unmarkFile(
  { files }: Project,
  file: string,
  decide: Decide,
  mayGo: (name: string) => boolean = () => false,
): FileChange {
  let isEmpty = false;
  const change = rewriteText(files, file, (text) => {
    const bare = settled(file, text, decide);
    const tidy = MARKDOWN_FILE.test(file) ? bare : withoutSpareNames(file, text, bare, mayGo);
    isEmpty = tidy.trim() === "";
    return tidy;
  });
  return isEmpty ? { ...change, after: undefined } : change;
}

/**
 * The sites that would vanish with the text around them. A block that is replaced whole has its markers on both
 * sides, and those are not lost.
 */
export function sitesLost({ sites }: Project, state: (cids: Cids) => boolean | undefined): Site[] {
  const staying = sites.filter(({ cids }) => state(cids) === undefined);
  const goesWith = ({ within }: Site): Site["within"][number] | undefined =>
    within.find(({ cids, on }) => state(cids) === !on);
  const nesting = (site: Site, outer: Cids): string => `${site.file} ${changeKey(outer)} ${changeKey(site.cids)}`;
  const kept = new Set(
    staying.flatMap((site) => (goesWith(site) ? [] : site.within.map(({ cids }) => nesting(site, cids)))),
  );
  return staying.filter((site) => {
    const outer = goesWith(site);
    return outer !== undefined && !kept.has(nesting(site, outer.cids));
  });
}

/** Prose is compared with the other markers in it, and so in every edition; definitions in the given ones. */
export function unmarkDoubts(
  before: Project,
  changes: readonly FileChange[],
  state: (cids: Cids) => boolean | undefined,
  editions: readonly EditionOptions[],
): Doubt[] {
  const after = loadProject(plannedFiles(before.files, changes));
  const faults = sourceDoubts(after);
  if (faults.length > 0) return faults;
  const paths = changes.map(({ path }) => path);
  const code = paths.filter((path) => before.modules.sources.has(path));
  return [
    ...paths
      .filter((path) => MARKDOWN_FILE.test(path))
      .flatMap((file) => textDoubts(file, partsIn(before, file, state), partsIn(after, file, state))),
    ...editions.flatMap((options) =>
      definitionDoubts(code, createEdition(before, options), createEdition(after, options), { mayLose: true }),
    ),
  ];
}
