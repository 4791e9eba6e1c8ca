import type { WordBlock, WordParagraph } from "../../office/docx/model.ts";
import type { Flow, Passage } from "./model.ts";
import { groupParagraphs, listingLines } from "./paragraphs.ts";
import { equationParagraph, readRows } from "./rows.ts";
import { type FlowContext, isListing, readStretch } from "./stretch.ts";

/** As the draft has them: a listing line by line, and an equation with its number as one line. */
function unfolded(block: WordBlock, tagPattern: RegExp): WordBlock[] {
  if (block.type === "table") return equationParagraph(block, tagPattern) ?? [block];
  const hasBreak = block.runs.some((run) => run.type === "text" && run.text.includes("\n"));
  return hasBreak && isListing(block, false) ? listingLines(block) : [block];
}

function flowOf(blocks: readonly WordBlock[], context: FlowContext): Flow {
  const flow: Flow = [];
  let linked: WordParagraph[] = [];
  const close = (): void => {
    if (linked.length > 0) for (const group of groupParagraphs(linked)) flow.push(readStretch(group, context));
    linked = [];
  };
  for (const block of blocks.flatMap((one) => unfolded(one, context.tagPattern))) {
    if (block.type === "paragraph") linked.push(block);
    if (block.type === "table" || !block.revision) close();
    if (block.type === "table") for (const row of readRows(block, context)) flow.push(row);
  }
  close();
  return flow;
}

export function readFlow(passages: readonly Passage[], tagPattern: RegExp): Flow {
  return passages.flatMap((passage) => flowOf(passage.blocks, { passage, tagPattern, flowOf }));
}
