// Moved text is never paired where it stands, so a redline first has it deleted and inserted. This makes a move of that.

import type { Block, Inline, Moved, Revision, Table, TableRow } from "../document/nodes.ts";
import { linesIn, plainText, revisionOf, type TreeNode, walk } from "../document/walk.ts";
import { memoize } from "../support/memoize.ts";
import { type Causes, switchedMove, type Whole } from "./causes.ts";
import { redlineWords, withMovesTracked } from "./inlines.ts";
import { type Pairing, pairUp } from "./pairing.ts";
import { shapeOf, signature } from "./signature.ts";

type Tracked = Extract<Inline, { type: "tracked" }>;
type Movable = Whole | Tracked;
type Sides<Node> = Record<Revision["kind"], Node[]>;

const isFootnote = (node: TreeNode): boolean => node.type === "footnote";

const STRUCTURE = new Set<TreeNode["type"]>([
  "paragraph",
  "list",
  "listItem",
  "table",
  "tableRow",
  "tableCell",
  "figure",
  "math",
  "blockquote",
  "thematicBreak",
]);

function only(kind: Revision["kind"], line: readonly Inline[]): Inline[] {
  return line.flatMap((node) => {
    if (node.type === "tracked") return node.kind === kind ? node : [];
    return "children" in node && node.type !== "footnote" ? { ...node, children: only(kind, node.children) } : node;
  });
}

/** As in Word, words that moved text loses are deleted at its origin, and new ones are inserted at its destination. */
function trackEdits(old: Inline[], now: Inline[], causes: Causes): void {
  const edited = redlineWords([...old], [...now], causes, (_, after) => [...after]);
  old.splice(0, old.length, ...only("del", edited));
  now.splice(0, now.length, ...only("ins", edited));
}

/** All but the words. A moved heading may change its level. */
function skeletonOf(root: Movable): string {
  const parts: string[] = [];
  walk([root], (node) => {
    if (isFootnote(node) || node.type === "code") parts.push(signature([node]));
    else if (node.type === "bitFigure") parts.push(`${shapeOf(node)} ${node.boxes.length}`);
    else if (node.type === "heading") parts.push(node.type);
    else if (STRUCTURE.has(node.type)) parts.push(shapeOf(node));
    return !isFootnote(node);
  });
  return parts.join("\0");
}

/** Both are the redline's own copies, and are changed in place. What they hold is still shared with the drafts. */
function follow(old: Movable, now: Movable, { key, cids }: Moved, causes: Causes): void {
  if (skeletonOf(old) !== skeletonOf(now)) return;
  for (const node of [old, now]) Object.assign(node, structuredClone(node));
  const linesOf = (node: Movable): Inline[][] =>
    node.type === "tracked" ? [node.children] : linesIn([node], isFootnote);
  const lines = linesOf(now);
  for (const [index, line] of linesOf(old).entries()) trackEdits(line, lines[index] ?? [], causes);
  for (const node of [old, now]) Object.assign(revisionOf(node) ?? {}, { cids, move: key });
}

const pairing: Pairing<Movable> = {
  nodes: (node) => [node.type === "tracked" ? { type: "paragraph", children: node.children } : node],
  name: (node) => ("id" in node ? node.id : undefined),
  shape: (node) => node.type,
};

/** The same node without this move, so that what is compared within the moved text does not count as moved again. */
function forget(node: Movable, { key, cids }: Moved): void {
  const isOwn = (cid: string): boolean => cids.includes(cid);
  node.moved = node.moved?.filter((move) => move.key !== key);
  node.origin = node.origin?.filter((cid) => !isOwn(cid));
  if (node.type === "tracked") node.children = node.children.map((child) => ({ ...child, moved: node.moved }));
}

function followAll({ del, ins }: Sides<Movable>, move: Moved, outer: Causes): void {
  const others = new Set([...outer.switched].filter((cid) => !move.cids.includes(cid)));
  const causes = { ...outer, switched: others, otherwise: () => move.cids };
  for (const node of [...del, ...ins]) forget(node, move);
  const [[old], [now]] = [del, ins];
  const isSingle =
    old && now && del.length + ins.length === 2 && !switchedMove(old, outer) && !switchedMove(now, outer);
  if (isSingle) follow(old, now, move, causes);
  else
    for (const step of pairUp(del, ins, pairing, { ...causes, switched: outer.switched }))
      if (step.paired) follow(step.before, step.after, move, causes);
}

/** A paragraph or list that comes or goes whole can still hold text that only moves. */
function trackMovesInside(node: Whole, causes: Causes): void {
  const { tracked } = node;
  if (!tracked || tracked.move || switchedMove(node, causes)) return;
  if (node.type === "paragraph") node.children = withMovesTracked(node.children, tracked.kind, causes);
  else if (node.type === "list")
    node.children = node.children.map((item) =>
      switchedMove(item, causes) && !item.tracked ? { ...item, tracked: { ...tracked } } : item,
    );
}

function pendingMoves(redline: readonly Block[], causes: Causes): Map<string, Sides<Movable> & { move: Moved }> {
  const pending = new Map<string, Sides<Movable> & { move: Moved }>();
  walk(redline, (node) => {
    if (node.type === "tableCell" || !(node.type === "tracked" || "tracked" in node)) return;
    const revision = revisionOf(node);
    const move = switchedMove(node, causes);
    if (node.type !== "tracked") trackMovesInside(node, causes);
    if (move && revision && !revision.move)
      memoize(pending, move.key, () => ({ move, del: [], ins: [] }))[revision.kind].push(node);
  });
  return pending;
}

/** The rows of a definition have no markers. One has moved if it is deleted and inserted, with a kept row between. */
function followRows({ id, children: rows }: Table, causes: Causes): void {
  const nameIf = (kind: Revision["kind"], row: TableRow): string | undefined =>
    row.tracked?.kind === kind && !switchedMove(row, causes) ? (row.key ?? plainText(row.children)) : undefined;
  const inserted = new Map(rows.map((row, index) => [nameIf("ins", row), index]));
  for (const [from, old] of rows.entries()) {
    const name = nameIf("del", old);
    const to = name ? inserted.get(name) : undefined;
    const now = to === undefined ? undefined : rows[to];
    if (to === undefined || !now?.tracked || now.tracked.move) continue;
    const { cids } = now.tracked;
    if (rows.slice(Math.min(from, to), Math.max(from, to)).some((row) => !row.tracked))
      follow(old, now, { key: `${id} ${from}`, cids }, { ...causes, otherwise: () => cids });
  }
}

/** Changes the redline in place. Text that shows at only one of its places stays deleted or inserted. */
export function trackMoves(redline: readonly Block[], causes: Causes): void {
  walk(redline, (node) => {
    if (node.type === "table" && node.id !== undefined && !node.tracked) followRows(node, causes);
    return node.type === "figure";
  });
  // Each round follows the outermost moves, and so lays open those inside them.
  for (let pending = pendingMoves(redline, causes); pending.size > 0; pending = pendingMoves(redline, causes)) {
    const all = [...pending.values()];
    const complete = all.filter(({ del, ins }) => del.length > 0 && ins.length > 0);
    for (const sides of complete) followAll(sides, sides.move, causes);
    if (complete.length === 0)
      for (const { del, ins, move } of all) for (const node of [...del, ...ins]) forget(node, move);
  }
}
