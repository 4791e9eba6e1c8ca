// The words by which a line of a PDF is matched with its source.
import { parseInline, parseMarkdown } from "../../document/dialect/parse.ts";
import { markersOf, type SourceNode, walkSource } from "../../document/walk-source.ts";
import type { Part } from "../../edition/digest/content.ts";
import type { Edition } from "../../edition/model.ts";
import { printView } from "../../edition/print/index.ts";

export interface Word {
  readonly word: string;
  /** The key of the field whose row holds it. */
  readonly field?: string | undefined;
}

export const wordsIn = (text: string): string[] =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

function wordsOfNodes(nodes: readonly SourceNode[], edition: Edition, field?: string): Word[] {
  const words: Word[] = [];
  let text = "";
  const flush = (): void => {
    for (const word of wordsIn(text)) words.push({ word, field });
    text = "";
  };
  walkSource(nodes, (node) => {
    if (
      node.type === "footnote" ||
      markersOf(node).some(({ kind, cids }) => edition.selection.isOn(cids) !== (kind === "ins"))
    )
      return false;
    if (node.type === "tableRow" && node.key !== undefined) {
      flush();
      for (const word of wordsOfNodes(node.children, edition, node.key)) words.push(word);
      return false;
    }
    if (node.type === "text" || node.type === "inlineCode" || node.type === "code") text += node.value;
    else if (!/^(change|subscript|superscript|emphasis|strong)$/.test(node.type)) text += " ";
    return true;
  });
  flush();
  return words;
}

/** Without what is counted or computed in print: numbers, references, values and tags. */
export function wordsOfPart({ node }: Part, edition: Edition): Word[] {
  if (node.type === "table" || node.type === "figure") return wordsOfNodes(node.caption ?? [], edition);
  if (node.type !== "embed") return wordsOfNodes([node], edition);
  const definition = edition.definitions.get(node.id)?.definition;
  if (!definition || edition.vector(node.id)?.error !== undefined) return [];
  const blocks = printView(definition, node.view, {
    style: edition.project.style,
    inline: (markdown) => parseInline(markdown, "").children,
    blocks: (markdown) => parseMarkdown(markdown, "").blocks,
  });
  return wordsOfNodes(blocks, edition);
}
