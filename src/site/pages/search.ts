// Reviewers look for exact words, numbers and phrases, so the browser scans the plain text itself and needs no index.

import { type TreeNode, walk } from "../../document/walk.ts";
import { addTo } from "../../support/collections.ts";
import { runsOf } from "../../support/runs.ts";
import { squeezed } from "../../support/squeezed.ts";
import { html } from "../../write/html/escape.ts";
import type { SearchData, SearchEntry } from "../common/data.ts";
import { SEARCH } from "../common/paths.ts";
import { sitePage } from "./frame.ts";
import { PageLinks, targetLabel } from "./links.ts";
import type { Website } from "./model.ts";

/** The first results show while the other parts load. */
const PAGES_IN_A_PART = 25;
/** Without these, `N_{SS}` reads `NSS`, as it does with a subscript in the text. */
const LATEX_SIGNS = /\\(math|text)[a-z]*|[\\_^{}]/g;

/** Unlike `plainText`, with footnotes, and with a space between the boxes of a bit figure. */
function wordsOf(nodes: readonly TreeNode[]): string {
  let words = "";
  walk(nodes, (node) => {
    if (node.type === "bitFigure") words += node.boxes.map(({ name }) => ` ${wordsOf(name)}`).join("");
    else if (["paragraph", "break", "code", "math"].includes(node.type)) words += " ";
    if ("value" in node) words += /math/i.test(node.type) ? node.value.replace(LATEX_SIGNS, "") : node.value;
    return node.type !== "bitFigure" && node.type !== "heading";
  });
  return squeezed(words);
}

function entriesOf(website: Website, page: string, blocks: readonly TreeNode[]): SearchEntry[] {
  const texts = new Map<string, string[]>();
  let clause = "";
  for (const block of blocks) {
    if (block.type === "heading") clause = block.id;
    addTo(texts, ("id" in block && block.id) || clause, wordsOf("caption" in block ? block.children : [block]));
  }
  return Array.from(texts, ([id, parts]) => ({
    id,
    page,
    label: targetLabel(website, id) ?? website.draft.document.title,
    text: parts.join(" ").trim(),
  }));
}

export function searchParts(website: Website): (() => SearchData)[] {
  const { preface, pages } = website.pagination;
  const all = [{ name: "", blocks: preface }, ...pages].map((page, index) => ({ ...page, index }));
  return runsOf(all, ({ index }) => Math.floor(index / PAGES_IN_A_PART)).map((run, part, runs) => () => ({
    entries: run.flatMap(({ name, blocks }) => entriesOf(website, name, blocks)),
    isLast: part === runs.length - 1,
  }));
}

export function searchPage(website: Website): string {
  const main = html`
    <div class="column" data-part="search">
      <h1>Search</h1>
      <noscript><p>The search needs JavaScript. The contents list leads to every clause without it.</p></noscript>
      <p role="status"></p>
      <ol class="found"></ol>
    </div>`;
  return sitePage(new PageLinks(website, SEARCH), { title: "Search" }, main);
}
