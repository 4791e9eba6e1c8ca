// Finds the quoted passages of a document that is no whole draft. They may stand in any order, among other text.
import { addTo } from "../../support/collections.ts";
import { once } from "../../support/memoize.ts";
import { labelKey } from "../labels.ts";
import type { PrintedUnit } from "../printed/units.ts";
import { wordKey } from "../text.ts";
import type { Item } from "../word/model.ts";
import { keyOf, type Pair, pairInOrder, shapeOf } from "./sequence.ts";

/** A shorter text is in the draft by chance, unless its number or its neighbours say otherwise. */
const LEAST_WORDS = 4;
/** The share of its pairs of words that a quotation must have in common with the draft's text. */
const LEAST_QUOTED = 0.6;
/** How many units of the draft an excerpt may skip and still be one excerpt. */
const LONGEST_SKIP = 60;

export interface Found {
  readonly pairs: Pair[];
  /** The items that match several places equally well. */
  readonly ambiguous: Map<Item, readonly PrintedUnit[]>;
}

/** Whether a unit lies in a clause, table or figure, given by its id. */
export type IsWithin = (unit: PrintedUnit, id: string) => boolean;

function wordPairs(key: string): Set<string> {
  const words = key.split(" ");
  return new Set(words.length === 1 ? words : words.slice(1).map((word, index) => `${words[index]} ${word}`));
}

function quotedShare(item: Item, unit: PrintedUnit): number {
  if (shapeOf(item) !== shapeOf(unit)) return 0;
  if (item.key === unit.key) return 1;
  const [ours, theirs] = [wordPairs(item.key), wordPairs(unit.key)];
  return [...ours].filter((pair) => theirs.has(pair)).length / ours.size;
}

class Index {
  readonly #byKey = new Map<string, PrintedUnit[]>();
  readonly #byPair: () => Map<string, PrintedUnit[]>;

  constructor(units: readonly PrintedUnit[]) {
    for (const unit of units) addTo(this.#byKey, keyOf(unit), unit);
    this.#byPair = once(() => {
      const byPair = new Map<string, PrintedUnit[]>();
      for (const unit of units) for (const pair of wordPairs(unit.key)) addTo(byPair, pair, unit);
      return byPair;
    });
  }

  equal(item: Item): readonly PrintedUnit[] {
    return this.#byKey.get(keyOf(item)) ?? [];
  }

  /** The units that the item quotes best, wholly or in part. */
  quoted(item: Item, isAllowed: (unit: PrintedUnit) => boolean): PrintedUnit[] {
    const pairs = wordPairs(item.key);
    const hits = new Map<PrintedUnit, number>();
    for (const pair of pairs)
      for (const unit of this.#byPair().get(pair) ?? []) hits.set(unit, (hits.get(unit) ?? 0) + 1);
    const good = [...hits].filter(
      ([unit, count]) => count >= LEAST_QUOTED * pairs.size && shapeOf(unit) === shapeOf(item) && isAllowed(unit),
    );
    const most = good.reduce((best, [, count]) => Math.max(best, count), 0);
    return good.flatMap(([unit, count]) => (count === most ? unit : []));
  }
}

const wordCount = ({ key }: Item): number => key.split(" ").length;

function numberOf({ text, paragraph }: Item): string {
  return labelKey(paragraph?.number ? `${paragraph.number.label} ${text}` : text);
}

/** The one place that an item's words, or its words and number, stand for. */
function certainPlace(item: Item, index: Index): PrintedUnit | undefined {
  const equal = index.equal(item);
  const isNumbered = (unit: PrintedUnit): boolean =>
    unit.type === "line" && unit.label !== undefined && unit.label.kind !== "item" && unit.label.kind !== "note";
  const number = equal.some(isNumbered) ? numberOf(item) : "";
  const numbered = number
    ? equal.filter((unit) => unit.type === "line" && wordKey(unit.label?.text ?? "") === number)
    : [];
  if (numbered.length === 1) return numbered[0];
  return equal.length === 1 && (wordCount(item) >= LEAST_WORDS || number !== "") ? equal[0] : undefined;
}

class Search {
  readonly places = new Map<Item, PrintedUnit>();
  readonly ambiguous = new Map<Item, readonly PrintedUnit[]>();
  readonly #items: readonly Item[];
  readonly #units: readonly PrintedUnit[];

  constructor(items: readonly Item[], units: readonly PrintedUnit[]) {
    this.#items = items;
    this.#units = units;
  }

  /** Pairs what lies between two places that are near each other, and goes on from each as far as the text agrees. */
  spread(): void {
    let last: { at: number; unit: PrintedUnit } | undefined;
    for (const [at, item] of this.#items.entries()) {
      const unit = this.places.get(item);
      if (!unit) continue;
      const skipped = last ? unit.index - last.unit.index : 0;
      if (last && at > last.at + 1 && skipped > 1 && skipped <= LONGEST_SKIP + at - last.at) {
        const between = this.#units.slice(last.unit.index + 1, unit.index);
        const items = this.#items.slice(last.at + 1, at);
        const isOnePassage = this.#items[last.at]?.unit.passage === item.unit.passage;
        for (const [one, place] of pairInOrder(items, between, false)) {
          const isSingle =
            between.filter(({ key }) => key === place.key).length === 1 || items.length === between.length;
          if (isOnePassage && isSingle && quotedShare(one, place) >= LEAST_QUOTED / 2) this.places.set(one, place);
        }
      }
      last = { at, unit };
    }
    for (const step of [1, -1]) this.#extend(step);
  }

  #extend(step: number): void {
    let last: Pair | undefined;
    for (const item of step > 0 ? this.#items : this.#items.toReversed()) {
      const next = last?.[0].unit.passage === item.unit.passage ? this.#units[last[1].index + step] : undefined;
      if (next && !this.places.has(item) && quotedShare(item, next) >= LEAST_QUOTED) this.places.set(item, next);
      const place = this.places.get(item);
      last = place && [item, place];
    }
  }

  /** Looks for the items that have no place yet: first in what the instruction or the heading above names. */
  search(index: Index, isWithin: IsWithin): void {
    let above: string | undefined;
    for (const item of this.#items) {
      const place = this.places.get(item);
      if (place?.type === "line" && place.label && "id" in place.node) above = place.node.id;
      if (place) continue;
      const candidates = (isAllowed: (unit: PrintedUnit) => boolean): readonly PrintedUnit[] => {
        const equal = index.equal(item).filter(isAllowed);
        return equal.length > 0 || wordCount(item) < LEAST_WORDS ? equal : index.quoted(item, isAllowed);
      };
      const isChanged = item.unit.items.now !== item.unit.items.old;
      if (!isChanged && wordCount(item) < LEAST_WORDS) continue;
      const hinted = [item.unit.passage.subject, above].map((id) =>
        id ? candidates((unit) => isWithin(unit, id)) : [],
      );
      const found = hinted.find(({ length }) => length > 0) ?? candidates(() => true);
      if (found.length > 1) this.ambiguous.set(item, found);
      else if (found[0]) this.places.set(item, found[0]);
    }
  }
}

export function findExcerpts(items: readonly Item[], units: readonly PrintedUnit[], isWithin: IsWithin): Found {
  const index = new Index(units);
  const search = new Search(items, units);
  for (const item of items) {
    const place = certainPlace(item, index);
    if (place) search.places.set(item, place);
  }
  search.spread();
  search.search(index, isWithin);
  search.spread();
  for (const item of search.places.keys()) search.ambiguous.delete(item);
  return { pairs: [...search.places], ambiguous: search.ambiguous };
}
