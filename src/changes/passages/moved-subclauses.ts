// A subclause that moves is not shown whole. It is compared where it stood, and its move is a passage of its own.
import type { Block, Heading, Revision } from "../../document/nodes.ts";
import type { BlockChange, SourceBlock } from "../../document/source-nodes.ts";
import { markerStands, markersIn } from "../../document/walk-source.ts";
import type { Draft, Edition, Target } from "../../edition/model.ts";
import { leavesOf } from "../../project/moves/flow.ts";
import { analysisOf } from "../analysis.ts";
import type { Comparison } from "../comparison.ts";
import type { NewPlace, Passage } from "./cut.ts";

interface MovedSubclauses {
  readonly destination: BlockChange;
  /** Towards the start of the draft. */
  readonly upwards: boolean;
}

/** The moves in these blocks that take a subclause from its origin, and that only the new edition makes. */
export function movedSubclauses(blocks: readonly SourceBlock[], { before, after }: Comparison): MovedSubclauses[] {
  const moves = markersIn(blocks).filter(({ marker, node }) => marker.move && node.type === "blockChange");
  const standing = ({ selection }: Edition): typeof moves =>
    moves.filter(({ marker, around }) => [...around, marker].every((one) => markerStands(one, selection.isOn)));
  const [old, now] = [standing(before), standing(after)];
  return now.flatMap((found) => {
    const { node, marker } = found;
    if (node.type !== "blockChange" || !marker.quote || leavesOf(node.children)[0]?.type !== "heading") return [];
    const [origin, ...others] = old.filter((one) => one.marker.move === marker.move);
    if (!origin || [origin, ...others].some((one) => one.marker.quote)) return [];
    return { destination: node, upwards: moves.indexOf(found) < moves.indexOf(origin) };
  });
}

/** The blocks as if these moves were not there. */
export function unmoved(blocks: readonly SourceBlock[], moves: readonly MovedSubclauses[]): readonly SourceBlock[] {
  if (moves.length === 0) return blocks;
  return blocks.flatMap((block) => {
    if (block.type !== "blockChange") return block;
    const children = [...unmoved(block.children, moves)];
    if (!moves.some(({ destination }) => destination.move === block.move)) return { ...block, children };
    return block.quote ? [] : children;
  });
}

/** Named by a clause that does not move itself, where there is one. */
function newPlace(target: Target, upwards: boolean, { targets }: Draft, stays: (id: string) => boolean): NewPlace {
  const siblings = [...targets.values()].filter(({ kind, clause }) => kind === "clause" && clause === target.clause);
  const index = siblings.indexOf(target);
  const [previous, next] = [siblings[index - 1], siblings.slice(index + 1).find(({ id }) => stays(id))];
  if (next && (upwards || !previous)) return { relation: "before", id: next.id };
  return previous ? { relation: "after", id: previous.id } : { relation: "into", id: target.clause };
}

/** The heading at both its places, with the heading that it comes to stand beside. */
function outlineOfMove(heading: Heading, beside: Heading | undefined, place: NewPlace, move: MovedSubclauses): Block[] {
  const { cids } = move.destination;
  const side = (kind: Revision["kind"]): Block => ({
    ...heading,
    tracked: { kind, cids, move: `clause ${heading.id}` },
  });
  const others = beside ? [beside] : [];
  const arrived = place.relation === "before" ? [side("ins"), ...others] : [...others, side("ins")];
  return move.upwards ? [...arrived, side("del")] : [side("del"), ...arrived];
}

/** One for each of the highest headings that move. `numbers` gives the numbers that they are shown with. */
export function movePassages(moves: readonly MovedSubclauses[], { after }: Comparison, numbers: Draft): Passage[] {
  const idsOf = ({ destination }: MovedSubclauses): string[] =>
    leavesOf(destination.children).flatMap((node) => (node.type === "heading" && node.id) || []);
  const moving = new Set(moves.flatMap(idsOf));
  const headingOf = (id = ""): Heading | undefined => {
    const [typed, shown] = [analysisOf(after).outline().headings.get(id), numbers.targets.get(id)];
    if (!typed || !shown) return undefined;
    const children = shown.title.filter(({ type }) => type !== "tag");
    return { type: "heading", depth: typed.heading.depth, id, number: shown.number, children };
  };
  return moves.flatMap((move) => {
    const [draft, ids] = [analysisOf(after).numbers(), idsOf(move)];
    return ids.flatMap((id) => {
      const [target, heading] = [draft.targets.get(id), headingOf(id)];
      if (!target || !heading || ids.some((other) => other === target.clause)) return [];
      const movesTo = newPlace(target, move.upwards, draft, (other) => !moving.has(other));
      const blocks = outlineOfMove(heading, headingOf(movesTo.id), movesTo, move);
      return { clause: id, cids: move.destination.cids, blocks, follows: undefined, headsKeptText: false, movesTo };
    });
  });
}
