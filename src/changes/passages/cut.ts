// Cuts a redline into passages, each of which one editing instruction can describe.

import { isTouched } from "../../diff/lines.ts";
import type { Block, Cids } from "../../document/nodes.ts";
import { isDeleted, revisionOf, walk } from "../../document/walk.ts";
import { sortedUnique } from "../../support/natural-order.ts";

export interface NewPlace {
  readonly relation: "before" | "after" | "into";
  /** Of a heading. */
  readonly id: string | undefined;
}

export interface Passage {
  /** The id of the heading that it stands under, or that it changes or deletes. */
  readonly clause: string | undefined;
  readonly cids: Cids;
  /** With tracked changes, and no tags. */
  readonly blocks: Block[];
  /** The last block before it that is not deleted, where the place of an insertion has to be told. */
  readonly follows: Block | undefined;
  /** Whether it inserts or deletes a heading over text that stays. */
  readonly headsKeptText: boolean;
  /** Where its clause moves to, with all that is in it. The blocks are then only headings. */
  readonly movesTo?: NewPlace;
}

export const idOf = (block: Block | undefined): string | undefined => (block && "id" in block ? block.id : undefined);

/** The id of the one table, figure or equation that the blocks show, in one form or in its old and its new. */
export function subjectOf(blocks: readonly Block[]): string | undefined {
  const id = idOf(blocks[0]);
  return blocks.every((block) => block.type !== "heading" && idOf(block) === id) ? id : undefined;
}

function trackedCids(block: Block): string[] {
  const found: Cids[] = [];
  walk([block], (node) => {
    found.push(revisionOf(node)?.cids ?? []);
  });
  return found.flat();
}

const standsAlone = (block: Block): boolean => block.type === "table" || idOf(block) !== undefined;

function isUnder(heading: Block, block: Block): boolean {
  return heading.type === "heading" && (block.type !== "heading" || block.depth > heading.depth);
}

function continues([first, last]: readonly [Block, Block], block: Block, cidsOf: (block: Block) => Cids): boolean {
  if (idOf(block) !== undefined && idOf(block) === idOf(last)) return true;
  if (block.tracked?.move !== last.tracked?.move) return false;
  const sameKind = block.tracked !== undefined && block.tracked.kind === last.tracked?.kind;
  if (first.type === "heading" && first.tracked) return sameKind && isUnder(first, block);
  if (block.type === "heading" || cidsOf(block).join() !== cidsOf(last).join()) return false;
  return sameKind || !(standsAlone(block) || (last.type !== "heading" && standsAlone(last)));
}

/** The runs of touched blocks that belong together, each as its first index and the one behind its last. */
function spansIn(redline: readonly Block[], cidsOf: (block: Block) => Cids): Map<number, number> {
  const spans = new Map<number, number>();
  let start = 0;
  for (const [index, block] of redline.entries()) {
    if (!isTouched(block)) continue;
    const [first, last] = [redline[start], redline[index - 1]];
    const goesOn = spans.get(start) === index && first && last && continues([first, last], block, cidsOf);
    if (!goesOn) start = index;
    spans.set(start, index + 1);
  }
  return spans;
}

function headsKeptText(redline: readonly Block[], first: Block, end: number): boolean {
  if (first.type !== "heading" || !first.tracked) return false;
  for (let next = redline[end], at = end; next && isUnder(first, next); next = redline[++at]) {
    if (!next.tracked) return true;
  }
  return false;
}

/** `unnamed` gives the CIDs that change a block, beside the authors of its tracked changes. */
export function cut(
  redline: readonly Block[],
  firstClause: string | undefined,
  unnamed: (block: Block) => Cids,
): Passage[] {
  const cidsOf = (block: Block): Cids => sortedUnique([...trackedCids(block), ...unnamed(block)]);
  const spans = spansIn(redline, cidsOf);
  const passages: Passage[] = [];
  let clause = firstClause;
  let follows: Block | undefined;
  for (const [index, block] of redline.entries()) {
    const end = spans.get(index);
    if (end !== undefined) {
      const blocks = redline.slice(index, end);
      passages.push({
        clause: block.type === "heading" && block.tracked?.kind !== "ins" ? block.id : clause,
        cids: sortedUnique(blocks.flatMap(cidsOf)),
        blocks,
        follows,
        headsKeptText: headsKeptText(redline, block, end),
      });
    }
    if (isDeleted(block)) continue;
    follows = block;
    if (block.type === "heading") clause = block.id;
  }
  return passages;
}
