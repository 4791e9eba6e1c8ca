import { lineText, OBJECT } from "../../adopt/line.ts";
import type { WordBlock, WordParagraph } from "../../office/docx/model.ts";
import { once } from "../../support/memoize.ts";
import { lineKey } from "../labels.ts";
import type { PrintedUnit } from "../printed/units.ts";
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

/**
 * Where an inserted paragraph follows words that are inserted at the end of the one before, LibreOffice writes the mark
 * between them as inserted too. The file then seems to split a paragraph that the draft has as two.
 */
function groupsOf(linked: readonly WordParagraph[], { isPrinted }: FlowContext): WordParagraph[][] {
  const oldKey = (paragraphs: readonly WordParagraph[]): string =>
    lineKey(paragraphs.map(({ runs }) => lineText(runs)).join(""));
  if (linked.length === 1) return [[...linked]];
  return groupParagraphs(linked).flatMap((group) => {
    const [head, last] = [group.slice(0, -1), group.slice(-1)];
    const isApart = head.at(-1)?.revision?.kind === "ins" && isPrinted(oldKey(last)) && !isPrinted(oldKey(group));
    return isApart ? [...groupParagraphs(head), last] : [group];
  });
}

function flowOf(blocks: readonly WordBlock[], context: FlowContext): Flow {
  const flow: Flow = [];
  let linked: WordParagraph[] = [];
  const close = (): void => {
    if (linked.length > 0)
      for (const group of groupsOf(linked, context)) append(flow, readStretch(group, context), context);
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

/** `units` are the draft's, for what a program has left in doubt. */
export function readFlow(passages: readonly Passage[], tagPattern: RegExp, units: readonly PrintedUnit[] = []): Flow {
  const keys = once(() => new Set(units.map(({ key }) => key)));
  const isPrinted = (key: string): boolean => keys().has(key);
  return passages.flatMap((passage) => flowOf(passage.blocks, { passage, tagPattern, isPrinted, flowOf }));
}
