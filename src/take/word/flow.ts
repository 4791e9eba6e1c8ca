import { OBJECT } from "../../adopt/line.ts";
import type { WordBlock, WordParagraph } from "../../office/docx/model.ts";
import { type Flow, isDeleted, isInserted, type Passage, type Stretch, type Unit } from "./model.ts";
import { groupParagraphs, listingLines } from "./paragraphs.ts";
import { equationParagraph, readRows } from "./rows.ts";
import { type FlowContext, isListing, readStretch } from "./stretch.ts";

/** As the draft has them: a listing line by line, and an equation with its number as one line. */
function unfolded(block: WordBlock, tagPattern: RegExp): WordBlock[] {
  if (block.type === "table") return equationParagraph(block, tagPattern) ?? [block];
  const hasBreak = block.runs.some((run) => run.type === "text" && run.text.includes("\n"));
  return hasBreak && isListing(block, false) ? listingLines(block) : [block];
}

/** The picture or equation that a paragraph holds alone, if a tracked change brings or takes it. */
function loneObject(unit: Unit | undefined): string | undefined {
  const [item] = unit && (isInserted(unit) || isDeleted(unit)) ? [...unit.items.old, ...unit.items.now] : [];
  if (unit?.type !== "stretch" || item?.key !== OBJECT) return undefined;
  return [...unit.runs.old, ...unit.runs.now].find(({ run }) => run.type !== "text")?.run.type;
}

/** A picture or an equation that goes, and one that comes next to it, are one line: its caption or number stays. */
function append(flow: Flow, stretch: Stretch, context: FlowContext): void {
  const [last, object] = [flow.at(-1), loneObject(stretch)];
  const replaces =
    object && last?.type === "stretch" && loneObject(last) === object && isDeleted(last) !== isDeleted(stretch);
  if (replaces) flow.pop();
  flow.push(replaces ? readStretch([...last.paragraphs, ...stretch.paragraphs], context, "") : stretch);
}

function flowOf(blocks: readonly WordBlock[], context: FlowContext): Flow {
  const flow: Flow = [];
  let linked: WordParagraph[] = [];
  const close = (): void => {
    if (linked.length > 0)
      for (const group of groupParagraphs(linked)) append(flow, readStretch(group, context), context);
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
