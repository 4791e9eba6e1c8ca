// Puts moved text back on its original lines, with the edits that it has had.
import { matchAt } from "../../../document/dialect/syntax.ts";
import { covers, type Range, sliceOf } from "../../../document/range.ts";
import { withHeadingsShifted } from "../../markers/markdown/headings.ts";
import { ITEM_LABEL, indentOf, reindented } from "../../markers/markdown/typed-tree.ts";
import type { Splice } from "../../splices.ts";
import { alignSiblings } from "../siblings.ts";
import type { Member } from "./runs.ts";
import type { Piece, Sequence } from "./sequences.ts";

export interface Returning extends Member {
  /** By how many levels its headings have gone down. */
  readonly shift: number;
}

const isUnedited = ({ from, to, typed }: Member): boolean =>
  from.piece.signature === to.piece.signature && typed.end === to.piece.end && !to.piece.text.includes("<!--");

function returningText(member: Returning, indent: string, next: Piece | undefined): string {
  const { from, to, typed, shift } = member;
  const { old, now } = from.sequence.versions;
  const text = isUnedited(member)
    ? reindented(old, from.piece, indent)
    : withHeadingsShifted(reindented(to.sequence.versions.now, typed, indent), -shift);
  if (from.sequence.scope !== "item") return text;
  // After a later letter, "a)" would start another list.
  const nextLabel = next && matchAt(ITEM_LABEL, now, next.start);
  const [own = "", label = own] = [
    matchAt(ITEM_LABEL, text, 0),
    nextLabel === "a)" ? nextLabel : matchAt(ITEM_LABEL, old, from.piece.start),
  ];
  return own.length === label.length ? label + text.slice(own.length) : text;
}

/** What parted two old neighbours, unless it was more than spaces or the blocks might now run together. */
function gapAfter({ versions, old, scope }: Sequence, index: number, indent: string): string {
  const [first, second] = [old[index], old[index + 1]];
  const gap = first && second ? versions.old.slice(first.end, second.start) : "";
  if (scope === "block") return /^\n{2,}$/.test(gap) ? gap : `\n${indent.trimEnd()}\n${indent}`;
  if (/^[\s>]+$/.test(gap)) return gap;
  return scope === "sentence" ? " " : `\n${indent}`;
}

/** The destination of a move may stand between two sentences, and belongs to neither. */
const typedBetween = (text: string, pieces: readonly Piece[]): string =>
  pieces.map(({ end }, index) => text.slice(end, pieces[index + 1]?.start ?? end).replace(/[\s>]/g, "")).join("");

/** A paragraph, list or table that has only lost text gets its old lines back, however it was wrapped or aligned. */
function wholeHolder({ holder, versions, old, now }: Sequence, leaving: readonly Returning[]): Splice[] | undefined {
  const others = old.filter((piece) => !leaving.some(({ from }) => from.piece === piece));
  const isSame =
    others.length === now.length &&
    others.every(({ signature }, index) => signature === now[index]?.signature) &&
    typedBetween(versions.old, old) === typedBetween(versions.now, now);
  if (!holder?.old || !isSame || !leaving.every(isUnedited) || sliceOf(versions.now, holder.now).includes("<!--"))
    return undefined;
  const [[oldFirst], [first], oldLast, last] = [old, now, old.at(-1), now.at(-1)];
  if (!oldFirst || !oldLast || !first || !last) return undefined;
  return [
    {
      start: first.start,
      end: last.end,
      text: reindented(
        versions.old,
        { start: oldFirst.start, end: oldLast.end },
        indentOf(versions.now, holder.now.start),
      ),
    },
  ];
}

/** A paragraph whose sentences have joined another comes back with those. */
function lostParagraph(sequence: Sequence, leaving: readonly Returning[], next: Range | undefined): Splice {
  const sentences = leaving.map(
    (member, index) =>
      (index > 0 ? gapAfter(sequence, member.from.index - 1, "") : "") + returningText(member, "", undefined),
  );
  const end = sequence.versions.now.trimEnd().length;
  return next
    ? { start: next.start, end: next.start, text: `${sentences.join("")}\n\n` }
    : { start: end, end, text: `${end > 0 ? "\n\n" : ""}${sentences.join("")}` };
}

/**
 * Each piece goes right before the next one that has stayed, so that a subclause does not take in new text.
 * `arrived` are the ranges of the sequence that hold moved text.
 */
export function restored(sequence: Sequence, members: readonly Returning[], arrived: readonly Member[]): Splice[] {
  const leaving = members.toSorted((a, b) => a.from.index - b.from.index);
  if (sequence.lost) return [lostParagraph(sequence, leaving, sequence.lost.next)];
  const whole = arrived.length === 0 && wholeHolder(sequence, leaving);
  if (whole) return whole;
  const gone = new Set(leaving.map(({ from }) => from.piece));
  const steps = alignSiblings(
    sequence.old.filter((piece) => !gone.has(piece)),
    sequence.now.filter((piece) => !arrived.some(({ typed }) => covers(typed, piece))),
  );
  const anchors = steps.flatMap((step) => (step.paired ? step : []));
  const { holder, versions, now } = sequence;
  const indent = holder ? indentOf(versions.now, holder.now.start) : "";
  const end = now.at(-1)?.end ?? holder?.now.end;
  return leaving.map((member): Splice => {
    const { index, piece } = member.from;
    const next = anchors.find(({ before }) => before.start > piece.start)?.after;
    const text = returningText(member, indent, next);
    if (next) return { start: next.start, end: next.start, text: text + gapAfter(sequence, index, indent) };
    if (end !== undefined) return { start: end, end, text: gapAfter(sequence, index - 1, indent) + text };
    const isLast = leaving.every(({ from }) => from.index <= index);
    return { start: 0, end: 0, text: text + (isLast && !versions.now.trim() ? "\n" : "\n\n") };
  });
}
