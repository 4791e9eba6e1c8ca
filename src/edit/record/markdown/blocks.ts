import { blockMarker, fenceAround, openingFence, SHORTEST_FENCE } from "../../../document/dialect/marker-syntax.ts";
import { sliceOf, spanOf } from "../../../document/range.ts";
import { indentOf, reindented, type TypedNode, typedTree } from "../../markers/markdown/typed-tree.ts";
import { lineStart } from "../../splices.ts";
import { type Addition, beforeBlock, insertion, withAdditions } from "../additions.ts";
import { allOf, type Hunk, markSiblings } from "../siblings.ts";
import { markCodeLines } from "./code-lines.ts";
import { markItems, markRows } from "./items.ts";
import { saysBoth } from "./proof.ts";
import type { Sides } from "./sides.ts";
import { idOf, isComment, shapeOf, signatureOf, type Unit, unitsOf } from "./traits.ts";
import { markWords } from "./words.ts";

/** The caption and the rows stay what they are, while blocks may come and go. */
function markFence(old: TypedNode, now: TypedNode, sides: Sides): Addition[] | undefined {
  const holdsRows = now.node.type === "table" || now.node.type === "bitFigure";
  const isFixed = ({ node }: TypedNode): boolean => holdsRows || node.type === "caption";
  const blocksIn = ({ children }: TypedNode): TypedNode[] => children.filter((child) => !isFixed(child));
  const opening = openingFence(sides.now, now);
  if (!opening || (blocksIn(now).length === 0 && blocksIn(old).length > 0)) return undefined;
  const inside = allOf([
    markPairs(old.children.filter(isFixed), now.children.filter(isFixed), sides),
    markBlocks(blocksIn(old), blocksIn(now), sides),
  ]);
  const needed = fenceAround((inside ?? []).map(({ open, close }) => `${open}\n${close}`).join("\n"));
  const more = ":".repeat(Math.max(0, needed - (opening.end - opening.start)));
  return inside && (more ? [insertion(opening.start, more), ...inside, insertion(now.end - 1, more)] : inside);
}

/** Undefined if markers cannot go inside. */
export function markNode(old: TypedNode, now: TypedNode, sides: Sides): Addition[] | undefined {
  // Text without the change may refer to the old id.
  const keepsId = idOf(old) === undefined || idOf(old) === idOf(now);
  if (!keepsId || shapeOf(sides.old, old) !== shapeOf(sides.now, now)) return undefined;
  if (signatureOf(sides.old, old) === signatureOf(sides.now, now)) return [];
  switch (now.form) {
    case "line":
      return markWords(old, now, sides);
    case "fence":
      return markFence(old, now, sides);
    case "indented":
      return markBlocks(old.children, now.children, { ...sides, nested: true });
    case "list":
      return now.node.type === "cells"
        ? markPairs(old.children, now.children, sides)
        : markItems(old, now, { ...sides, nested: true });
    case "item": {
      // The first block shares its line with the label, so it is not fenced.
      const [[was, ...before], [is, ...after]] = [old.children, now.children];
      return was && is && allOf([markNode(was, is, sides), markBlocks(before, after, sides, is)]);
    }
    case "code":
      return markCodeLines(old, now, sides);
    case "pipeTable":
      return markRows(old, now, sides);
    case "compound":
    case "pipeRow":
      return markPairs(old.children, now.children, sides);
    default:
      return undefined;
  }
}

function markPairs(old: readonly TypedNode[], now: readonly TypedNode[], sides: Sides): Addition[] | undefined {
  const [before, after] = [old.filter((node) => !isComment(node)), now.filter((node) => !isComment(node))];
  if (before.length !== after.length) return undefined;
  return allOf(after.map((node, index) => before[index] && markNode(before[index], node, sides)));
}

/** The finest markers that read back right. A block in a list or quotation is tried with what holds it. */
function markBlock(old: Unit, now: Unit, sides: Sides): Addition[] | undefined {
  if (sides.nested) return markNode(old, now, sides);
  const [was, is] = [sliceOf(sides.old, old), sliceOf(sides.now, now)];
  for (const coarse of [false, true]) {
    const additions = markNode(old, now, { ...sides, coarse });
    const own = additions?.map((addition) => ({
      ...addition,
      start: addition.start - now.start,
      end: addition.end - now.start,
    }));
    if (!own || saysBoth(withAdditions(is, own), was, is, sides)) return additions;
  }
  return undefined;
}

/** Another branch may put a fence of its own between these blocks, and git would merge the two without a word. */
function roomyFence(removed: readonly TypedNode[]): number {
  if (removed.length === 1) return SHORTEST_FENCE;
  return SHORTEST_FENCE + (removed.some(({ node }) => node.type === "heading") ? 2 : 1);
}

function replaceBlocks({ removed, added, previous, next }: Hunk<TypedNode>, sides: Sides): Addition[] {
  const anchor = added[0] ?? previous ?? next;
  const indent = anchor ? indentOf(sides.now, anchor.start) : "";
  const [lost, gained] = [spanOf(removed), spanOf(added)];
  const inserted: Addition[] = gained
    ? [{ ...gained, block: "start", ...blockMarker("ins", sides.cids, sides.inFile(gained), indent) }]
    : [];
  if (!lost) return inserted;
  const content = reindented(sides.old, lost, indent);
  const { open, close } = blockMarker("del", sides.cids, content, indent, roomyFence(removed));
  const [deleted, gap] = [open + content + close, `\n${indent.trimEnd()}\n${indent}`];
  if (!anchor) return [insertion(sides.now.length, `${sides.now.trim() ? "\n" : ""}${deleted}\n`)];
  return [
    anchor === previous ? insertion(anchor.end, gap + deleted) : beforeBlock(anchor.start, deleted + gap),
    ...inserted,
  ];
}

/** `lead` is the block that stands before these, in a list item. */
function markBlocks(
  old: readonly TypedNode[],
  now: readonly TypedNode[],
  sides: Sides,
  lead?: TypedNode,
): Addition[] | undefined {
  const blocksOf = (text: string, nodes: readonly TypedNode[]): Unit[] =>
    unitsOf(text, nodes).map((unit) => (sides.nested ? unit : { ...unit, start: lineStart(text, unit.start) }));
  return markSiblings(blocksOf(sides.old, old), blocksOf(sides.now, now), {
    inside: (before, after) => markBlock(before, after, sides),
    replace: (hunk) => replaceBlocks({ ...hunk, previous: hunk.previous ?? lead }, sides),
  });
}

/** The markers that make one Markdown text of the two. */
export const markMarkdown = (sides: Sides): Addition[] =>
  markBlocks(typedTree(sides.old, sides.names), typedTree(sides.now, sides.names), sides) ?? [];
