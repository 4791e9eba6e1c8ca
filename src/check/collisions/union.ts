import type { Finding } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { compose } from "../../edition/compose.ts";
import type { Draft } from "../../edition/model.ts";
import { faultKey, freshErrors } from "../other-edition.ts";
import { compatibleSets, culprits } from "../proposals.ts";
import type { Subject } from "../rule.ts";

// Finding the proposals behind a fault composes the draft several times.
const MAX_TRACED_FAULTS = 5;

function faultsOf({ edition, draft }: Subject, union: Draft, pending: readonly Cids[]): Finding[] {
  return freshErrors(union, [draft]).map((fault, index) => {
    if (index >= MAX_TRACED_FAULTS) return { ...fault, rule: "collision" };
    const faultWith = (changes: readonly Cids[]): Finding | undefined =>
      freshErrors(compose(edition.switched(changes.flat(), true)), [draft], changes.flat()).find(
        (found) => faultKey(found) === faultKey(fault),
      );
    const needed = culprits(pending, (changes) => faultWith(changes) !== undefined);
    return { ...(faultWith(needed) ?? fault), rule: needed.length > 1 ? "collision" : fault.rule };
  });
}

/** What fails with all proposals on. Rivals take turns. */
export function unionFaults(subject: Subject, pending: readonly Cids[]): Finding[] {
  const first = subject.proposed();
  if (!first) return [];
  return compatibleSets(pending).flatMap((changes, index) =>
    faultsOf(subject, index === 0 ? first : compose(subject.edition.switched(changes.flat(), true)), changes),
  );
}
