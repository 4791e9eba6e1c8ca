// What a move takes, as ranges of the sources.
import { type Range, rangeOf, spanOf } from "../../../document/range.ts";
import type { Marker } from "../../../document/source-nodes.ts";
import type { SourceNode } from "../../../document/walk-source.ts";
import type { Move } from "../../../project/moves/find.ts";
import { isWrapper, leavesOf } from "../../../project/moves/flow.ts";
import { goesAlong } from "../../../project/moves/resolve.ts";

/** Neighbours that move together. */
export interface Stretch extends Range {
  readonly file: string;
  /** The markers around it that must be written again at the destination, outermost first. */
  readonly around: readonly Marker[];
}

function stretchesIn(nodes: readonly SourceNode[], file: string, around: readonly Marker[], move: Move): Stretch[] {
  const taken = new Set(move.taken);
  const stretches: Stretch[] = [];
  let whole: Range[] = [];
  const close = (): void => {
    const range = spanOf(whole);
    if (range) stretches.push({ ...range, file, around });
    whole = [];
  };
  for (const node of nodes) {
    const leaves = leavesOf([node]);
    if (leaves.every((leaf) => taken.has(leaf)) && (!isWrapper(node) || goesAlong(node, move))) {
      if (leaves.length > 0) whole.push(rangeOf(node));
      continue;
    }
    close();
    if (isWrapper(node))
      stretches.push(...stretchesIn(node.children, file, goesAlong(node, move) ? [...around, node] : around, move));
  }
  close();
  return stretches;
}

/** Items and rows are one stretch each, as each carries its own markers. */
export function stretchesOf(move: Move): Stretch[] {
  const { parent, outside, first } = move.origin;
  const { file } = first.file;
  const around = outside.filter((marker) => goesAlong(marker, move));
  if (move.scope === "block")
    return move.places.flatMap((place) => stretchesIn(place.file.blocks, place.file.file, around, move));
  if (parent?.type === "paragraph") return stretchesIn(parent.children, file, around, move);
  return move.taken.map((member) => ({ ...rangeOf(member), file, around }));
}
