// The Markdown that definitions hold, such as names and descriptions, as an edition prints it.
import { parseInline, parseMarkdown } from "../document/dialect/parse.ts";
import type { Block, Inline } from "../document/nodes.ts";
import { excerpt } from "./compose.ts";
import type { Draft } from "./model.ts";

const PLAIN = /^[\p{L}\p{N} ,.()/-]*$/u;

export function printedLine(draft: Draft, markdown: string): Inline[] {
  if (PLAIN.test(markdown)) return [{ type: "text", value: markdown }];
  const [line] = excerpt(
    draft.edition,
    [{ type: "paragraph", children: parseInline(markdown, "").children }],
    draft,
  ).blocks;
  return line?.type === "paragraph" ? line.children : [];
}

export function printedBlocks(draft: Draft, paragraphs: readonly string[]): Block[] {
  return excerpt(
    draft.edition,
    paragraphs.flatMap((markdown) => parseMarkdown(markdown, "").blocks),
    draft,
  ).blocks;
}
