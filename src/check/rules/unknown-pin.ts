import { figureId } from "../../document/figure-ids.ts";
import { warningAt } from "../../document/findings.ts";
import { walkSource } from "../../document/walk-source.ts";
import { CONFIG_FILE } from "../../project/find.ts";
import { pinpoint } from "../../project/pinpoint.ts";
import { didYouMean } from "../../support/suggest.ts";
import type { Rule } from "../rule.ts";

export const unknownPin: Rule = {
  id: "unknown-pin",
  check({ project, draft }) {
    // Baking takes deleted clauses out of the sources, while their old pins stay.
    const live = project.config.drafts.slice(
      project.config.drafts.findIndex(({ name }) => name === project.releases.bakedThrough) + 1,
    );
    const pinned = new Set(
      live.flatMap(({ numbers = {} }) => Object.keys(numbers).filter((id) => numbers[id] !== null)),
    );
    if (pinned.size === 0) return [];
    const ids = new Set(draft.targets.keys());
    for (const { blocks } of project.clauses) {
      walkSource(blocks, (node) => {
        if ("id" in node && node.id && node.type !== "ref") ids.add(node.id).add(figureId(node.id));
      });
    }
    return [...pinned].flatMap((id) => {
      if (ids.has(id)) return [];
      const message = `"numbers" pins "${id}", which no clause has.${didYouMean(id, ids)}`;
      return warningAt(this.id, message, pinpoint(project.files, { file: CONFIG_FILE, line: 1 }, id));
    });
  },
};
