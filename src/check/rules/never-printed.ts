import { warningAt } from "../../document/findings.ts";
import { walkSource } from "../../document/walk-source.ts";
import type { Rule } from "../rule.ts";

export const neverPrinted: Rule = {
  id: "never-printed",
  check({ draft, edition, project }) {
    const printed = new Set(draft.uses.map(({ id }) => id));
    // Text that is switched off, and a submission's discussion, print it in their own edition.
    for (const blocks of [
      ...project.clauses.map(({ blocks }) => blocks),
      ...project.submissions.map(({ discussion }) => discussion),
    ]) {
      walkSource(blocks, (node) => {
        if (node.type === "embed") printed.add(node.id);
        if (node.type === "value") printed.add(node.path.split(".")[0] ?? "");
      });
    }
    // `::rule[status]` prints every rule of that layout or codec.
    for (const { id, view } of draft.uses) {
      const owner = edition.definitions.get(id)?.definition;
      if (view === "rule" && owner && "rules" in owner) for (const rule of owner.rules) printed.add(rule.id);
    }
    return [...edition.definitions.all].flatMap(([id, { definition, at }]) => {
      if (printed.has(id) || definition.kind === "codec") return [];
      return warningAt(this.id, `The ${definition.kind} "${id}" is defined, but no clause prints it.`, at);
    });
  },
};
