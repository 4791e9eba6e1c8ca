import type { List } from "../../nodes.ts";
import type { SourceBlock, Written } from "../../source-nodes.ts";
import { typedLabel } from "../item-labels.ts";
import { hanging, listOf, longestRun } from "../markup.ts";
import { type Printer, scopeMarkers } from "./inlines.ts";

/** `head` is the name with its label and attributes. The fence is longer than any inside it. */
export function fenced(head: string, body: string): string {
  const colons = ":".repeat(Math.max(3, longestRun(body, /:{3,}/g) + 1));
  return `${colons}${head}\n${body && `${body}\n`}${colons}`;
}

export function markedBlocks(markers: string, blocks: readonly SourceBlock[], printer: Printer): string {
  const [first] = blocks;
  const gap = first?.type === "paragraph" && first.role !== "instruction" && first.role !== "note" ? " " : "\n\n";
  return [markers, printer.blocks(blocks, printer)].filter(Boolean).join(gap);
}

function labelOf({ marker, start = 1 }: List<Written>, index: number): string {
  const delimiter = { dash: "", number: ".", letter: ")", roman: ")" }[marker];
  return typedLabel({ marker, count: start + index }) + delimiter;
}

export function list(node: List<Written>, printer: Printer): string {
  return listOf(
    node.children.map((item, index) =>
      hanging(labelOf(node, index), markedBlocks(scopeMarkers(item.markers, "item"), item.children, printer)),
    ),
  );
}
