// A move becomes a deletion at its origin and an insertion at its destination that hold the same nodes. Whatever
// another change does to the text therefore holds in both places.
import { changeKey } from "../../document/changes.ts";
import { errorAt, type Finding } from "../../document/findings.ts";
import type { BlockChange, InlineChange, Marker, SourceBlock } from "../../document/source-nodes.ts";
import { markersOf, type SourceNode } from "../../document/walk-source.ts";
import { memoize } from "../../support/memoize.ts";
import { faultOf, levelShift } from "./faults.ts";
import { type Destination, findMoves, type Move } from "./find.ts";
import { isWrapper, leavesOf, type MovableFile } from "./flow.ts";
import { type MoveScope, membersOf } from "./units.ts";

/** What lies inside another move's text is moved first, and so goes along with it or stays out of it. */
const ORDER: readonly MoveScope[] = ["sentence", "row", "item", "block"];

type Wrapper = InlineChange | BlockChange;

const isChange = (marker: Marker): marker is Wrapper => "children" in marker;

/** A change holds nodes of its own level, which the types cannot say for both levels at once. */
const wrapping = (type: Wrapper["type"], marker: Marker, children: SourceNode[]): Wrapper =>
  ({ ...marker, type, children }) as Wrapper;

const isOwnDeletion = (marker: Marker, move: Move): boolean =>
  marker.move === undefined && marker.kind === "del" && changeKey(marker.cids) === changeKey(move.marker.cids);

/** Whether the move's own change deletes the place that the text comes from, rather than a part of the text. */
function vacates(marker: Marker, move: Move): boolean {
  if (!isOwnDeletion(marker, move)) return false;
  if (move.origin.outside.includes(marker)) return true;
  const inside = new Set(isChange(marker) ? leavesOf([marker]) : []);
  const isDeleted = (node: SourceNode): boolean =>
    inside.has(node) || markersOf(node).some((own) => isOwnDeletion(own, move));
  return move.taken.every(isDeleted) || [...inside].some((leaf) => !move.taken.includes(leaf));
}

/** The markers around moved text go along, but for those that the destination has too, and those that it leaves. */
export function goesAlong(marker: Marker, move: Move): boolean {
  const isOrigin = marker.move !== undefined && marker.move === move.marker.move;
  return !isOrigin && !vacates(marker, move) && !move.around.includes(marker);
}

const originMarker = ({ marker: { cids, at, move } }: Move): Marker => ({ kind: "del", cids, at, move });

/** Wraps the moved nodes of a list in deletions, in place, and returns them for the destination. */
function cutOut(list: SourceNode[], move: Move, taken: ReadonlySet<SourceNode>): SourceNode[] {
  const moved: SourceNode[] = [];
  let deleted: SourceNode[] | undefined;
  for (const node of list.splice(0)) {
    const leaves = leavesOf([node]);
    const count = leaves.filter((leaf) => taken.has(leaf)).length;
    if (count > 0 && count === leaves.length && (!isWrapper(node) || goesAlong(node, move))) {
      if (!deleted) {
        deleted = [];
        list.push(wrapping(move.scope === "block" ? "blockChange" : "change", originMarker(move), deleted));
      }
      deleted.push(node);
      moved.push(node);
      continue;
    }
    deleted = undefined;
    list.push(node);
    if (count === 0 || !isWrapper(node)) continue;
    const inner = cutOut(node.children, move, taken);
    for (const part of goesAlong(node, move) ? [wrapping(node.type, node, inner)] : inner) moved.push(part);
  }
  return moved;
}

function moveText(move: Move, destination: Wrapper): void {
  const { parent, outside } = move.origin;
  const lists = parent?.type === "paragraph" ? [parent.children] : move.places.map(({ file }) => file.blocks);
  const taken = new Set(move.taken);
  const moved = lists.flatMap((list) => cutOut(list, move, taken));
  const children = outside
    .filter((marker) => goesAlong(marker, move))
    .reduceRight((inner, marker) => [wrapping(destination.type, marker, inner)], moved);
  Object.assign(destination, { children });
}

function replaceMember({ parent, node }: Destination, members: readonly SourceNode[]): void {
  const list = membersOf(parent);
  if (list.includes(node)) list.splice(list.indexOf(node), 1, ...members);
}

function moveMembers(move: Move): void {
  const header = "header" in move.node ? move.node.header : undefined;
  const copies = move.taken.map((member) => {
    const own = markersOf(member);
    const along = [...move.origin.outside, ...own].filter((marker) => goesAlong(marker, move));
    Object.assign(member, { markers: [...own, originMarker(move)] });
    const markers = [...markersOf(move.node), ...along];
    return { ...member, ...(member.type === "tableRow" && { header }), markers };
  });
  replaceMember(move, copies);
}

function shifted(blocks: readonly SourceBlock[], levels: number): SourceBlock[] {
  return blocks.map((block) => {
    if (block.type === "heading") return { ...block, depth: block.depth + levels };
    return block.type === "blockChange" ? { ...block, children: shifted(block.children, levels) } : block;
  });
}

/** Moves of the same text get one key, by which an edition that would print it twice is found. */
function assignKeys(moves: readonly Move[]): void {
  const keys = new Map<SourceNode | undefined, Map<number, string>>();
  const used = new Set<string>();
  for (const { marker, quote, taken } of moves) {
    const ofStart = memoize(keys, taken[0], () => new Map<number, string>());
    marker.move = memoize(ofStart, taken.length, () => {
      let key = `${changeKey(marker.cids)} ${quote.first}`;
      while (used.has(key)) key += "'";
      used.add(key);
      return key;
    });
  }
}

/** What is left of a move that cannot be made prints nothing. */
function abandon(destination: Destination): void {
  destination.marker.move = "";
  replaceMember(destination, []);
}

/** Resolves the moves of a project's clause files, in place. `changed` are the files whose trees it has altered. */
export function resolveMoves(
  files: readonly MovableFile[],
  holdsMoves?: (file: MovableFile) => boolean,
): { changed: Set<MovableFile>; findings: Finding[] } {
  const { moves, failed, findings } = findMoves(files, holdsMoves);
  assignKeys(moves);
  failed.forEach(abandon);
  moves.sort((a, b) => ORDER.indexOf(a.scope) - ORDER.indexOf(b.scope) || a.taken.length - b.taken.length);
  for (const move of moves) {
    const { node, marker } = move;
    const fault = faultOf(move);
    marker.movedFrom = move.origin.first.file.file;
    if (fault) {
      findings.push(errorAt("move", fault, marker.at, marker.cids));
      abandon(move);
    } else if (node.type === "change" || node.type === "blockChange") moveText(move, node);
    else moveMembers(move);
  }
  for (const move of moves) {
    if (move.node.type === "blockChange" && levelShift(move) !== 0)
      move.node.children = shifted(move.node.children, levelShift(move));
  }
  const changed = new Set(moves.flatMap(({ block, places }) => [block.file, ...places.map(({ file }) => file)]));
  return { changed, findings };
}
