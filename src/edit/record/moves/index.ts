// Finds the moves among edits to clauses. The moved text goes back to where it was, and a marker takes its place.
// Every other edit, also one of the moved text, is then marked as if nothing had moved.
import { citeChange } from "../../../document/changes.ts";
import type { Cids } from "../../../document/nodes.ts";
import { spanOf } from "../../../document/range.ts";
import type { Quote } from "../../../document/source-nodes.ts";
import type { MovableFile } from "../../../project/moves/flow.ts";
import { quoteFor } from "../../../project/moves/quote.ts";
import type { MoveScope } from "../../../project/moves/units.ts";
import { addTo } from "../../../support/collections.ts";
import { typedMove } from "../../markers/moves/destination.ts";
import { applySplices, removal, type Splice } from "../../splices.ts";
import type { Change, Versions } from "../versions.ts";
import { matchPieces } from "./matching.ts";
import { type Returning, restored } from "./restore.ts";
import { type Run, runShift, runsIn } from "./runs.ts";
import { type Sequence, sequencesOf } from "./sequences.ts";

export interface MoveContext extends Change {
  isOn(cids: Cids): boolean;
  /** All clause files before the edits. */
  oldFiles(): readonly MovableFile[];
}

/** The larger things first: what moves within them is seen once they are back. */
const ROUNDS: readonly (readonly MoveScope[])[] = [["block"], ["item", "row"], ["sentence"]];

/** In the old words, which stay in the source whatever is done to them. */
function quoteOf(run: Run, context: MoveContext): Quote | undefined {
  const [{ from }] = run;
  const range = spanOf(run.map((member) => member.from.piece)) ?? from.piece;
  const { versions, scope } = from.sequence;
  const origin = { file: versions.oldFile ?? versions.file, range };
  const seenFrom = (file: string): Quote | undefined =>
    quoteFor(context.oldFiles(), scope, origin, { file, offset: range.start + 1 });
  // As seen from elsewhere, it says under which heading to look. Text before the first heading has none.
  const quote = seenFrom("") ?? seenFrom(origin.file);
  return quote && runShift(run) !== 0 ? { ...quote, depth: run[0].to.piece.depth } : quote;
}

/** Leaves the move's marker where the run was pasted. Definitions of footnotes and links need none. */
function vacated(run: Run, quote: Quote | undefined, { cids, names }: Change): Splice {
  const [{ to, typed }] = run;
  const { start, end } = spanOf(run.map((member) => member.typed)) ?? typed;
  const { versions, scope } = to.sequence;
  if (!quote) return removal(versions.now.slice(0, start).trimEnd().length, end);
  return { start, end, text: typedMove(quote, citeChange(cids, names), scope, versions.now, start) };
}

function withRound(all: readonly Versions[], scopes: readonly MoveScope[], context: MoveContext): Versions[] {
  const sequences = all.flatMap((versions) => sequencesOf(versions, scopes, context, context.isOn));
  const splices = new Map<Versions, Splice[]>();
  const [leaving, arrived] = [new Map<Sequence, Returning[]>(), new Map<Sequence, Returning[]>()];
  for (const run of runsIn(matchPieces(sequences))) {
    const printsNothing = run.every(({ from }) => from.piece.isAside);
    const quote = printsNothing ? undefined : quoteOf(run, context);
    if (!quote && !printsNothing) continue;
    const [{ to }] = run;
    addTo(splices, to.sequence.versions, vacated(run, quote, context));
    for (const member of run) {
      addTo(leaving, member.from.sequence, { ...member, shift: runShift(run) });
      addTo(arrived, to.sequence, { ...member, shift: runShift(run) });
    }
  }
  for (const sequence of sequences) {
    const members = leaving.get(sequence);
    for (const splice of members ? restored(sequence, members, arrived.get(sequence) ?? []) : [])
      addTo(splices, sequence.versions, splice);
  }
  return all.map((versions) => ({ ...versions, now: applySplices(versions.now, splices.get(versions) ?? []) }));
}

export const withMoves = (clauses: readonly Versions[], context: MoveContext): readonly Versions[] =>
  ROUNDS.reduce((all, scopes) => withRound(all, scopes, context), clauses);
