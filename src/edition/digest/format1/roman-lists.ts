// Format 1 knew no roman lists. It read "i)", "v)" and "x)" as letters, and "ii)" as words.
import { typedLabel } from "../../../document/dialect/item-labels.ts";
import type { SourceBlock, SourceInline, SourceItem } from "../../../document/source-nodes.ts";

type SourceList = Extract<SourceBlock, { type: "list" }>;

/** The blocks with words added to the paragraph that ends them; undefined if none does. */
function continued<Node extends SourceBlock | SourceItem>(nodes: Node[], words: SourceInline[]): Node[] | undefined {
  const last = nodes.at(-1);
  let children: unknown[] | undefined;
  if (last?.type === "paragraph") children = [...last.children, { type: "text", value: " " }, ...words];
  else if (last?.type === "list" || last?.type === "listItem" || last?.type === "note" || last?.type === "blockquote") {
    children = continued<SourceBlock | SourceItem>(last.children, words);
  }
  return last && children && [...nodes.slice(0, -1), { ...last, children }];
}

function withLetterItem(blocks: SourceBlock[], item: SourceItem, letter: string): SourceBlock[] {
  const last = blocks.at(-1);
  if (last?.type === "list" && last.marker === "letter") {
    return [...blocks.slice(0, -1), { ...last, children: [...last.children, item] }];
  }
  return [
    ...blocks,
    { type: "list", marker: "letter", start: letter.charCodeAt(0) - 96, children: [item], at: item.at },
  ];
}

function withItem(blocks: SourceBlock[], item: SourceItem, label: string): SourceBlock[] {
  const [first, ...others] = item.children;
  const words: SourceInline[] = [
    { type: "text", value: `${label}) ` },
    ...(first?.type === "paragraph" ? first.children : []),
  ];
  const rest = first?.type === "paragraph" ? others : item.children;
  const isLetter = label.length === 1;
  // Only the next item of a list could end a paragraph without an empty line.
  const joined = item.tight && !(isLetter && blocks.at(-1)?.type === "list") ? continued(blocks, words) : undefined;
  if (joined) return [...joined, ...rest];
  if (isLetter) return withLetterItem(blocks, item, label);
  return [...blocks, { type: "paragraph", children: words, at: item.at }, ...rest];
}

const isRoman = (block: SourceBlock): block is SourceList => block.type === "list" && block.marker === "roman";

/** These sibling blocks as format 1 read their text. */
export function withoutRomanLists(blocks: readonly SourceBlock[]): readonly SourceBlock[] {
  if (!blocks.some(isRoman)) return blocks;
  let result: SourceBlock[] = [];
  for (const block of blocks) {
    if (!isRoman(block)) {
      result.push(block);
      continue;
    }
    for (const [index, item] of block.children.entries()) {
      result = withItem(result, item, typedLabel({ marker: "roman", count: (block.start ?? 1) + index }));
    }
  }
  return result;
}
