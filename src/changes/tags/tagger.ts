import { type Finding, findingKey } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { compose } from "../../edition/compose.ts";
import type { Draft, Edition, Tagger } from "../../edition/model.ts";
import { addTo, uniqueBy } from "../../support/collections.ts";
import { sortedUnique } from "../../support/natural-order.ts";
import type { Progress } from "../../support/progress.ts";
import { analysisOf } from "../analysis.ts";
import { changesOf } from "../sites.ts";
import { useKey } from "../uses.ts";
import { placeTags, type TagPosition } from "./positions.ts";

/** Tags what the changes that are on did to definitions. `only` spares the work for all other CIDs. */
export function definitionTagger(
  edition: Edition,
  progress?: Progress,
  only?: ReadonlySet<string>,
): { tagger: Tagger; findings: Finding[] } {
  const wanted = (cids: Cids): boolean => edition.selection.isOn(cids) && cids.some((cid) => only?.has(cid) ?? true);
  const changes = changesOf(edition.project.sites.filter((site) => site.kind === "call" && wanted(site.cids)));
  const byUse = new Map<string, { cids: Cids; positions: readonly TagPosition[] }[]>();
  analysisOf(edition).effects.measure(changes, progress);
  const findings = changes.flatMap((cids) => {
    const effect = analysisOf(edition).effects.of(cids);
    for (const [key, positions] of effect.uses) addTo(byUse, key, { cids, positions });
    return effect.findings;
  });
  const tagger: Tagger = {
    embed(embed, blocks) {
      const found = byUse.get(useKey(embed));
      if (found) placeTags(blocks, found);
      return blocks;
    },
    value: (path) => sortedUnique(byUse.get(useKey({ view: "value", id: path }))?.flatMap(({ cids }) => cids) ?? []),
  };
  return { tagger, findings };
}

/** The edition's text with `(#CID)` on what each change that is on has changed. */
export function taggedDraft(edition: Edition, progress?: Progress, only?: ReadonlySet<string>): Draft {
  const { tagger, findings } = definitionTagger(edition, progress, only);
  const draft = compose(edition, { tagger });
  analysisOf(edition).keepNumbers(draft);
  return { ...draft, findings: uniqueBy([...draft.findings, ...findings], findingKey) };
}
