// Splices that wait for their turn, while those of other changes are made and marked.
import { cidsText } from "../../document/changes.ts";
import type { Cids } from "../../document/nodes.ts";
import { sliceOf } from "../../document/range.ts";
import type { FileSplice, Placement } from "../place/placement.ts";
import { isEmpty, overlaps } from "../text.ts";
import type { Cling, offsetsThrough } from "./offsets.ts";

/** A placement with its change. They are in the order of the Word file. */
export interface Proposal extends Placement {
  readonly cids: Cids;
}

/** A splice as it follows the changes before its own. */
export interface Pending {
  readonly proposal: Proposal;
  readonly text: string;
  readonly removed: string;
  readonly order: number;
  start: number;
  end: number;
  cling: Cling;
}

export const meeting = (cids: Cids): string => `It meets another edit of this file, under ${cidsText(cids)}.`;

/** The same edit in a table and in its figure is one splice. So are removals of one change that overlap. */
export function pendingIn(
  splices: readonly [FileSplice, Proposal, number][],
  text: string,
  clashes: Map<Proposal, string>,
): Pending[] {
  const pending: Pending[] = [];
  for (const [{ start, end, text: typed }, proposal, order] of splices.toSorted(
    ([a], [b]) => a.start - b.start || a.end - b.end,
  )) {
    const splice = { start, end, text: typed };
    const near = pending.findLast((other) => overlaps(other, splice)) ?? pending.at(-1);
    const isOwn = near?.proposal.cids === proposal.cids;
    const isTwin =
      near && isOwn && near.proposal !== proposal && near.start === start && near.end === end && near.text === typed;
    const isCompatible = near && (near.proposal === proposal || (isOwn && near.text + typed === ""));
    if (near && overlaps(near, splice) && !isTwin && !isCompatible) clashes.set(proposal, meeting(near.proposal.cids));
    pending.push({
      ...splice,
      ...(isTwin && { end: start, text: "" }),
      proposal,
      order,
      removed: isTwin ? "" : sliceOf(text, splice),
      cling: "after",
    });
  }
  return pending;
}

/** Moves a splice past those that have just been made. */
export function shift(splice: Pending, made: readonly Pending[]): void {
  const precedes = (other: Pending): boolean =>
    other.end < splice.start ||
    (other.end === splice.start && (!isEmpty(other) || !isEmpty(splice) || other.order < splice.order));
  const before = made.filter(precedes);
  const growth = before.reduce((sum, { start, end, text }) => sum + text.length - (end - start), 0);
  if (made.some((other) => other.start === splice.end && !precedes(other))) splice.cling = "before";
  splice.start += growth;
  splice.end += growth;
}

/** False if the markers have come between the characters that the splice replaces. */
export function follow(splice: Pending, through: ReturnType<typeof offsetsThrough>, marked: string): boolean {
  const { length } = splice.removed;
  const starts =
    length === 0
      ? [through(splice.start, splice.cling)]
      : [through(splice.start, "after"), through(splice.end, "before") - length];
  const start = starts.find((offset) => marked.startsWith(splice.removed, offset));
  splice.start = start ?? starts[0] ?? 0;
  splice.end = splice.start + length;
  return start !== undefined;
}
