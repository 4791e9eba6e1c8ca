// The Markdown that definitions hold, such as names and descriptions, as this edition prints it.

import { plainText } from "../../document/walk.ts";
import { printedBlocks, printedLine } from "../../edition/printed-markdown.ts";
import { type Html, html } from "../../write/html/escape.ts";
import { blocks, footnotes } from "../../write/html/text/blocks.ts";
import { inlines } from "../../write/html/text/inlines.ts";
import type { PageLinks } from "./links.ts";

/** With no link in it, so that it can stand in one. */
export function markdownLabel(links: PageLinks, markdown: string): Html {
  return inlines(printedLine(links.website.draft, markdown), { ...links.state(), inLink: true });
}

export const markdownPlain = (links: PageLinks, markdown: string): string =>
  plainText(printedLine(links.website.draft, markdown));

export function markdownText(links: PageLinks, paragraphs: readonly string[]): Html {
  const state = links.state();
  return html`${blocks(printedBlocks(links.website.draft, paragraphs), state)}${footnotes(state)}`;
}
