import { analysisOf } from "../../changes/analysis.ts";
import { compareChange } from "../../changes/comparison.ts";
import { wireVerdict } from "../../changes/impact/wire.ts";
import { passagesOf } from "../../changes/passages/passages.ts";
import { sitesOfChange } from "../../changes/sites.ts";
import { changeKey, cidsText } from "../../document/changes.ts";
import { errorAt, type Finding } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { walkSource } from "../../document/walk-source.ts";
import { releasedEdition } from "../../edition/digest/seal.ts";
import type { Edition } from "../../edition/model.ts";
import type { Project } from "../../project/model.ts";
import type { Site } from "../../project/site.ts";
import { uniqueBy } from "../../support/collections.ts";
import { releasedIn, unmet } from "../proposals.ts";
import type { Rule } from "../rule.ts";

/** The changes that insert more or fewer letters than they delete, which spares most of them a comparison. */
function surelyAltering({ clauses }: Project): Set<string> {
  const balance = new Map<string, number>();
  for (const { blocks } of clauses) {
    walkSource(blocks, (node, around) => {
      const marker = around.at(-1);
      if (!marker || !("value" in node)) return;
      const [key, letters] = [changeKey(marker.cids), node.value.replace(/\s/g, "").length];
      balance.set(key, (balance.get(key) ?? 0) + (marker.kind === "ins" ? letters : -letters));
    });
  }
  return new Set([...balance].flatMap(([key, sum]) => (sum === 0 ? [] : key)));
}

/** False also where this edition cannot tell: for a change inside one that is off, or inside an encoder. */
export function altersNothing(edition: Edition, change: Cids): boolean {
  const effect = analysisOf(edition).effects.of(change);
  if (effect.visible || effect.findings.length > 0) return false;
  const isHidden = (site: Site): boolean =>
    unmet(site, edition).length > 0 || (site.kind === "marker" && !site.file.endsWith(".md"));
  if (sitesOfChange(edition.project, change).some(isHidden)) return false;
  const comparison = compareChange(edition, change);
  const { passages, findings } = passagesOf(comparison);
  return passages.length + findings.length === 0 && wireVerdict(comparison).wire === false;
}

const ID = "empty-change";

export function emptyChanges(edition: Edition, sites: readonly Site[]): Finding[] {
  const altering = surelyAltering(edition.project);
  return uniqueBy(sites, ({ cids }) => changeKey(cids)).flatMap((site) => {
    if (altering.has(changeKey(site.cids)) || !altersNothing(edition, site.cids)) return [];
    // A released change may have been overtaken since, as when what it moved past is gone.
    const draft = releasedIn(edition.project, site.cids);
    if (draft !== undefined && !altersNothing(releasedEdition(edition.project, draft), site.cids)) return [];
    const message = `The change of ${cidsText(site.cids)} alters nothing: text and bits are the same with and without it.`;
    return errorAt(ID, message, site, site.cids);
  });
}

export const emptyChange: Rule = { id: ID, check: ({ project, edition }) => emptyChanges(edition, project.sites) };
