import { plainText, type TreeNode } from "../document/walk.ts";
import { align, among, byKey, type Matcher, type Step } from "./align.ts";
import { type Causes, switchedAmong, switchedMove } from "./causes.ts";
import { byLikeness } from "./likeness.ts";
import { signature } from "./signature.ts";
import type { Match } from "./subsequence.ts";

/** How to tell which blocks, items or rows of two editions are the same one. */
export interface Pairing<T> {
  nodes(item: T): readonly TreeNode[];
  /** Its id or key, if it has one. */
  name(item: T): string | undefined;
  shape(item: T): string;
}

/**
 * Pairs by name, then by equal content, by likeness and by place. What a marker inserts comes last, and may then pair
 * with what another deletes. What a move takes pairs with nothing.
 */
export function pairUp<T>(before: readonly T[], after: readonly T[], how: Pairing<T>, causes: Causes): Step<T>[] {
  const marks = (item: T): string => {
    const [first] = how.nodes(item);
    return switchedAmong(first && "origin" in first ? first.origin : undefined, causes).join();
  };
  const free = (items: readonly T[]): number[] =>
    items.flatMap((item, index) => (marks(item) || how.name(item) !== undefined ? [] : index));
  const byPlace: Matcher<T> = (old, now) => {
    const [from, to] = [free(old), free(now)];
    return from.length === to.length ? from.map((index, at): Match => [index, to[at] ?? index]) : [];
  };
  const stays = (item: T): boolean => !how.nodes(item).some((node) => "moved" in node && switchedMove(node, causes));
  const matchers: Matcher<T>[] = [
    byKey(how.name),
    byKey((item) => marks(item) + signature(how.nodes(item))),
    byLikeness((item) => ({ shape: marks(item) + how.shape(item), text: plainText(how.nodes(item)) })),
    byPlace,
    byKey((item) => signature(how.nodes(item))),
    byLikeness((item) => ({ shape: how.shape(item), text: plainText(how.nodes(item)) })),
  ];
  const allStay = before.every(stays) && after.every(stays);
  return align(before, after, allStay ? matchers : matchers.map((matcher) => among(stays, matcher)));
}
