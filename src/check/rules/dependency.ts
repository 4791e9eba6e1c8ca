import { changeKey, cidsText } from "../../document/changes.ts";
import { errorAt, warningAt } from "../../document/findings.ts";
import { pendingChanges, votedWith } from "../proposals.ts";
import type { Rule } from "../rule.ts";

export const dependency: Rule = {
  id: "dependency",
  check({ project, edition }) {
    const { isOn } = edition.selection;
    const pending = new Set(pendingChanges(edition).map(changeKey));
    return project.sites.flatMap((site) => {
      const outer = site.within.find(({ cids, on }) => on && !isOn(cids))?.cids;
      if (!outer) return [];
      const [inner, cids] = [cidsText(site.cids), [...site.cids, ...outer]];
      if (isOn(site.cids))
        return errorAt(
          this.id,
          `${inner} is on, but stands inside ${cidsText(outer)}, which is off, so it has no effect.`,
          site,
          cids,
        );
      if (!pending.has(changeKey(site.cids)) || outer.some((cid) => votedWith(edition, site.cids).has(cid))) return [];
      return warningAt(
        this.id,
        `The proposal of ${inner} needs ${cidsText(outer)}, which is off. Put both into one submission.`,
        site,
        cids,
      );
    });
  },
};
