import { changesOf, contentOf, effectOf, sitesOf } from "../../compare/effect.ts";
import { compareCids, passagesOf } from "../../compare/passages.ts";
import { wireVerdict } from "../../compare/wire.ts";
import { changeKey, cidsText } from "../../document/changes.ts";
import { errorAt } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { markersOf, walkSource } from "../../document/walk-source.ts";
import type { Edition } from "../../edition/model.ts";
import type { Project } from "../../project/model.ts";
import type { Rule } from "../rule.ts";

/** The changes that insert more or fewer letters than they delete, which spares most of them a comparison. */
function surelyAltering({ clauses }: Project): Set<string> {
  const balance = new Map<string, number>();
  for (const { blocks } of clauses) {
    walkSource(blocks, (node, around) => {
      const marker = around.at(-1);
      if (!marker || !("value" in node) || markersOf(node).length > 0) return;
      const [key, letters] = [changeKey(marker.cids), node.value.replace(/\s/g, "").length];
      balance.set(key, (balance.get(key) ?? 0) + (marker.kind === "ins" ? letters : -letters));
    });
  }
  return new Set([...balance].flatMap(([key, sum]) => (sum === 0 ? [] : key)));
}

function altersNothing(edition: Edition, change: Cids): boolean {
  const effect = effectOf(edition, change);
  if (effect.uses.size > 0 || effect.findings.length > 0) return false;
  const comparison = compareCids(edition, change);
  const contentIn = (id: string, { definitions }: Edition): string | undefined => {
    const placed = definitions.get(id);
    return placed && contentOf(placed.definition);
  };
  if (effect.ids.some((id) => contentIn(id, comparison.before) !== contentIn(id, comparison.after))) return false;
  const { passages, findings } = passagesOf(comparison);
  return passages.length === 0 && findings.length === 0 && wireVerdict(comparison).wire === false;
}

export const emptyChange: Rule = {
  id: "empty-change",
  check({ project, edition }) {
    const altering = surelyAltering(project);
    return changesOf(project.sites).flatMap((change) => {
      const key = changeKey(change);
      if (altering.has(key)) return [];
      const sites = sitesOf(project, change).filter(({ cids }) => changeKey(cids) === key);
      // Where another change hides it, it can be judged only in the edition that it was made for.
      const hidden = sites.some(({ within }) => within.some(({ cids, on }) => edition.selection.isOn(cids) !== on));
      if (hidden || !altersNothing(edition, change)) return [];
      return errorAt(
        this.id,
        `The change of ${cidsText(change)} alters nothing: text and bits are the same with and without it.`,
        sites[0],
        change,
      );
    });
  },
};
