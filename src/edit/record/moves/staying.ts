import type { Match } from "../../../diff/subsequence.ts";

interface Chain<Item> {
  readonly item: Item;
  readonly to: number;
  readonly weight: number;
  readonly previous: Chain<Item> | undefined;
}

/**
 * Of items that have a place in two orders, the heaviest subsequence that rises in both. The others have moved. Of two
 * neighbours that swap, the first one moves down: git merges no edit with a new line that touches it.
 */
export function staying<Item>(
  items: readonly Item[],
  placesOf: (item: Item) => Match,
  weightOf: (item: Item) => number = () => 1,
): Item[] {
  const sorted = items.toSorted((a, b) => placesOf(a)[0] - placesOf(b)[0]);
  const places = sorted.map((item) => placesOf(item)[1]);
  if (places.every((to, index) => to > (places[index - 1] ?? -1))) return sorted;
  const heavier = (a: Chain<Item> | undefined, b: Chain<Item>): Chain<Item> => (a && a.weight > b.weight ? a : b);
  const chains: Chain<Item>[] = [];
  for (const item of sorted) {
    const [, to] = placesOf(item);
    const previous = chains.filter((chain) => chain.to < to).reduce(heavier, undefined);
    chains.push({ item, to, weight: weightOf(item) + (previous?.weight ?? 0), previous });
  }
  const kept: Item[] = [];
  for (let link = chains.reduce(heavier, undefined); link; link = link.previous) kept.push(link.item);
  return kept.reverse();
}
