import type { Block, Cids, ListItem, Moved, Reference, Revision, TableRow } from "../document/nodes.ts";
import { type TreeNode, walk } from "../document/walk.ts";
import { sortedUnique } from "../support/natural-order.ts";

/** A node that can be tracked as a whole. */
export type Whole = Block | ListItem | TableRow;

/** What the differ is told, so that each tracked change can name its CIDs. */
export interface Causes {
  /** The CIDs of the changes that are on in one edition only. */
  readonly switched: ReadonlySet<string>;
  /** Why a heading, table, figure or equation has another number or title. */
  target(id: string, part: Reference["part"]): Cids;
  /** For a difference that nothing nearer explains. */
  otherwise(): Cids;
}

export function causedBy(cids: Cids): Causes {
  return { switched: new Set(cids), target: () => [], otherwise: () => cids };
}

export function switchedAmong(cids: Cids | undefined, { switched }: Causes): Cids {
  return cids?.filter((cid) => switched.has(cid)) ?? [];
}

/** The outermost move that has the node in one place in the old edition, and in another in the new. */
export function switchedMove({ moved }: { moved?: readonly Moved[] }, causes: Causes): Moved | undefined {
  return moved?.find(({ cids }) => switchedAmong(cids, causes).length > 0);
}

/** The switched CIDs of the markers and tags in these nodes. */
export function causesIn(nodes: readonly TreeNode[], causes: Causes): Cids {
  const found: Cids[] = [];
  walk(nodes, (node) => {
    if (node.type === "tag") found.push(node.cids);
    else if ("origin" in node && node.origin) found.push(node.origin);
  });
  return sortedUnique(switchedAmong(found.flat(), causes));
}

export function orElse(cids: Cids, other: () => Cids): Cids {
  return cids.length > 0 ? cids : other();
}

/** The same causes, with a nearer explanation to try first. */
export function preferring(causes: Causes, nearer: () => Cids): Causes {
  let known: Cids | undefined;
  return { ...causes, otherwise: () => (known ??= orElse(nearer(), causes.otherwise)) };
}

function causeOfWhole(node: Whole, causes: Causes): Cids {
  return orElse(switchedAmong(node.origin, causes), () => orElse(causesIn([node], causes), causes.otherwise));
}

/** The old nodes deleted and the new ones inserted. One that shows no cause has that of what takes its place. */
export function replaced<Node extends Whole>(before: readonly Node[], after: readonly Node[], causes: Causes): Node[] {
  const track = (nodes: readonly Node[], kind: Revision["kind"], others: readonly Node[]): Node[] => {
    const nearer = preferring(causes, () => causesIn(others, causes));
    return nodes.map((node) => ({ ...node, tracked: { kind, cids: causeOfWhole(node, nearer) } }));
  };
  return [...track(before, "del", after), ...track(after, "ins", before)];
}
