// Reviewers look for exact words, numbers and phrases, so the browser scans the plain text itself and needs no index.

import type { HouseStyle } from "../../define/house-style.ts";
import { tagLabel } from "../../document/labels.ts";
import type { Inline } from "../../document/nodes.ts";
import { plainText, type TreeNode } from "../../document/walk.ts";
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

/** With the tags, the footnotes and the letters of equations. */
function searchText(nodes: readonly TreeNode[], style: HouseStyle): string {
  const textFor = (node: TreeNode): string | undefined => {
    if (node.type === "tag") return tagLabel(node.cids, style);
    if (node.type === "inlineMath") return node.value.replace(LATEX_SIGNS, "");
    if (node.type === "math") return `${node.value.replace(LATEX_SIGNS, "")} ${plainText(node.children, textFor)}`;
    if (node.type === "footnote") return ` ${plainText(node.children, textFor)} `;
    return undefined;
  };
  return squeezed(plainText(nodes, textFor)).normalize("NFC");
}

/** A title is the entry's label already, which has no tags. */
function untitled(block: TreeNode): TreeNode[] {
  const tags = (title: readonly Inline[] = []): Inline[] => title.filter(({ type }) => type === "tag");
  if (block.type === "heading") return tags(block.children);
  return "caption" in block ? [...tags(block.caption?.children), ...block.children] : [block];
}

function entriesOf(website: Website, page: string, blocks: readonly TreeNode[]): SearchEntry[] {
  const texts = new Map<string, string[]>();
  let clause = "";
  for (const block of blocks) {
    if (block.type === "heading") clause = block.id;
    addTo(texts, ("id" in block && block.id) || clause, searchText(untitled(block), website.project.style));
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
