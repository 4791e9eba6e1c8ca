// Pairs Word's paragraphs and rows with the draft's, where both are in one order.
import { align, byKey, type Matcher } from "../../diff/align.ts";
import { byLikeness } from "../../diff/likeness.ts";
import type { PrintedUnit } from "../printed/units.ts";
import type { Item } from "../word/model.ts";

export type Pair = readonly [Item, PrintedUnit];

type Either = Item | PrintedUnit;

export const shapeOf = (one: Either): string => (("unit" in one ? one.unit : one).type === "row" ? "row" : "line");

export const keyOf = (one: Either): string => `${shapeOf(one)} ${one.key}`;

/** What is left alone between two pairs on both sides is one thing that has changed. */
const byPlace: Matcher<Either> = (items, units) =>
  items.length === units.length && items.every((item, index) => shapeOf(item) === shapeOf(units[index] as Either))
    ? items.map((_, index) => [index, index])
    : [];

const byExactText = byKey((one: Either) => `${shapeOf(one)} ${one.text}`);

/** A long run of differences makes `byKey` fall back on unique keys, so it gets a second turn at the gaps. */
const BY_WORDS: readonly Matcher<Either>[] = [
  byKey(keyOf),
  byKey(keyOf),
  byExactText,
  byLikeness((one: Either) => ({ shape: shapeOf(one), text: one.key })),
];

/** With `bounded`, both lists are known to cover the same stretch of the draft. */
export function pairInOrder(items: readonly Item[], units: readonly PrintedUnit[], bounded: boolean): Pair[] {
  const [item] = items;
  const [unit] = units;
  if (bounded && item && unit && items.length + units.length === 2)
    return shapeOf(item) === shapeOf(unit) ? [[item, unit]] : [];
  const steps = align<Either>(items, units, bounded ? [...BY_WORDS, byPlace] : BY_WORDS);
  return steps.filter((step) => step.paired).map(({ before, after }): Pair => [before as Item, after as PrintedUnit]);
}
