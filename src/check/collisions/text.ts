import { changeKey, cidsText } from "../../document/changes.ts";
import { errorAt, type Finding } from "../../document/findings.ts";
import type { Cids } from "../../document/nodes.ts";
import type { Marker } from "../../document/source-nodes.ts";
import { walkSource } from "../../document/walk-source.ts";
import { compose } from "../../edition/compose.ts";
import type { Project } from "../../project/model.ts";
import { areRivals } from "../../project/rivals.ts";
import { addTo, uniqueBy } from "../../support/collections.ts";
import { freshErrors } from "../other-edition.ts";
import { votedTogether } from "../proposals.ts";
import type { Subject } from "../rule.ts";

/** A proposal inside text that another change deletes. */
export function buriedProposals({ project, edition, nestings }: Subject, pending: readonly Cids[]): Finding[] {
  const keys = new Set(pending.map(changeKey));
  const competes = (outer: Cids, inner: Cids): boolean =>
    keys.has(changeKey(outer)) &&
    changeKey(outer) !== changeKey(inner) &&
    !areRivals(outer, inner) &&
    !votedTogether(project, outer, inner);
  return nestings().flatMap(({ cids, at, by: [outer, move], how }) => {
    if (!outer || move || how !== "in-deletion" || !keys.has(changeKey(cids))) return [];
    if (!edition.selection.isOn(outer) && !competes(outer, cids)) return [];
    return errorAt("collision", `${cidsText(cids)} changes what ${cidsText(outer)} takes out.`, at, [
      ...cids,
      ...outer,
    ]);
  });
}

type ChangesById = Map<string, Cids[]>;

/** For each id, the proposals that cite it, delete it and insert it. */
function dealings({ clauses }: Project, pending: readonly Cids[]): Record<"cite" | Marker["kind"], ChangesById> {
  const keys = new Set(pending.map(changeKey));
  const [cite, del, ins]: [ChangesById, ChangesById, ChangesById] = [new Map(), new Map(), new Map()];
  for (const { blocks } of clauses) {
    walkSource(blocks, (node, around) => {
      const id = "id" in node ? node.id : undefined;
      const marker = around.findLast(({ cids }) => keys.has(changeKey(cids)));
      if (id === undefined || !marker) return;
      if (node.type !== "ref") addTo(marker.kind === "ins" ? ins : del, id, marker.cids);
      else if (marker.kind === "ins") addTo(cite, id, marker.cids);
    });
  }
  return { cite, del, ins };
}

/**
 * One proposal cites what a second deletes, and a third puts it back. That is the one clash of two in the text which
 * does not show with all proposals on.
 */
export function maskedCollisions({ project, edition, draft }: Subject, pending: readonly Cids[]): Finding[] {
  const { cite, del, ins } = dealings(project, pending);
  const pairs = [...ins].flatMap(([id, inserters]) => {
    const restoring = new Set(inserters.map(changeKey));
    const deleters = (del.get(id) ?? []).filter((change) => !restoring.has(changeKey(change)));
    const lasting = deleters.filter((change) => !inserters.some((other) => votedTogether(project, change, other)));
    return lasting.flatMap((deleter) =>
      (cite.get(id) ?? []).flatMap((citer) => (areRivals(citer, deleter) ? [] : [[...citer, ...deleter]])),
    );
  });
  return uniqueBy(pairs, changeKey).flatMap((cids) =>
    freshErrors(compose(edition.switched(cids, true)), [draft], cids)
      .filter(({ rule }) => rule === "broken-reference")
      .map((found) => ({ ...found, rule: "collision" })),
  );
}
