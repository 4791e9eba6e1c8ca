import { changeKey } from "../../document/changes.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Edition } from "../../edition/model.ts";
import { markedChanges } from "../../project/modules/scan.ts";
import type { Site } from "../../project/site.ts";
import { addTo } from "../../support/collections.ts";
import { changesOf, holds } from "../sites.ts";
import type { Fingerprints } from "./fingerprints.ts";

export interface MarkedDefinitions {
  /** The ids of the definitions whose Markdown has a marker of this change. */
  by(change: Cids): readonly string[];
}

export function markedDefinitions({ project, definitions }: Edition, fingerprints: Fingerprints): MarkedDefinitions {
  const markers = new Map<string, Site[]>();
  for (const { file, sites } of project.modules.sources.values()) {
    for (const site of sites) if (site.kind === "marker") addTo(markers, file, site);
  }
  const files = project.modules.withImporters(markers.keys());
  const byChange = new Map<string, string[]>();
  for (const [id, { definition, file, at }] of definitions.all) {
    if (!files.has(file)) continue;
    const held = changesOf(markers.get(at.file)?.filter((site) => holds(at, site)) ?? []);
    const imported = markedChanges(fingerprints.content(definition));
    for (const key of new Set([...held, ...imported].map(changeKey))) addTo(byChange, key, id);
  }
  return { by: (change) => byChange.get(changeKey(change)) ?? [] };
}
