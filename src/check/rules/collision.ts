import { definitionCollisions } from "../collisions/definitions.ts";
import { buriedProposals, maskedCollisions } from "../collisions/text.ts";
import { unionFaults } from "../collisions/union.ts";
import { pendingChanges } from "../proposals.ts";
import type { Rule } from "../rule.ts";

export const collision: Rule = {
  id: "collision",
  check(subject) {
    const pending = pendingChanges(subject.edition);
    if (pending.length === 0) return [];
    return [
      ...buriedProposals(subject, pending),
      ...maskedCollisions(subject, pending),
      ...definitionCollisions(subject.edition),
      ...unionFaults(subject, pending),
    ];
  },
};
