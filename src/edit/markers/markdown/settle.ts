// Settling the markers of blocks, items and rows.
import { fenceAround, openingFence } from "../../../document/dialect/marker-syntax.ts";
import { covers, type Range, rangeOf, sliceOf, spanOf } from "../../../document/range.ts";
import { applySplices, leadOf, lineStart, removal } from "../../splices.ts";
import { type Settle, unwrap, type Within } from "../model.ts";
import { settleColumns } from "./columns.ts";
import { Fates } from "./fates.ts";
import { labelCuts, separator, siblingCuts } from "./gaps.ts";
import { settleLine } from "./lines.ts";
import { typedTable } from "./typed-table.ts";
import { type TypedNode, typedTree } from "./typed-tree.ts";

/** A range as the cuts from `firstCut` on leave it. */
function cutText({ text, cuts }: Fates, range: Range, firstCut: number): string {
  const inside = cuts.slice(firstCut).filter((cut) => covers(range, cut));
  return applySplices(
    sliceOf(text, range),
    inside.map((cut) => ({ ...cut, start: cut.start - range.start, end: cut.end - range.start })),
  );
}

/** Takes the settled markers from the start of an item or row that stays. */
function unmarkStart(fates: Fates, { markers, children: [first], form }: TypedNode): void {
  for (const marker of markers.filter((candidate) => fates.known(candidate) === "kept")) {
    const { start, end } = rangeOf(marker);
    const standsAlone = form === "item" && first && /^[ \t]*\n[\s>]*$/.test(fates.text.slice(end, first.start));
    fates.add([
      { ...removal(start, standsAlone ? first.start : end + Number(fates.text[end] === " ")), edge: "start" },
    ]);
  }
}

function settleCodeLines(fates: Fates, lines: readonly TypedNode[], within: Within): void {
  for (const line of lines) {
    const [start, settled] = [
      lineStart(fates.text, line.start),
      fates.of(line, within).is === "gone"
        ? undefined
        : line.markers.filter((marker) => fates.known(marker) === "kept"),
    ];
    const markers = spanOf(line.markers.map(rangeOf));
    if (!settled) fates.add([removal(start - 1, line.end)]);
    else if (!markers || settled.length < line.markers.length)
      fates.add(settled.map(rangeOf).map((range) => removal(range.start, range.end)));
    else if (markers.end === line.end)
      fates.add([removal(start + leadOf(fates.text, line.start).trimEnd().length, line.end)]);
    else fates.add([removal(markers.start, markers.end + Number(fates.text[markers.end] === " "))]);
  }
}

/** A fence that was just long enough for those inside it stays so. */
function shortenFence(fates: Fates, block: Range, content: Range, firstCut: number): void {
  const opening = openingFence(fates.text, block);
  if (!opening) return;
  const inner = { start: Math.max(opening.end, content.start), end: content.end };
  const colons = sliceOf(fates.text, opening);
  if (colons.length !== fenceAround(sliceOf(fates.text, inner)) || !fates.text.endsWith(colons, block.end)) return;
  const spare = colons.length - fenceAround(cutText(fates, inner, firstCut));
  if (spare > 0) fates.add([removal(opening.start, opening.start + spare), removal(block.end - spare, block.end)]);
}

/** The blocks that will follow each other once the fences between them are gone. */
function survivors(fates: Fates, nodes: readonly TypedNode[], outer: Within): TypedNode[] {
  return nodes.flatMap((node) => {
    if (fates.vanishes(node, outer)) return [];
    const { is, within } = fates.of(node, outer);
    return is === "kept" && node.form === "fence" ? survivors(fates, node.children, within) : node;
  });
}

function keepApart(fates: Fates, blocks: readonly TypedNode[], firstCut: number): void {
  for (const [index, next] of blocks.entries()) {
    const previous = blocks[index - 1];
    const gap = previous && { start: previous.end, end: next.start };
    if (!gap || !/[^\s>]/.test(sliceOf(fates.text, gap))) continue;
    const text = separator(fates.text, previous, next, cutText(fates, gap, firstCut));
    if (text) fates.add([{ start: gap.end, end: gap.end, text }]);
  }
}

function settleSiblings(fates: Fates, nodes: readonly TypedNode[], within: Within): void {
  const goes = (node: TypedNode): boolean => fates.vanishes(node, within);
  const [first] = nodes;
  // Cells go with their columns.
  if (first?.node.type !== "tableCell") fates.add(siblingCuts(fates.text, nodes, goes));
  for (const node of nodes) if (!goes(node)) settleBlock(fates, node, within);
  const isSettled = ({ form, markers, node }: TypedNode): boolean =>
    form === "item" && node.type !== "tableCell" && markers.some((marker) => fates.known(marker) !== "stays");
  if (nodes.some(isSettled)) fates.add(labelCuts(fates.text, nodes, goes));
}

function settleBlock(fates: Fates, block: TypedNode, outer: Within): void {
  const { is, within } = fates.of(block, outer);
  const { form, children } = block;
  if (form === "line") settleLine(fates, block, within);
  if (form === "code") settleCodeLines(fates, children, within);
  if (form === "line" || form === "code") return;
  const firstCut = fates.cuts.length;
  const table = typedTable(fates.text, block);
  if (table) settleColumns(fates, table, within);
  if (block.node.type === "listItem" || block.node.type === "tableRow") unmarkStart(fates, block);
  settleSiblings(fates, children, within);
  const isUnwrapped = form === "fence" && is === "kept";
  if (!isUnwrapped) keepApart(fates, survivors(fates, children, within), firstCut);
  const content = spanOf(children);
  if (form !== "fence" || !content) return;
  if (isUnwrapped) fates.add(unwrap(block, content).map((cut) => ({ ...cut, edge: cut.opens ? "start" : "end" })));
  else shortenFence(fates, block, content, firstCut);
}

export const settleMarkdown: Settle = (text, decide) => {
  if (!/\bcid\s*=/.test(text)) return [];
  const [fates, blocks] = [new Fates(text, decide), typedTree(text)];
  settleSiblings(fates, blocks, []);
  keepApart(fates, survivors(fates, blocks, []), 0);
  return fates.cuts;
};
