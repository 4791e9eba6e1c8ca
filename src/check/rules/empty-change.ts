import { altersNothing } from "../../compare/conflicts.ts";
import { changeKey, cidsText } from "../../document/changes.ts";
import { uniqueBy } from "../../document/collections.ts";
import { errorAt } from "../../document/findings.ts";
import { walkSource } from "../../document/walk-source.ts";
import type { Project } from "../../project/model.ts";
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

export const emptyChange: Rule = {
  id: "empty-change",
  check({ project, edition }) {
    const altering = surelyAltering(project);
    return uniqueBy(project.sites, ({ cids }) => changeKey(cids)).flatMap((site) => {
      if (altering.has(changeKey(site.cids)) || !altersNothing(edition, site.cids)) return [];
      const message = `The change of ${cidsText(site.cids)} alters nothing: text and bits are the same with and without it.`;
      return errorAt(this.id, message, site, site.cids);
    });
  },
};
