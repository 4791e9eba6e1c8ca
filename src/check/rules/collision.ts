import { collisionFindings, pendingChanges } from "../../compare/conflicts.ts";
import { changeKey, cidsText } from "../../document/changes.ts";
import { errorAt, type Finding } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { compose } from "../../edition/compose.ts";
import { faultKey, freshErrors } from "../other-edition.ts";
import type { Rule, Subject } from "../rule.ts";

const RULE = "collision";
// Tracing a fault back to its proposals composes the draft several times.
const MAX_TRACED_FAULTS = 5;

/** A proposal inside text that another change deletes. */
function buriedProposals({ project, edition }: Subject, pending: readonly Cids[]): Finding[] {
  const keys = new Set(pending.map(changeKey));
  const proposals = project.sites.filter(({ cids, within }) => within.length > 0 && keys.has(changeKey(cids)));
  return proposals.flatMap((site) => {
    const rival = site.within.find(({ cids, on }) => {
      const votedTogether = project.submissions.some((submission) =>
        [cids, site.cids].every((change) => change.some((cid) => submission.cids.includes(cid))),
      );
      const isRival = keys.has(changeKey(cids)) && changeKey(cids) !== changeKey(site.cids) && !votedTogether;
      return !on && (edition.selection.isOn(cids) || isRival);
    })?.cids;
    return rival
      ? errorAt(RULE, `${cidsText(site.cids)} changes what ${cidsText(rival)} takes out.`, site, [
          ...site.cids,
          ...rival,
        ])
      : [];
  });
}

/** A smallest set of the proposals with which the fault shows, found by halving. */
function culprits(pending: readonly Cids[], fails: (changes: readonly Cids[]) => boolean): Cids[] {
  const needed: Cids[] = [];
  let count = pending.length;
  while (count > 0 && !fails(needed)) {
    let low = 1;
    while (low < count) {
      const middle = Math.floor((low + count) / 2);
      if (fails([...needed, ...pending.slice(0, middle)])) count = middle;
      else low = middle + 1;
    }
    count -= 1;
    needed.unshift(pending[count] ?? []);
  }
  return needed;
}

/** What fails with all proposals on. */
function unionFaults({ edition, draft, proposed }: Subject, pending: readonly Cids[]): Finding[] {
  const union = proposed();
  return (union ? freshErrors(union, [draft]) : []).map((fault, index) => {
    if (index >= MAX_TRACED_FAULTS) return { ...fault, rule: RULE };
    const faultWith = (changes: readonly Cids[]): Finding | undefined =>
      freshErrors(compose(edition.switched(changes.flat(), true)), [draft], changes.flat()).find(
        (found) => faultKey(found) === faultKey(fault),
      );
    const needed = culprits(pending, (changes) => faultWith(changes) !== undefined);
    return { ...(faultWith(needed) ?? fault), rule: needed.length > 1 ? RULE : fault.rule };
  });
}

export const collision: Rule = {
  id: RULE,
  check(subject) {
    const pending = pendingChanges(subject.edition);
    return [
      ...buriedProposals(subject, pending),
      ...collisionFindings(subject.edition),
      ...unionFaults(subject, pending),
    ];
  },
};
