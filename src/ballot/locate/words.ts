// The words by which a line of a PDF is matched with its source.

import { parseInline, parseMarkdown } from "../../document/dialect/parse.ts";
import type { SourceBlock } from "../../document/source-nodes.ts";
import { switchSource } from "../../document/switch-source.ts";
import { type SourceNode, sourceText } from "../../document/walk-source.ts";
import type { Part } from "../../edition/digest/content.ts";
import type { Edition } from "../../edition/model.ts";
import { printView } from "../../edition/print/index.ts";
import { wordsIn } from "./split-words.ts";

export interface Word {
  readonly word: string;
  /** The key of the field whose row holds it. */
  readonly field?: string | undefined;
}

/** Stored page maps count these words, so what parts two words must stay as it is. */
function printedText(node: SourceNode): string | undefined {
  if (node.type === "link" || node.type === "add" || node.type === "strike")
    return ` ${sourceText(node.children, printedText)}`;
  return ["ref", "value", "image", "inlineMath", "math", "bitFigure"].includes(node.type) ? " " : undefined;
}

const wordsOfNodes = (nodes: readonly SourceNode[], field?: string): Word[] =>
  wordsIn(sourceText(nodes, printedText)).map((word) => ({ word, field }));

function wordsOfPrint(block: SourceBlock): Word[] {
  if (block.type !== "table") return wordsOfNodes([block]);
  return [...wordsOfNodes(block.caption ?? []), ...block.children.flatMap((row) => wordsOfNodes([row], row.key))];
}

/** Without what is counted or computed in print: numbers, references, values and tags. */
export function wordsOfPart({ node }: Part, edition: Edition): Word[] {
  if (node.type === "table" || node.type === "figure") return wordsOfNodes(node.caption ?? []);
  if (node.type !== "embed") return wordsOfNodes([node]);
  const definition = edition.definitions.get(node.id)?.definition;
  if (!definition || edition.vector(node.id)?.error !== undefined) return [];
  const blocks = printView(definition, node.view, {
    style: edition.project.style,
    inline: (markdown) => parseInline(markdown, "").children,
    blocks: (markdown) => parseMarkdown(markdown, "").blocks,
  });
  return switchSource(blocks, edition.selection.isOn).flatMap(wordsOfPrint);
}
