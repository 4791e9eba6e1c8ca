import { commonSubsequence, type Match } from "./subsequence.ts";

/** Finds the items that belong together, in rising order on both sides. */
export type Matcher<T> = (before: readonly T[], after: readonly T[]) => readonly Match[];

/** Two items that belong together, or the items between two such pairs. */
export type Step<T> =
  | { readonly paired: true; readonly before: T; readonly after: T }
  | { readonly paired: false; readonly before: readonly T[]; readonly after: readonly T[] };

/** Each matcher works on the gaps that those before it left. */
export function align<T>(before: readonly T[], after: readonly T[], matchers: readonly Matcher<T>[]): Step<T>[] {
  const steps: Step<T>[] = [];
  const fill = (old: readonly T[], now: readonly T[], level: number): void => {
    const matcher = matchers[level];
    if (!matcher || old.length === 0 || now.length === 0) {
      if (old.length + now.length > 0) steps.push({ paired: false, before: old, after: now });
      return;
    }
    let [oldStart, newStart] = [0, 0];
    for (const [from, to] of matcher(old, now)) {
      if (from > oldStart || to > newStart) fill(old.slice(oldStart, from), now.slice(newStart, to), level + 1);
      steps.push({ paired: true, before: old[from] as T, after: now[to] as T });
      [oldStart, newStart] = [from + 1, to + 1];
    }
    fill(old.slice(oldStart), now.slice(newStart), level + 1);
  };
  fill(before, after, 0);
  return steps;
}

export function byKey<T>(key: (item: T) => string | undefined): Matcher<T> {
  return (before, after) => commonSubsequence(before.map(key), after.map(key));
}

/** Matches only what is equal at the start and at the end. */
export function byEnds<T>(key: (item: T) => string): Matcher<T> {
  return (before, after) => {
    const [old, now] = [before.map(key), after.map(key)];
    const most = Math.min(old.length, now.length);
    let [head, tail] = [0, 0];
    while (head < most && old[head] === now[head]) head++;
    while (head + tail < most && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
    return Array.from({ length: head + tail }, (_, at): Match => {
      const fromEnd = head + tail - at;
      return at < head ? [at, at] : [old.length - fromEnd, now.length - fromEnd];
    });
  };
}

/** The matcher, blind to the items that fail the test. */
export function among<T>(test: (item: T) => boolean, matcher: Matcher<T>): Matcher<T> {
  const passing = (items: readonly T[]): number[] => items.flatMap((item, index) => (test(item) ? index : []));
  return (before, after) => {
    const [old, now] = [passing(before), passing(after)];
    if (old.length === 0 || now.length === 0) return [];
    return matcher(before.filter(test), after.filter(test)).map(([from, to]) => [old[from], now[to]] as Match);
  };
}
