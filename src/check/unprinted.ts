// Changes in a definition that the text printed, and no longer does.
import { analysisOf } from "../changes/analysis.ts";
import { holds, sitesOfChange } from "../changes/sites.ts";
import type { Place } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import type { Edition } from "../edition/model.ts";
import type { Mention } from "../project/model.ts";
import { addTo } from "../support/collections.ts";

interface Unprinted {
  readonly cids: Cids;
  readonly at: Place;
  readonly how: "unprinted";
  /** The deletions of the places that printed the definition. */
  readonly by: readonly Cids[];
}

export function unprintedChanges(edition: Edition): Unprinted[] {
  const { project, selection, definitions } = edition;
  const mentions = new Map<string, Mention[]>();
  for (const clause of project.clauses) for (const mention of clause.mentions) addTo(mentions, mention.id, mention);
  const stands = ({ within }: Mention): boolean => within.every(({ cids, on }) => selection.isOn(cids) === on);
  const prints = (id: string): boolean => mentions.get(id)?.some(stands) ?? false;
  // A layout that nests the definition, or an example of it, shows the change without holding a part of it.
  const showsElsewhere = (cids: Cids): boolean => {
    const holdsChange = (id: string): boolean =>
      sitesOfChange(project, cids).some((site) => holds(definitions.get(id)?.at, site));
    const { ids } = analysisOf(edition).effects.of(cids);
    return ids.some((id) => prints(id) && !holdsChange(id));
  };
  return [...mentions].flatMap(([id, all]) => {
    const by = all
      .flatMap(({ within }) => within.filter(({ cids, on }) => !on && selection.isOn(cids)).slice(0, 1))
      .map(({ cids }) => cids);
    if (by.length === 0 || prints(id)) return [];
    const isOwn = (cids: Cids): boolean => by.some((deletion) => cids.every((cid) => deletion.includes(cid)));
    const declared = definitions.get(id)?.at;
    return project.sites
      .filter(
        (site) => holds(declared, site) && selection.isOn(site.cids) && !isOwn(site.cids) && !showsElsewhere(site.cids),
      )
      .map((site): Unprinted => ({ cids: site.cids, at: site, how: "unprinted", by }));
  });
}
