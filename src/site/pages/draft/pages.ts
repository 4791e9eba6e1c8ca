import { isTouched } from "../../../diff/lines.ts";
import type { Block } from "../../../document/nodes.ts";
import { anchorsOf } from "../../../write/anchors.ts";
import { attributes, type Content, fragment, type Html, html } from "../../../write/html/escape.ts";
import { blocks, footnotes } from "../../../write/html/text/blocks.ts";
import { CHANGES, HOME, textPath, type View } from "../../common/paths.ts";
import { sitePage, turner } from "../frame.ts";
import { PageLinks, targetLabel } from "../links.ts";
import type { Website } from "../model.ts";
import { clauseList, gapsNotice, pairMenu, stepper } from "./change-lists.ts";
import { changedClauses } from "./changes.ts";
import type { Page } from "./pagination.ts";
import { contents, contentsPane } from "./pane.ts";

/** The title page lists deeper levels as long as the list stays this short. */
const LONGEST_CONTENTS = 400;

/** `other` is the path of the same text in the other view. On paper the draft's name takes the masthead's place. */
function runningHead({ website, root }: PageLinks, title: string, view: View, other: string, steps?: Content): Html {
  const { left, right } = website.draft.document.header;
  const own = attributes({ href: root + other, class: view === "changes" ? "switch on" : "switch" });
  const label = html`<span class="unseen">${view === "changes" ? "Hide" : "Show"} </span>Changes since ${website.previous}`;
  return html`
    <div class="running">
      <h1>${title}</h1><span class="edition">${left}, ${right}</span>${steps}
      ${website.previous !== undefined && html`<a${own}>${label}</a>`}
    </div>`;
}

function text(links: PageLinks, nodes: readonly Block[], levelShift: number): Html {
  const state = links.state(anchorsOf(nodes), levelShift);
  return html`<div class="text">${blocks(nodes, state)}${footnotes(state)}</div>`;
}

function trail(website: Website, id: string): string {
  const above = website.draft.targets.get(id)?.clause;
  return (above === undefined ? "" : `${trail(website, above)} › `) + targetLabel(website, id);
}

const gaps = (website: Website): Content => gapsNotice(website, website.draftNames.slice(-2, -1));

function steps({ website, root }: PageLinks, index: number): Html {
  const { pages } = website.pagination;
  const isChanged = ({ name }: Page): boolean => website.changes()?.touched.has(name) === true;
  const [before, after] = [
    pages.slice(0, Math.max(0, index)).findLast(isChanged),
    pages.slice(index + 1).find(isChanged),
  ].map((page) => page && root + textPath("changes", page.name));
  return stepper(before, after, root + CHANGES);
}

export function textPage(website: Website, view: View, page: Page, index: number): string {
  const links = new PageLinks(website, textPath(view, page.name), view);
  const nodes = view === "changes" ? (website.changes()?.blocks.get(page.name) ?? []) : page.blocks;
  const neighbours = [index - 1, index + 1].map((at) => {
    const near = website.pagination.pages[at];
    return near && { href: links.root + textPath(view, near.name), label: targetLabel(website, near.heading.id) };
  });
  const nothing = html`Nothing on this page has changed. <a href="${links.root + CHANGES}">See what has.</a>`;
  const write = html`<button type="button" class="write needs-script" data-page="${page.name}">Comment</button>`;
  const other = textPath(view === "changes" ? "draft" : "changes", page.name);
  const main = html`
    ${runningHead(links, trail(website, page.heading.id), view, other, [view === "changes" && steps(links, index), write])}
    ${view === "changes" && gaps(website)}
    ${view === "changes" && !nodes.some(isTouched) && html`<p class="aside">${nothing}</p>`}
    ${text(links, nodes, 2 - page.heading.depth)}
    ${turner(...neighbours)}`;
  const title = targetLabel(website, page.heading.id) ?? "";
  return sitePage(links, { title, section: "Draft", pane: contentsPane(links, page) }, main);
}

function listedDepth({ draft }: Website): number {
  const depths = draft.document.children.flatMap((block) => (block.type === "heading" ? block.depth : []));
  return (depths.sort((a, b) => a - b)[LONGEST_CONTENTS] ?? Number.POSITIVE_INFINITY) - 1;
}

function changeLists(links: PageLinks): Content {
  const { website, root } = links;
  const { previous, edition } = website;
  const clauses = [...(website.changes()?.blocks ?? [])].flatMap(([page, nodes]) =>
    changedClauses(nodes).map((one) => ({ ...one, href: root + textPath("changes", page) + fragment(one.heading.id) })),
  );
  return previous && [gaps(website), pairMenu(links, [previous, edition.selection.draft]), clauseList(links, clauses)];
}

/** The title page: with the contents, or with the list of the clauses that have changed. */
export function frontPage(website: Website, view: View): string {
  const [own, other] = view === "changes" ? [CHANGES, HOME] : [HOME, CHANGES];
  const links = new PageLinks(website, own, view);
  const { cover, title, style } = website.draft.document;
  const preface = (view === "changes" ? website.changes()?.preface : website.pagination.preface) ?? [];
  const state = links.state(anchorsOf(preface));
  const depth = listedDepth(website);
  const listed = html`
    <nav class="contents" aria-label="${style.labels.contents}">
      <h2>${style.labels.contents}</h2>${contents(links, ({ heading }) => heading.depth < depth)}
    </nav>`;
  const main = html`
    <div class="column">
      ${runningHead(links, view === "changes" ? "Redline" : "Title page", view, other, view === "changes" && steps(links, -1))}
      <div class="text"><div class="cover">${blocks(cover, state)}</div>${blocks(preface, state)}${footnotes(state)}</div>
      ${view === "changes" ? changeLists(links) : website.pagination.pages.length > 0 && listed}
    </div>`;
  return sitePage(links, { title, section: "Draft" }, main);
}
