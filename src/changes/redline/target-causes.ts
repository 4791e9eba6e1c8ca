// Why a heading, table, figure or equation has another number or title in the new draft.

import { type Causes, causedBy, causesIn, orElse, switchedAmong, switchedMove } from "../../diff/causes.ts";
import type { Cids } from "../../document/nodes.ts";
import { type TreeNode, walk } from "../../document/walk.ts";
import type { Draft, Target } from "../../edition/model.ts";
import { pinsOf } from "../../edition/targets.ts";
import { memoize } from "../../support/memoize.ts";
import { sortedUnique } from "../../support/natural-order.ts";

/** A number late in a long series is moved by every insertion before it; the nearest are named. */
const MOST_NAMED = 5;

/** `27.3.11` is the 11th of `27.3`, and `27-28` the 28th of `27`. */
function split(number: string): { parent: string; count: string } {
  const [, parent = "", count = ""] = /^(?:(.*)[^\da-z])?([\da-z]*)$/i.exec(number) ?? [];
  return { parent, count };
}

function nodesById({ document }: Draft): Map<string, TreeNode> {
  const nodes = new Map<string, TreeNode>();
  walk(document.children, (node) => {
    if ("id" in node && node.id !== undefined) nodes.set(node.id, node);
    return node.type !== "paragraph" && node.type !== "table";
  });
  return nodes;
}

const pinsIn = ({ edition }: Draft): Map<string, string> => pinsOf(edition.project.config, edition.selection.draft);

/** For each target of the draft: the CIDs that add to its series, before it, what the other draft lacks there. */
function shifts(draft: Draft, other: Draft, causes: Causes): Map<string, Cids> {
  const [nodes, pins] = [nodesById(draft), pinsIn(draft)];
  const bySeries = new Map<string, Cids>();
  const byTarget = new Map<string, Cids>();
  for (const { id, kind, number, title, clause } of draft.targets.values()) {
    const series = `${kind} ${split(number).parent}`;
    if (pins.has(id)) bySeries.delete(series);
    const earlier = bySeries.get(series) ?? [];
    const [node, counterpart] = [nodes.get(id), other.targets.get(id)];
    const stays = counterpart !== undefined && (kind !== "clause" || counterpart.clause === clause);
    const marked = switchedAmong(node && "origin" in node ? node.origin : undefined, causes);
    const move = node && node.type !== "tableCell" ? switchedMove(node, causes) : undefined;
    const own = move?.cids ?? (stays ? [] : orElse(marked, () => causesIn(title, causes)));
    byTarget.set(id, [...earlier, ...own]);
    if (own.length > 0) bySeries.set(series, [...new Set([...earlier, ...own])].slice(-MOST_NAMED));
  }
  return byTarget;
}

export function targetCauses(before: Draft, after: Draft, switched: Cids): Causes["target"] {
  const causes = causedBy(switched);
  const [removed, added] = [shifts(before, after, causes), shifts(after, before, causes)];
  const clauses = new Map<string, Target>();
  for (const target of after.targets.values()) if (target.kind === "clause") clauses.set(target.number, target);
  const pins = pinsIn(after);
  const known = new Map<string, Cids>();

  function renumbering(id: string): Cids {
    const [old, now] = [before.targets.get(id), after.targets.get(id)];
    if (!old || !now || old.number === now.number || pins.has(id)) return [];
    const [was, is] = [split(old.number), split(now.number)];
    const parent = was.parent === is.parent || is.parent === "" ? undefined : clauses.get(is.parent);
    const inherited = parent ? memoize(known, parent.id, () => renumbering(parent.id)) : [];
    const own = was.count === is.count ? [] : [...(removed.get(id) ?? []), ...(added.get(id) ?? [])];
    return sortedUnique([...inherited, ...own]);
  }

  return (id, part) => {
    if (part === "number") return memoize(known, id, () => renumbering(id));
    return causesIn(
      [before, after].flatMap(({ targets }) => targets.get(id)?.title ?? []),
      causes,
    );
  };
}
