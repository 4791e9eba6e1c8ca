import { diff } from "../support/libraries.ts";

/** An index in the old sequence and one in the new. */
export type Match = readonly [number, number];

/** The search is quadratic in the edits. A count, unlike a clock, gives the same result on every machine. */
const MOST_EDITS = 600;

interface Keyed {
  readonly key: string;
  readonly index: number;
}

function sharedWith(keys: readonly (string | undefined)[], others: readonly (string | undefined)[]): Keyed[] {
  const known = new Set(others);
  return keys
    .map((key, index) => ({ key, index }))
    .filter((one): one is Keyed => one.key !== undefined && known.has(one.key));
}

function longestCommon(before: Keyed[], after: Keyed[]): Match[] | undefined {
  const runs = diff().diffArrays(before, after, { comparator: (a, b) => a.key === b.key, maxEditLength: MOST_EDITS });
  if (!runs) return undefined;
  const matches: Match[] = [];
  let position = 0;
  for (const run of runs) {
    if (run.added) continue;
    for (const { index } of run.value) {
      const old = before[position++];
      if (old && !run.removed) matches.push([old.index, index]);
    }
  }
  return matches;
}

function uniquePlaces(items: readonly Keyed[]): Map<string, number | undefined> {
  const places = new Map<string, number | undefined>();
  for (const { key, index } of items) places.set(key, places.has(key) ? undefined : index);
  return places;
}

interface Chain {
  readonly match: Match;
  readonly previous: Chain | undefined;
}

/** The longest run, in order, of the keys that each side has once. */
function longestUnique(before: readonly Keyed[], after: readonly Keyed[]): Match[] {
  const places = uniquePlaces(after);
  const ends: Chain[] = [];
  for (const [key, from] of uniquePlaces(before)) {
    const to = places.get(key);
    if (from === undefined || to === undefined) continue;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle]?.match[1] ?? to) < to) low = middle + 1;
      else high = middle;
    }
    ends[low] = { match: [from, to], previous: ends[low - 1] };
  }
  const matches: Match[] = [];
  for (let link = ends.at(-1); link; link = link.previous) matches.push(link.match);
  return matches.reverse();
}

/** Where the two have equal keys, in order. An undefined key equals nothing. */
export function commonSubsequence(
  before: readonly (string | undefined)[],
  after: readonly (string | undefined)[],
): Match[] {
  const [old, now] = [sharedWith(before, after), sharedWith(after, before)];
  if (old.length === 0) return [];
  if (old.length === now.length && old.every(({ key }, at) => key === now[at]?.key))
    return old.map(({ index }, at) => [index, (now[at] as Keyed).index]);
  return longestCommon(old, now) ?? longestUnique(old, now);
}
