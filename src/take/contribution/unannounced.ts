// Edits of the draft's text that stand under no instruction.
import { isBlankBlock } from "../../adopt/line.ts";
import type { WordBlock } from "../../office/docx/model.ts";
import { Matching } from "../match/matching.ts";
import { tagPattern } from "../tags.ts";
import { readFlow } from "../word/flow.ts";
import { isAllInserted, isChanged } from "./blocks.ts";
import type { Printed } from "./printed.ts";

/** Those of the blocks that quote the draft, whether or not they match one place. */
export function quotingBlocks(blocks: readonly WordBlock[], { draft, units }: Printed): Set<WordBlock> {
  const flow = readFlow(
    blocks.map((block) => ({ blocks: [block] })),
    tagPattern(draft.document.style),
  );
  const { places, ambiguous } = new Matching(flow, "old", draft, { units, isWhole: false });
  const found = flow.filter(({ items }) => items.old.some((item) => places.has(item) || ambiguous.has(item)));
  return new Set(found.flatMap(({ passage }) => passage.blocks));
}

/** From the first block that counts to the last, with the new blocks at both ends. Undefined if no change lies there. */
export function editedSpan(
  blocks: readonly WordBlock[],
  counts: (block: WordBlock) => boolean,
): { start: number; end: number } | undefined {
  const isOld = (block: WordBlock): boolean => !isBlankBlock(block) && !isAllInserted(block);
  const [first, last] = [blocks.findIndex(counts), blocks.findLastIndex(counts)];
  if (first < 0) return undefined;
  const after = blocks.findIndex((block, index) => index > last && isOld(block));
  const span = { start: blocks.slice(0, first).findLastIndex(isOld) + 1, end: after < 0 ? blocks.length : after };
  return blocks.slice(span.start, span.end).some(isChanged) ? span : undefined;
}
