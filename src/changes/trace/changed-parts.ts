// Which clauses, definitions and examples each CID changes.

import { changeKey } from "../../document/changes.ts";
import { figureId } from "../../document/figure-ids.ts";
import type { Finding } from "../../document/findings.ts";
import { numberLabel } from "../../document/labels.ts";
import type { Cids } from "../../document/nodes.ts";
import { plainText } from "../../document/walk.ts";
import { walkSource } from "../../document/walk-source.ts";
import type { Edition } from "../../edition/model.ts";
import type { Site } from "../../project/model.ts";
import { markedChanges } from "../../project/modules/scan.ts";
import { addTo } from "../../support/collections.ts";
import { memoize } from "../../support/memoize.ts";
import { sortedUnique } from "../../support/natural-order.ts";
import { effectOf, measureEffects } from "../effects/effects.ts";
import { contentOf } from "../effects/fingerprints.ts";
import { numbersOf } from "../numbers.ts";
import { outlineOf } from "../outline.ts";
import { changesOf, holds, sitesOf } from "../sites.ts";
import { surveyOf, useKey } from "../uses.ts";

/** Ids. The clauses are in reading order. */
export interface Reach {
  readonly clauses: readonly string[];
  readonly definitions: readonly string[];
  readonly examples: readonly string[];
  /** What fails once its changes are switched. */
  readonly findings: readonly Finding[];
}

function findMarkedDefinitions({ project, definitions }: Edition): Map<string, string[]> {
  const markersIn = (file: string): Site[] =>
    project.modules.sources.get(file)?.sites.filter(({ kind }) => kind === "marker") ?? [];
  const markers = new Map([...project.modules.sources.keys()].map((file) => [file, markersIn(file)]));
  const files = project.modules.withImporters([...markers.keys()].filter((file) => markers.get(file)?.length));
  const byChange = new Map<string, string[]>();
  for (const [id, { definition, file, at }] of definitions.all) {
    if (!files.has(file)) continue;
    const held = changesOf(markers.get(at.file)?.filter((site) => holds(at, site)) ?? []);
    for (const key of new Set([...held, ...markedChanges(contentOf(definition))].map(changeKey)))
      addTo(byChange, key, id);
  }
  return byChange;
}

const markedDefinitions = new WeakMap<Edition, Map<string, string[]>>();

/** The definitions whose Markdown has a marker of this change. */
export function definitionsMarkedBy(edition: Edition, change: Cids): readonly string[] {
  return memoize(markedDefinitions, edition, () => findMarkedDefinitions(edition)).get(changeKey(change)) ?? [];
}

function clausesChangedBy(edition: Edition, change: Cids): string[] {
  const { uses } = surveyOf(edition);
  const effect = effectOf(edition, change);
  const differing = effect.ids.flatMap((id) => uses.get(id)?.filter((use) => effect.uses.has(useKey(use))) ?? []);
  const marked = definitionsMarkedBy(edition, change).flatMap(
    (id) => uses.get(id)?.filter(({ view }) => view !== "value") ?? [],
  );
  const prose = outlineOf(edition).clauses.get(changeKey(change)) ?? [];
  return [...prose, ...[...differing, ...marked].flatMap(({ clause }) => clause ?? [])];
}

/** For a CID that is on or off, and for one whose markers are baked in. The costly part is shared with the tags. */
export function reachOf(edition: Edition, cid: string): Reach {
  const changes = changesOf(sitesOf(edition.project, [cid]));
  const baked = edition.project.releases.baked.get(cid);
  const effects = changes.map((change) => effectOf(edition, change));
  const examples = new Set(effects.flatMap((effect) => effect.examples));
  const ids = [
    ...effects.flatMap((effect) => effect.ids),
    ...changes.flatMap((change) => definitionsMarkedBy(edition, change)),
  ];
  const isExample = (id: string): boolean =>
    examples.has(id) || edition.definitions.get(id)?.definition.kind === "example";
  const clauses = new Set([
    ...(baked?.clauses ?? []),
    ...changes.flatMap((change) => clausesChangedBy(edition, change)),
  ]);
  const place = (id: string): number => outlineOf(edition).headings.get(id)?.index ?? Number.MAX_SAFE_INTEGER;
  return {
    clauses: [...clauses].sort((a, b) => place(a) - place(b)),
    definitions: sortedUnique([...(baked?.definitions ?? []), ...ids.filter((id) => !isExample(id))]),
    examples: sortedUnique([...(baked?.examples ?? []), ...ids.filter(isExample)]),
    findings: effects.flatMap((effect) => effect.findings),
  };
}

/** Before `reachOf` is asked of every CID. */
export function prepareReach(edition: Edition): void {
  measureEffects(edition, changesOf(edition.project.sites.filter(({ kind }) => kind === "call")));
}

function sourceTitle(edition: Edition, id: string): string | undefined {
  const heading = outlineOf(edition).headings.get(id)?.heading;
  let title = "";
  walkSource(heading?.children ?? [], (node) => {
    if ("value" in node) title += node.value;
    return !(node.type === "change" && node.kind === "del");
  });
  return title || undefined;
}

/** How a reader knows it: `27.3.1 General`, `Table 27-28 Title`. What the edition does not print goes by its title or id. */
export function labelOf(edition: Edition, id: string): string {
  const { targets } = numbersOf(edition);
  const target = targets.get(id) ?? targets.get(figureId(id));
  if (!target) return sourceTitle(edition, id) ?? id;
  return [numberLabel(target.kind, target.number, edition.project.style), plainText(target.title)]
    .filter(Boolean)
    .join(" ");
}
