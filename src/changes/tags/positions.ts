// Where in a printed definition the tag of one change belongs.

import { redlineBlocks } from "../../diff/blocks.ts";
import { causedBy, type Whole } from "../../diff/causes.ts";
import { isTouched } from "../../diff/lines.ts";
import { signature } from "../../diff/signature.ts";
import { unmerged } from "../../diff/unmerged.ts";
import type { BitBox, Block, Cids, Inline } from "../../document/nodes.ts";
import { isDeleted, linesIn, plainText, type TreeNode, walk } from "../../document/walk.ts";
import { tidy } from "../../edition/expand/tidy.ts";
import { sumOf } from "../../support/collections.ts";
import { sortedUnique } from "../../support/natural-order.ts";

/** Where a tag stands. It is valid in every print of the definition in one edition. */
export interface TagPosition {
  /** An index into `linesIn` the print. */
  readonly line: number;
  /** Where the tag goes, by `extent`. Absent for a position that merely moved: it gets a cause, and no tag. */
  readonly offset?: number;
}

/** Past the end of any line. JSON cannot hold infinity. */
const END = Number.MAX_SAFE_INTEGER;

function extent(node: Inline): number {
  if (node.type === "tag" || isDeleted(node)) return 0;
  if (node.type === "text" || node.type === "inlineCode") return node.value.length;
  if (!("children" in node) || node.type === "footnote" || node.type === "reference") return 1;
  return sumOf(node.children, extent);
}

/** New paragraphs that follow each other share one tag. */
function continues(node: Whole, next: Whole | undefined): boolean {
  return node.type === "paragraph" && next?.type === "paragraph" && next.tracked?.kind === "ins";
}

/** A tag would cut such a string in two. */
const isBitsOrHex = (line: readonly Inline[]): boolean => /^([01 ]+|([\da-f]{2} )+[\da-f]{2})$/.test(plainText(line));

const captionOf = (node: TreeNode | undefined): Inline[] | undefined =>
  node && "caption" in node ? node.caption?.children : undefined;

/** The lines that a redline has in common with its new edition. Code is left out, as a redline cuts it into lines. */
function keptLines(nodes: readonly TreeNode[]): Inline[][] {
  const gone = new Set<Inline[]>();
  walk(nodes, (node) => {
    for (const { tracked, first, last, name, width } of node.type === "bitFigure" ? node.boxes : [])
      if (tracked?.kind === "del") for (const line of [first, last, name, width]) gone.add(line);
    return node.type !== "paragraph";
  });
  return linesIn(nodes, (node) => isDeleted(node) || node.type === "code").filter((line) => !gone.has(line));
}

class Finder {
  readonly changed = new Map<Inline[], number>();
  readonly moved: Inline[][] = [];

  /** This and the other methods return true if something was deleted whose tag has found no line yet. */
  siblings(nodes: readonly Whole[], position = false): boolean {
    let orphaned = false;
    for (const [index, node] of nodes.entries()) {
      if (node.tracked?.kind === "ins") {
        if (!continues(node, nodes[index + 1])) orphaned = this.#end(node) || orphaned;
      } else if (!node.tracked) orphaned = this.#inside(node, position) || orphaned;
      else if (nodes[index + 1]?.tracked) continue;
      else if (node.type === "tableRow") orphaned = true;
      else orphaned = this.#end(nodes.slice(0, index).findLast((other) => !isDeleted(other))) || orphaned;
    }
    return orphaned;
  }

  #end(node: TreeNode | undefined): boolean {
    const lines = keptLines(node ? [node] : []);
    const lastBox = node?.type === "bitFigure" ? node.boxes.at(-1)?.name : undefined;
    const line = captionOf(node) ?? lastBox ?? lines.findLast((inlines) => inlines.length > 0) ?? lines.at(-1);
    if (line) this.changed.set(line, END);
    return line === undefined;
  }

  #line(line: Inline[], position: boolean): void {
    const last = line.findLastIndex(isTouched);
    if (last < 0) return;
    const offset = sumOf(line.slice(0, last + 1), extent);
    if (position) this.moved.push(line);
    else if (!this.changed.has(line)) this.changed.set(line, offset === 0 || isBitsOrHex(line) ? END : offset);
  }

  #inside(node: Whole, position: boolean): boolean {
    if (node.type === "paragraph" || node.type === "heading") this.#line(node.children, position);
    if ("caption" in node && node.caption) this.#line(node.caption.children, false);
    switch (node.type) {
      case "bitFigure":
        return this.#boxes(node.boxes);
      case "code":
        return isTouched(node);
      case "tableRow": {
        const cells = node.children.filter(({ tracked }) => !tracked);
        return cells.filter((cell) => this.siblings(cell.children, cell.position)).length > 0 && this.#end(node);
      }
      case "table":
        return (
          (this.siblings(node.children, position) || node.columns.some(({ tracked }) => tracked)) && this.#end(node)
        );
      case "figure":
      case "list":
      case "listItem":
      case "blockquote":
        return this.siblings(node.children, position) && this.#end(node);
      default:
        return false;
    }
  }

  #boxes(boxes: readonly BitBox[]): boolean {
    const kept = boxes.filter(({ tracked }) => tracked?.kind !== "del");
    for (const { first, last, name, width, tracked } of kept) {
      if (!tracked) for (const line of [first, last]) this.#line(line, true);
      if (tracked || [...name, ...width].some(isTouched)) this.changed.set(name, END);
    }
    return boxes.length - kept.length > kept.filter(({ tracked }) => tracked).length;
  }
}

/** Compares a print without the change and with it. Empty if they are the same. */
export function tagPositions(without: readonly Block[], blocks: readonly Block[]): TagPosition[] {
  if (signature(without) === signature(blocks)) return [];
  const [before, after] = unmerged(without, blocks);
  const redline = redlineBlocks(before, after, causedBy([]));
  const [lines, compared] = [keptLines(redline), keptLines(after)];
  const printed = new Map(linesIn(blocks).map((line, index) => [line, index]));
  const numbers = new Map(lines.map((line, index) => [line, printed.get(compared[index] ?? [])]));
  const finder = new Finder();
  const { changed, moved } = finder;
  const orphaned = finder.siblings(redline);
  const lastResort = orphaned ? (captionOf(redline[0]) ?? lines[0]) : changed.size === 0 ? moved[0] : undefined;
  if (lastResort) changed.set(lastResort, END);
  // A line that only the redline has counts as the first.
  const numberOf = (line: Inline[]): number => numbers.get(line) ?? 0;
  return [
    ...[...changed].map(([line, offset]) => ({ line: numberOf(line), offset })),
    ...moved.map((line) => ({ line: numberOf(line) })),
  ];
}

function withTag(line: readonly Inline[], offset: number, cids: Cids): Inline[] {
  const tag: Inline = { type: "tag", cids: sortedUnique(cids) };
  let rest = offset;
  for (const [index, node] of line.entries()) {
    if (extent(node) < rest) {
      rest -= extent(node);
      continue;
    }
    const parts: Inline[] =
      node.type === "text"
        ? [{ ...node, value: node.value.slice(0, rest) }, tag, { ...node, value: node.value.slice(rest) }]
        : [node, tag];
    return tidy(line.toSpliced(index, 1, ...parts));
  }
  return tidy([...line, tag]);
}

/** Adds the tags of several changes to a print, in place. */
export function placeTags(
  blocks: readonly Block[],
  changes: readonly { cids: Cids; positions: readonly TagPosition[] }[],
): void {
  const lines = linesIn(blocks);
  for (const { cids, positions } of changes) {
    for (const { line: index, offset } of positions) {
      const line = lines[index] ?? [];
      if (offset === undefined) for (const node of line) node.origin = [...(node.origin ?? []), ...cids];
      else line.splice(0, line.length, ...withTag(line, offset, cids));
    }
  }
}
