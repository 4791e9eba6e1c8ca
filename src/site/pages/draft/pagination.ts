// Cuts the draft into pages that open at once, whatever its length.

import type { Block, Heading } from "../../../document/nodes.ts";
import { walk } from "../../../document/walk.ts";
import { sumOf } from "../../../support/collections.ts";
import { anchorsOf } from "../../../write/anchors.ts";
import { fileName } from "../../../write/html/escape.ts";
import { type Entry, outline } from "../../../write/html/text/contents.ts";

/** In characters, about fifteen printed pages. A clause without subclauses is never cut. */
const PAGE_WEIGHT = 45_000;
/** Less than this is no page of its own. */
const SLIGHT_WEIGHT = 3000;
const CELL_WEIGHT = 15;

export interface Page {
  /** Its file name, from the id of its first heading. */
  readonly name: string;
  readonly heading: Heading;
  readonly blocks: Block[];
}

export interface Pagination {
  readonly outline: readonly Entry[];
  /** What stands before the first heading. */
  readonly preface: readonly Block[];
  readonly pages: readonly Page[];
}

function weightOf(block: Block): number {
  let weight = 0;
  walk([block], (node) => {
    weight += "value" in node ? node.value.length : node.type === "tableCell" ? CELL_WEIGHT : 0;
  });
  return weight;
}

function ownWeights(blocks: readonly Block[]): Map<Heading, number> {
  const weights = new Map<Heading, number>();
  let current: Heading | undefined;
  for (const block of blocks) {
    if (block.type === "heading") current = block;
    if (current) weights.set(current, (weights.get(current) ?? 0) + weightOf(block));
  }
  return weights;
}

/** A clause that fits stays whole, and shares its page with its neighbours while there is room. */
function openingHeadings(top: readonly Entry[], weights: ReadonlyMap<Heading, number>): Set<Heading> {
  const own = ({ heading }: Entry): number => weights.get(heading) ?? 0;
  const whole = (entry: Entry): number => own(entry) + sumOf(entry.children, whole);
  const openers = new Set<Heading>();
  let [filled, depth] = [0, 0];
  const place = (entry: Entry, isTop: boolean): void => {
    const weight = whole(entry);
    const overflows = filled + weight > PAGE_WEIGHT && filled > SLIGHT_WEIGHT;
    if (isTop || overflows || entry.heading.depth < depth) {
      openers.add(entry.heading);
      [filled, depth] = [0, entry.heading.depth];
    }
    filled += weight > PAGE_WEIGHT ? own(entry) : weight;
    if (weight > PAGE_WEIGHT) for (const child of entry.children) place(child, false);
  };
  for (const entry of top) place(entry, true);
  return openers;
}

/** Starts a page at each heading for which `opens` holds. */
export function cutAt(blocks: readonly Block[], opens: (heading: Heading) => boolean): Omit<Pagination, "outline"> {
  const preface: Block[] = [];
  const pages: Page[] = [];
  for (const block of blocks) {
    if (block.type === "heading" && opens(block)) pages.push({ name: fileName(block.id), heading: block, blocks: [] });
    (pages.at(-1)?.blocks ?? preface).push(block);
  }
  return { preface, pages };
}

export function paginate(blocks: readonly Block[]): Pagination {
  const weights = ownWeights(blocks);
  const top = outline([...weights.keys()]);
  const openers = openingHeadings(top, weights);
  return { outline: top, ...cutAt(blocks, (heading) => openers.has(heading)) };
}

/** Whole items in their order, on at least one page. */
export function fillPages<Item>(items: readonly Item[], blocksOf: (item: Item) => readonly Block[]): Item[][] {
  let page: Item[] = [];
  const pages = [page];
  let filled = 0;
  for (const item of items) {
    if (filled > PAGE_WEIGHT) {
      [page, filled] = [[], 0];
      pages.push(page);
    }
    page.push(item);
    filled += sumOf(blocksOf(item), weightOf);
  }
  return pages;
}

/** The name of the page of each id. It is empty for what stands before the first heading. */
export function pageNamesOf({ preface, pages }: Omit<Pagination, "outline">): ReadonlyMap<string, string> {
  const all = [{ name: "", blocks: preface }, ...pages];
  return new Map(all.flatMap(({ name, blocks }) => Array.from(anchorsOf(blocks).keys(), (id) => [id, name] as const)));
}
