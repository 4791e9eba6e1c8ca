// Which clauses, definitions and examples each CID changes.

import { changeKey } from "../../document/changes.ts";
import type { Finding } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Edition } from "../../edition/model.ts";
import { sortedUnique } from "../../support/natural-order.ts";
import { analysisOf } from "../analysis.ts";
import { withoutRivals } from "../comparison.ts";
import { changesOf, sitesOf } from "../sites.ts";
import { useKey } from "../uses.ts";

/** Ids. The clauses are in reading order. */
export interface ChangedParts {
  readonly clauses: readonly string[];
  readonly definitions: readonly string[];
  readonly examples: readonly string[];
  /** What fails once its changes are switched. */
  readonly findings: readonly Finding[];
}

function clausesChangedBy(edition: Edition, change: Cids): string[] {
  const uses = analysisOf(edition).uses().byId;
  const effect = analysisOf(edition).effects.of(change);
  const differing = effect.ids.flatMap((id) => uses.get(id)?.filter((use) => effect.uses.has(useKey(use))) ?? []);
  const marked = analysisOf(edition)
    .markedDefinitions()
    .by(change)
    .flatMap((id) => uses.get(id)?.filter(({ view }) => view !== "value") ?? []);
  const prose = analysisOf(edition).outline().clauses.get(changeKey(change)) ?? [];
  return [...prose, ...[...differing, ...marked].flatMap(({ clause }) => clause ?? [])];
}

/** For a CID that is on or off, and for one whose markers are baked in. The costly part is shared with the tags. */
export function partsChangedBy(base: Edition, cid: string): ChangedParts {
  const sites = sitesOf(base.project, [cid]);
  const changes = changesOf(sites);
  // Only definitions can fail beside a rival, and another edition costs another composition.
  const edition = sites.some(({ kind }) => kind === "call") ? withoutRivals(base, [cid]) : base;
  const baked = edition.project.releases.baked.get(cid);
  const effects = changes.map((change) => analysisOf(edition).effects.of(change));
  const examples = new Set(effects.flatMap((effect) => effect.examples));
  const ids = [
    ...effects.flatMap((effect) => effect.ids),
    ...changes.flatMap((change) => analysisOf(edition).markedDefinitions().by(change)),
  ];
  const isExample = (id: string): boolean =>
    examples.has(id) || edition.definitions.get(id)?.definition.kind === "example";
  const clauses = new Set([
    ...(baked?.clauses ?? []),
    ...changes.flatMap((change) => clausesChangedBy(edition, change)),
  ]);
  const place = (id: string): number =>
    analysisOf(edition).outline().headings.get(id)?.index ?? Number.MAX_SAFE_INTEGER;
  return {
    clauses: [...clauses].sort((a, b) => place(a) - place(b)),
    definitions: sortedUnique([...(baked?.definitions ?? []), ...ids.filter((id) => !isExample(id))]),
    examples: sortedUnique([...(baked?.examples ?? []), ...ids.filter(isExample)]),
    findings: effects.flatMap((effect) => effect.findings),
  };
}

/** Before `partsChangedBy` is asked of every CID. */
export function prepareTrace(edition: Edition): void {
  analysisOf(edition).effects.measure(changesOf(edition.project.sites.filter(({ kind }) => kind === "call")));
}
