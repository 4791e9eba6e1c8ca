import { effectOf, sitesOf } from "../../compare/effect.ts";
import { type FieldChange, fieldChanges } from "../../compare/fields.ts";
import { changeKey, cidsText } from "../../document/changes.ts";
import { addTo } from "../../document/collections.ts";
import { errorAt, type Finding } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import { compose, refusedExamples } from "../../edition/compose.ts";
import type { Edition } from "../../edition/model.ts";
import { faultKey, freshErrors } from "../other-edition.ts";
import { pendingChanges, votedWith } from "../proposals.ts";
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
      const isRival = keys.has(changeKey(cids)) && !cids.some((cid) => votedWith(edition, site.cids).has(cid));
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

function sharedBit(a: FieldChange, b: FieldChange): number | undefined {
  if (a.after?.start == null || b.after?.start == null || JSON.stringify(a.parameters) !== JSON.stringify(b.parameters))
    return undefined;
  const start = Math.max(a.after.start, b.after.start);
  return start < Math.min(a.after.start + (a.after.width ?? 1), b.after.start + (b.after.width ?? 1))
    ? start
    : undefined;
}

function sameBits(edition: Edition, id: string, a: Cids, b: Cids): Finding[] {
  const claims = (change: Cids): FieldChange[] =>
    fieldChanges(id, edition, edition.switchedChange(change, true), () => false).filter(
      ({ change: kind }) => kind === "added" || kind === "recoded",
    );
  const theirs = claims(b);
  const clashes = claims(a).flatMap((ours) =>
    theirs.flatMap((other) => {
      const bit = sharedBit(ours, other);
      if (bit === undefined) return [];
      const message = `${cidsText(a)} (${ours.name}) and ${cidsText(b)} (${other.name}) both claim B${bit} of "${id}".`;
      return errorAt(
        RULE,
        message,
        sitesOf(edition.project, b).find(({ kind }) => kind === "call"),
        [...a, ...b],
      );
    }),
  );
  return clashes.slice(0, 1);
}

/** Each two proposals that change one definition and are not voted on together. */
function pairFaults({ edition, draft }: Subject, pending: readonly Cids[]): Finding[] {
  const byDefinition = new Map<string, Cids[]>();
  for (const change of pending) for (const id of effectOf(edition, change).ids) addTo(byDefinition, id, change);
  const tried = new Set<string>();
  const failures = (changes: Cids[]): { edition: Edition; findings: Finding[] } => {
    const other = changes.reduce((base, change) => base.switchedChange(change, true), edition);
    const ids = changes.flatMap((change) => effectOf(edition, change).ids);
    return { edition: other, findings: [...other.definitions.findings, ...refusedExamples(other, ids)] };
  };
  return [...byDefinition].flatMap(([id, changes]) =>
    changes.flatMap((a, index) =>
      changes.slice(index + 1).flatMap((b) => {
        if (b.some((cid) => votedWith(edition, a).has(cid))) return [];
        const isNew = tried.size < tried.add(`${changeKey(a)} ${changeKey(b)}`).size;
        const together = isNew
          ? freshErrors(failures([a, b]), [draft, failures([a]), failures([b])], [...a, ...b])
          : [];
        return [...sameBits(edition, id, a, b), ...together.map((found) => ({ ...found, rule: RULE }))];
      }),
    ),
  );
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
    return [...buriedProposals(subject, pending), ...pairFaults(subject, pending), ...unionFaults(subject, pending)];
  },
};
