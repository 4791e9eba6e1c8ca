import type { Matcher } from "./align.ts";
import type { Match } from "./subsequence.ts";

interface Likeness {
  /** Only items of one shape pair. */
  readonly shape: string;
  readonly text: string;
}

interface Described {
  readonly index: number;
  readonly shape: string;
  readonly words: ReadonlySet<string>;
}

interface Path {
  readonly score: number;
  readonly match?: Match;
  readonly previous?: Path;
}

const LEAST_LIKENESS = 0.45;
/** A long gap is cut into pieces of this many items, which keeps the work linear. */
const PIECE = 64;
const START: Path = { score: 0 };

/** From 0 to 1. A text that only grew, or only shrank, counts as at least half alike. */
function likeness(a: Described, b: Described): number {
  if (a.shape !== b.shape) return 0;
  const [small, large] = a.words.size < b.words.size ? [a.words, b.words] : [b.words, a.words];
  let shared = 0;
  for (const word of small) if (large.has(word)) shared++;
  return shared && (shared / small.size + shared / large.size) / 2;
}

function bestMatches(before: readonly Described[], after: readonly Described[]): Match[] {
  let above: Path[] = [];
  for (const old of before) {
    const row: Path[] = [];
    for (const [column, now] of after.entries()) {
      const [up, left, previous] = [above[column] ?? START, row[column - 1] ?? START, above[column - 1] ?? START];
      const skipped = up.score > left.score ? up : left;
      const alike = likeness(old, now);
      const score = previous.score + alike;
      const better = alike >= LEAST_LIKENESS && score > skipped.score;
      row.push(better ? { score, match: [old.index, now.index], previous } : skipped);
    }
    above = row;
  }
  const matches: Match[] = [];
  for (let path = above.at(-1); path?.match; path = path.previous) matches.push(path.match);
  return matches.reverse();
}

/** Pairs the items that share the most words. */
export function byLikeness<T>(describe: (item: T) => Likeness): Matcher<T> {
  const described = (item: T, index: number): Described => {
    const { shape, text } = describe(item);
    return { index, shape, words: new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu)) };
  };
  return (before, after) => {
    const [old, now] = [before.map(described), after.map(described)];
    const pieces = Math.ceil(Math.min(old.length, now.length) / PIECE);
    const piece = (items: Described[], at: number): Described[] =>
      items.slice(Math.floor((at * items.length) / pieces), Math.floor(((at + 1) * items.length) / pieces));
    return Array.from({ length: pieces }, (_, at) => bestMatches(piece(old, at), piece(now, at))).flat();
  };
}
