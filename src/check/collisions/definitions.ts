import { analysisOf } from "../../changes/analysis.ts";
import { failuresIn } from "../../changes/findings.ts";
import { changeKey } from "../../document/changes.ts";
import { errorAt, type Finding, findingKey } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Edition } from "../../edition/model.ts";
import { areRivals } from "../../project/rivals.ts";
import { addTo, uniqueBy } from "../../support/collections.ts";
import { compatibleSets, pairsOf, pendingChanges } from "../proposals.ts";
import { bitCollisions } from "./same-bits.ts";

/** What fails with both proposals on, and with neither alone. */
function jointFailures(edition: Edition, [a, b]: [Cids, Cids]): Finding[] {
  const both = edition.switchedChange(a, true).switchedChange(b, true);
  const refused = both.definitions.changedFrom(edition.definitions).flatMap((id) => {
    const { error, at } = both.vector(id) ?? {};
    const refusedAlone = (change: Cids): boolean =>
      edition.switchedChange(change, true).vector(id)?.error !== undefined;
    if (error === undefined || refusedAlone(a) || refusedAlone(b)) return [];
    return errorAt("collision", `In ${both.selection.label} the example "${id}" is refused: ${error}`, at, [
      ...a,
      ...b,
    ]);
  });
  const failsAlone = [a, b].some((change) => analysisOf(edition).effects.of(change).findings.length > 0);
  return failsAlone
    ? []
    : [...failuresIn(both, edition, [...a, ...b]), ...refused].map((found) => ({ ...found, rule: "collision" }));
}

/** Past this many pairs, they are run one by one only if something fails with all proposals on. */
const PAIRS_ALWAYS_RUN = 500;

function failsTogether(edition: Edition, changes: readonly Cids[]): boolean {
  const all = edition.switched(changes.flat(), true);
  return all.definitions.findings.length > 0 || all.vectors.some(({ error }) => error !== undefined);
}

/** Of the pairs of pending proposals that change one definition or its examples. */
export function definitionCollisions(edition: Edition): Finding[] {
  const pending = pendingChanges(edition);
  analysisOf(edition).effects.measure(pending);
  const byDefinition = new Map<string, Cids[]>();
  for (const change of pending) {
    const ids = analysisOf(edition)
      .effects.of(change)
      .ids.map((id) => edition.vector(id)?.of ?? id);
    for (const id of new Set(ids)) addTo(byDefinition, id, change);
  }
  const shared = [...byDefinition].filter(([, changes]) => changes.length > 1);
  const pairs = uniqueBy(
    shared.flatMap(([, changes]) => pairsOf(changes)),
    (pair) => pair.map(changeKey).join(" "),
  ).filter((pair) => !areRivals(...pair));
  const suspects =
    pairs.length <= PAIRS_ALWAYS_RUN || compatibleSets(pending).some((set) => failsTogether(edition, set)) ? pairs : [];
  const findings = [
    ...shared.flatMap(([id, changes]) => bitCollisions(edition, id, changes)),
    ...suspects.flatMap((pair) => jointFailures(edition, pair)),
  ];
  return uniqueBy(findings, findingKey);
}
