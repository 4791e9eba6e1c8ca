// Pieces that have moved together take one marker.
import type { Range } from "../../../document/range.ts";
import { type Matches, type Moved, subclauseEnd } from "./matching.ts";
import type { Piece } from "./sequences.ts";

export interface Member extends Moved {
  /** The piece in the edited text, with the new text that follows it in a subclause that has moved. */
  readonly typed: Range;
}

export type Run = readonly [Member, ...Member[]];

const levelsDown = ({ from, to }: Moved): number => (to.piece.depth ?? 0) - (from.piece.depth ?? 0);

/** By how many levels the headings of a run have gone down. */
export const runShift = ([first]: Run): number => levelsDown(first);

const subclauseEnds = (run: readonly Moved[], side: keyof Moved, version: "old" | "now"): number =>
  Math.max(...run.map(({ [side]: { sequence, index } }) => subclauseEnd(sequence[version], index)));

function continues(run: Run, next: Moved, isMatched: (piece: Piece) => boolean): boolean {
  const last = run.at(-1) ?? run[0];
  if (next.from.sequence !== last.from.sequence || next.to.sequence !== last.to.sequence) return false;
  if (next.from.index <= last.from.index || (next.from.piece.depth !== undefined && levelsDown(next) !== runShift(run)))
    return false;
  if (next.from.index === last.from.index + 1 && next.to.index === last.to.index + 1) return true;
  const between = next.to.sequence.now.slice(last.to.index + 1, next.to.index);
  return next.from.index < subclauseEnds(run, "from", "old") && !between.some(isMatched);
}

/** A comment is no piece, and goes with the one before it. */
function withComments(member: Member, next: Member | undefined): Member {
  const { start, end } = member.typed;
  const gap = member.to.sequence.versions.now.slice(end, next?.typed.start ?? end);
  return gap.includes("-->")
    ? { ...member, typed: { start, end: end + gap.lastIndexOf("-->") + "-->".length } }
    : member;
}

export function runsIn({ moved, matched }: Matches): Run[] {
  const isMatched = (piece: Piece): boolean => matched.has(piece);
  const runs: [Member, ...Member[]][] = [];
  for (const next of moved) {
    const last = runs.at(-1);
    const before = last && continues(last, next, isMatched) ? last : undefined;
    const following = next.to.sequence.now.slice(
      next.to.index + 1,
      subclauseEnds([...(before ?? []), next], "to", "now"),
    );
    const stop = following.findIndex(isMatched);
    const { end } = following.slice(0, stop < 0 ? undefined : stop).at(-1) ?? next.to.piece;
    const member = { ...next, typed: { start: next.to.piece.start, end } };
    if (before) before.push(member);
    else runs.push([member]);
  }
  return runs.map(([first, ...others]) => {
    const extended = (member: Member, index: number): Member => withComments(member, others[index]);
    return [extended(first, 0), ...others.map((member, index) => extended(member, index + 1))];
  });
}
