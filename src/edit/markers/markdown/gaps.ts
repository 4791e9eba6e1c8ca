// Closing the gaps that removed markers leave, so that the Markdown around them reads as before.

import { readItemLabel, typedLabel } from "../../../document/dialect/item-labels.ts";
import { matchAt } from "../../../document/dialect/syntax.ts";
import type { Range } from "../../../document/range.ts";
import { past, removal } from "../../splices.ts";
import type { Cut } from "../model.ts";
import { ITEM_LABEL, indentOf, type TypedNode } from "./typed-tree.ts";

/** Plain text, other inline markup, or a marker that goes with all it holds. */
export interface Piece extends Range {
  readonly kind: "text" | "markup" | "gone";
  /** It stood in a marker. */
  readonly unwrapped?: boolean;
}

const SPACE = /[ \t]*\n[ \t>]*|[ \t]*/y;
const SPACE_AT_END = /(?:[ \t]*\n[ \t>]*|[ \t]*)$/;
/** Up to the character that would start a block. */
const BLOCK_START = /(?:\d{1,9}(?=[.)]\s)|[a-z](?=\)\s)|(?=[-+*]\s|#+\s|>))/y;

function spaceCuts(text: string, before: Piece | undefined, after: Piece | undefined): Cut[] {
  const left = before?.kind === "text" ? (SPACE_AT_END.exec(text.slice(before.start, before.end))?.[0] ?? "") : "";
  const right = after?.kind === "text" ? (matchAt(SPACE, text.slice(after.start, after.end), 0) ?? "") : "";
  if (after && right && (!before || left.includes("\n") || (left && !right.includes("\n"))))
    return [removal(after.start, after.start + right.length)];
  return before && left && (!after || right) ? [removal(before.end - left.length, before.end)] : [];
}

/** One space stays where two meet, none at an end, and text that now starts a line starts no list or heading. */
export function lineGapCuts(text: string, pieces: readonly Piece[], holdsBlocks: boolean): Cut[] {
  const cuts: Cut[] = [];
  let before: Piece | undefined;
  let gap = false;
  for (const piece of pieces) {
    if (piece.kind === "gone") {
      gap = true;
      continue;
    }
    if (gap) for (const cut of spaceCuts(text, before, piece)) cuts.push(cut);
    const startsLine = !before || /\n[ \t>]*$/.test(text.slice(before.start, before.end));
    if (holdsBlocks && startsLine && piece.kind === "text" && (gap || piece.unwrapped)) {
      const words = past(/ */y, text, piece.start);
      const lead = matchAt(BLOCK_START, text, words);
      if (lead !== undefined) cuts.push({ start: words + lead.length, end: words + lead.length, text: "\\" });
    }
    [before, gap] = [piece, false];
  }
  return gap ? [...cuts, ...spaceCuts(text, before, undefined)] : cuts;
}

const lineCount = (text: string, from: number, to: number): number => text.slice(from, to).split("\n").length;

/** Each run of blocks, items or rows goes with the narrower of the gaps around it. */
export function siblingCuts(text: string, nodes: readonly TypedNode[], goes: (node: TypedNode) => boolean): Cut[] {
  const cuts: Cut[] = [];
  let kept: Range | undefined;
  let run: Range | undefined;
  for (const node of nodes) {
    if (goes(node)) {
      run = { start: run?.start ?? node.start, end: node.end };
      continue;
    }
    // The gap after a table's header holds its |---| row.
    const takesGapBefore =
      run &&
      kept &&
      node.form !== "pipeRow" &&
      lineCount(text, kept.end, run.start) <= lineCount(text, run.end, node.start);
    if (run && kept && takesGapBefore) cuts.push({ ...removal(kept.end, run.end), edge: "end", opens: true });
    else if (run) cuts.push({ ...removal(run.start, node.start), edge: "start" });
    [kept, run] = [node, undefined];
  }
  if (!run) return cuts;
  const from = nodes[0]?.form === "pipeRow" ? text.lastIndexOf("\n", run.start) : kept?.end;
  cuts.push({ ...removal(from ?? run.start, run.end), edge: "end", opens: true });
  return cuts;
}

/** Whether its lines can continue a paragraph, or be continued as one. */
const runsOn = ({ node, form }: TypedNode): boolean =>
  node.type === "paragraph" ? !node.role : form === "compound" || form === "list" || form === "indented";

/** What must precede `next`, after this gap, lest it be read as more of the block before. */
export function separator(text: string, previous: TypedNode, next: TypedNode, gap: string): string {
  if (!runsOn(previous) || !(runsOn(next) || next.node.type === "table" || next.node.type === "thematicBreak"))
    return "";
  const indent = indentOf(text, next.start);
  const isTight = gap.split("\n").length < 3;
  if (next.form !== "list") return isTight ? `\n${indent}` : "";
  const sign = (list: TypedNode): string | undefined => matchAt(ITEM_LABEL, text, list.start)?.at(-1);
  return previous.form === "list" && sign(previous) === sign(next) ? `<!-- -->\n\n${indent}` : "";
}

const isLetter = (label: string): boolean => label >= "a";

function labelAfter(first: string, second: string | undefined, steps: number): string {
  const { marker, count } = readItemLabel(first.slice(0, -1), undefined, second?.slice(0, -1));
  return typedLabel({ marker, count: count + steps }) + first.slice(-1);
}

/** Counts the items that stay from the list's first number or letter, unless all are typed alike. */
export function labelCuts(text: string, items: readonly TypedNode[], goes: (item: TypedNode) => boolean): Cut[] {
  const labels = items.map((item) => matchAt(ITEM_LABEL, text, item.start) ?? "");
  const [first = ""] = labels;
  if (labels.every((label) => label === first) || labels.some((label) => isLetter(label) !== isLetter(first)))
    return [];
  const kept = items.flatMap((item, index) => (goes(item) ? [] : { start: item.start, label: labels[index] ?? "" }));
  return kept.flatMap(({ start, label }, index) => {
    const counted = labelAfter(first, labels[1], index);
    // A wider label would need the item's lines indented.
    return counted === label || counted.length > label.length
      ? []
      : { start, end: start + label.length, text: counted };
  });
}
