import { align, byKey, type Matcher, type Step } from "../../diff/align.ts";
import { byLikeness } from "../../diff/likeness.ts";
import type { Addition } from "./additions.ts";

/** What tells one block, item, row or piece of code from its neighbours. */
export interface Traits {
  /** Its id or key, if it has one. */
  readonly name?: string | undefined;
  readonly signature: string;
  /** Only those of one shape can be versions of each other. */
  readonly shape: string;
  readonly text: string;
}

/** Neighbours that only one version has, and the new version's nearest others. */
export interface Hunk<T> {
  readonly removed: readonly T[];
  readonly added: readonly T[];
  readonly previous: T | undefined;
  readonly next: T | undefined;
}

export interface Marking<T> {
  /** Undefined if markers cannot go inside, so that the whole is replaced. */
  inside(old: T, now: T): Addition[] | undefined;
  /** Undefined if that cannot be marked either. */
  replace(hunk: Hunk<T>): Addition[] | undefined;
}

const byPlace: Matcher<Traits> = (old, now) => {
  if (old.length !== now.length) return [];
  return old.flatMap(({ shape }, index) => (shape === now[index]?.shape ? [[index, index] as const] : []));
};

const MATCHERS: Matcher<Traits>[] = [
  byKey(({ signature }) => signature),
  byKey(({ name }) => name),
  byLikeness((traits) => traits),
  byPlace,
];

export const alignSiblings = <T extends Traits>(old: readonly T[], now: readonly T[]): Step<T>[] =>
  align<T>(old, now, MATCHERS);

/** Marks what differs inside those that pair up, and the rest as removed and added. */
export function markSiblings<T extends Traits>(
  old: readonly T[],
  now: readonly T[],
  marking: Marking<T>,
): Addition[] | undefined {
  const parts: (Addition[] | undefined)[] = [];
  let [removed, added]: [T[], T[]] = [[], []];
  let previous: T | undefined;
  const flush = (next: T | undefined): void => {
    if (removed.length + added.length > 0) parts.push(marking.replace({ removed, added, previous, next }));
    [removed, added, previous] = [[], [], next];
  };
  for (const step of alignSiblings(old, now)) {
    const inside =
      step.paired && (step.before.signature === step.after.signature ? [] : marking.inside(step.before, step.after));
    if (step.paired && inside) {
      flush(step.after);
      parts.push(inside);
    } else [removed, added] = [removed.concat(step.before), added.concat(step.after)];
  }
  flush(undefined);
  return allOf(parts);
}

/** Undefined if one of them is. */
export function allOf(parts: readonly (readonly Addition[] | undefined)[]): Addition[] | undefined {
  return parts.includes(undefined) ? undefined : parts.flatMap((part) => part ?? []);
}
