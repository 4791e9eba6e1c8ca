// The Markdown that definitions hold, such as names and descriptions, as this edition prints it.
import { parseInline, parseMarkdown } from "../../document/dialect/parse.ts";
import type { Block, Inline } from "../../document/nodes.ts";
import type { SourceBlock } from "../../document/source-nodes.ts";
import { plainText } from "../../document/walk.ts";
import { excerpt } from "../../edition/compose.ts";
import { type Html, html } from "../../write/html/escape.ts";
import { blocks, footnotes } from "../../write/html/text/blocks.ts";
import { inlines } from "../../write/html/text/inlines.ts";
import type { PageLinks } from "./links.ts";

const PLAIN = /^[\p{L}\p{N} ,.()/-]*$/u;

function printed({ website }: PageLinks, source: readonly SourceBlock[]): Block[] {
  return excerpt(website.edition, source, website.draft).blocks;
}

function printedLine(links: PageLinks, markdown: string): Inline[] {
  if (PLAIN.test(markdown)) return [{ type: "text", value: markdown }];
  const [line] = printed(links, [{ type: "paragraph", children: parseInline(markdown, "").children }]);
  return line?.type === "paragraph" ? line.children : [];
}

/** With no link in it, so that it can stand in one. */
export function markdownLabel(links: PageLinks, markdown: string): Html {
  return inlines(printedLine(links, markdown), { ...links.state(), inLink: true });
}

export const markdownPlain = (links: PageLinks, markdown: string): string => plainText(printedLine(links, markdown));

export function markdownText(links: PageLinks, paragraphs: readonly string[]): Html {
  const source = paragraphs.flatMap((markdown) => parseMarkdown(markdown, "").blocks);
  const state = links.state();
  return html`${blocks(printed(links, source), state)}${footnotes(state)}`;
}
