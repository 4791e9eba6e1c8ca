// Which piece of the old text each piece of the edited one is, wherever it now stands.
import { commonSubsequence } from "../../../diff/subsequence.ts";
import { addTo } from "../../../support/collections.ts";
import { alignSiblings } from "../siblings.ts";
import type { Piece, Sequence } from "./sequences.ts";
import { staying } from "./staying.ts";

export interface Position {
  readonly sequence: Sequence;
  readonly index: number;
  readonly piece: Piece;
}

export interface Moved {
  readonly from: Position;
  readonly to: Position;
}

/** Standards repeat their phrases, so text that is edited as it moves must be long enough, and alike enough. */
const FEWEST_WORDS_EDITED = 5;
const LEAST_LIKENESS = 0.7;
/** By this much it must be more like the far text than like the text in its own place. */
const LEAST_GAIN = 0.15;
const FEWEST_SENTENCE_WORDS = 3;
const MOST_COMPARISONS = 250_000;
/** A heading cannot move without its subclause, so text passes a heading rather than the heading the text. */
const HEADING_WEIGHT = 1e12;
/** Of two subclauses that swap, the later one moves up. */
const EARLIER_WEIGHT = 1e4;

/** From 0 to 1: the share of their words that the two have in the same order. */
function likeness({ words: a }: Piece, { words: b }: Piece): number {
  return (2 * commonSubsequence(a, b).length) / Math.max(1, a.length + b.length);
}

function mayBeAlike({ words: a }: Piece, { words: b }: Piece): boolean {
  const [few, many] = a.length < b.length ? [a, b] : [b, a];
  const needed = (LEAST_LIKENESS * (few.length + many.length)) / 2;
  if (few.length < Math.max(needed, FEWEST_WORDS_EDITED)) return false;
  const known = new Set(many);
  return few.filter((word) => known.has(word)).length >= needed;
}

const kindOf = ({ sequence, piece }: Position): string => `${sequence.context}\0${piece.shape}`;

const KEYS: readonly ((position: Position) => string | undefined)[] = [
  ({ sequence, piece }) =>
    sequence.scope !== "sentence" || piece.words.length >= FEWEST_SENTENCE_WORDS ? piece.signature : undefined,
  ({ piece }) => piece.name,
  ({ piece }) => (piece.depth === undefined ? undefined : piece.words.join(" ")),
];

class Matching {
  readonly found: Moved[] = [];
  readonly #taken = new Set<Piece>();
  readonly #sequences: readonly Sequence[];

  constructor(sequences: readonly Sequence[]) {
    this.#sequences = sequences;
    for (const sequence of sequences) {
      const [old, now] = [this.#left("old", [sequence]), this.#left("now", [sequence])];
      const signatures = (positions: Position[]): string[] => positions.map(({ piece }) => piece.signature);
      for (const [from, to] of commonSubsequence(signatures(old), signatures(now))) this.#add(old[from], now[to]);
    }
    for (const key of KEYS) {
      for (const sequence of sequences) this.#addUnique(key, [sequence]);
      this.#addUnique(key, sequences);
    }
    this.#addAlike();
  }

  #left(version: "old" | "now", sequences = this.#sequences): Position[] {
    return sequences.flatMap((sequence) =>
      sequence[version].flatMap((piece, index) =>
        this.#taken.has(piece) || piece.isFixed ? [] : { sequence, index, piece },
      ),
    );
  }

  #add(from: Position | undefined, to: Position | undefined): void {
    if (!from || !to || this.#taken.has(from.piece) || this.#taken.has(to.piece)) return;
    this.#taken.add(from.piece).add(to.piece);
    this.found.push({ from, to });
  }

  #addUnique(keyOf: (position: Position) => string | undefined, sequences: readonly Sequence[]): void {
    const grouped = (version: "old" | "now"): Map<string, Position[]> => {
      const groups = new Map<string, Position[]>();
      for (const position of this.#left(version, sequences)) {
        const key = keyOf(position);
        if (key !== undefined) addTo(groups, `${kindOf(position)}\0${key}`, position);
      }
      return groups;
    };
    const now = grouped("now");
    for (const [key, lost] of grouped("old")) {
      const gained = now.get(key);
      if (lost.length === 1 && gained?.length === 1) this.#add(lost[0], gained[0]);
    }
  }

  /** For each piece that is left: how like it is to the one that has taken its place. */
  #likenessInPlace(): Map<Piece, number> {
    const steps = this.#sequences.flatMap(({ old, now }) => alignSiblings(old, now));
    return new Map(
      steps.flatMap((step) => {
        if (!step.paired || this.#taken.has(step.before) || this.#taken.has(step.after)) return [];
        const score = likeness(step.before, step.after);
        return [step.before, step.after].map((piece) => [piece, score] as const);
      }),
    );
  }

  #addAlike(): void {
    const [lost, gained] = [this.#left("old"), this.#left("now")];
    if (lost.length * gained.length > MOST_COMPARISONS) return;
    const inPlace = this.#likenessInPlace();
    const candidates = lost.flatMap((from) =>
      gained.flatMap((to) => {
        if (kindOf(from) !== kindOf(to) || !mayBeAlike(from.piece, to.piece)) return [];
        const score = likeness(from.piece, to.piece);
        const rival = Math.max(inPlace.get(from.piece) ?? 0, inPlace.get(to.piece) ?? 0);
        return score >= LEAST_LIKENESS && score >= rival + LEAST_GAIN ? { from, to, score } : [];
      }),
    );
    for (const { from, to } of candidates.sort((a, b) => b.score - a.score)) this.#add(from, to);
  }
}

/** The index after the last piece of a heading's subclause. For any other piece, the next index. */
export function subclauseEnd(pieces: readonly Piece[], index: number): number {
  const depth = pieces[index]?.depth;
  if (depth === undefined) return index + 1;
  const next = pieces.findIndex((piece, at) => at > index && piece.depth !== undefined && piece.depth <= depth);
  return next < 0 ? pieces.length : next;
}

export interface Matches {
  /** In the order of the edited text. */
  readonly moved: readonly Moved[];
  /** The pieces of the edited text that the old one has too. */
  readonly matched: ReadonlySet<Piece>;
}

function weightOf({ from, to }: Moved): number {
  const { depth } = from.piece;
  return depth !== undefined && depth === to.piece.depth ? HEADING_WEIGHT - from.index * EARLIER_WEIGHT : 1;
}

export function matchPieces(sequences: readonly Sequence[]): Matches {
  const { found } = new Matching(sequences);
  const arriving = new Map<Sequence, Moved[]>(sequences.map((sequence) => [sequence, []]));
  for (const match of found) addTo(arriving, match.to.sequence, match);
  const inOrder = new Set(
    [...arriving].flatMap(([sequence, matches]) => {
      const own = matches.filter(({ from }) => from.sequence === sequence);
      return staying(own, ({ from, to }) => [from.index, to.index], weightOf);
    }),
  );
  // What a subclause has left behind must move out of it.
  const leaving = new Set(
    found.flatMap((match) => {
      const {
        sequence: { old },
        index,
      } = match.from;
      return inOrder.has(match) ? [] : old.slice(index, subclauseEnd(old, index));
    }),
  );
  const all = [...arriving.values()].flatMap((matches) => matches.sort((a, b) => a.to.index - b.to.index));
  return {
    moved: all.filter(({ from }) => leaving.has(from.piece)),
    matched: new Set(found.map(({ to }) => to.piece)),
  };
}
