// What stands around the content of every page.

import { attributes, type Content, type Html, html } from "../../write/html/escape.ts";
import { htmlPage } from "../../write/html/page.ts";
import { ballotPath, EXPLORERS, HOME, OWN_BALLOT, SEARCH } from "../common/paths.ts";
import type { PageLinks } from "./links.ts";

const SECTIONS = { Draft: HOME, Comments: ballotPath(), Bits: EXPLORERS, "My ballot": OWN_BALLOT };

interface Frame {
  readonly title: string;
  readonly section?: keyof typeof SECTIONS;
  /** The contents pane. */
  readonly pane?: Html;
  /** Paths in the site, beyond the script of every page. */
  readonly scripts?: readonly string[];
}

export const SITE_STYLES = "assets/site.css";
export const SITE_SCRIPT = "assets/site.js";

function masthead({ website, root }: PageLinks, { section, pane }: Frame): Html {
  const { title, group } = website.project.config;
  const tabs = Object.entries(SECTIONS).map(
    ([name, path]) =>
      html`<a${attributes({ href: root + path, "aria-current": name === section && "true" })}>${name}</a>`,
  );
  return html`
    <header class="masthead">
      <a class="skip" href="#site:main">Skip to the text</a>
      ${pane && html`<button type="button" class="pane-button" popovertarget="site:pane" aria-label="Contents"></button>`}
      <a class="brand" href="${root + HOME}">
        <b>${[group, website.edition.selection.label].filter(Boolean).join(" ")}</b> <span>${title}</span>
      </a>
      <nav class="tabs" aria-label="Site">${tabs}</nav>
      <form class="search needs-script" role="search" action="${root + SEARCH}">
        <input type="search" name="q" aria-label="Search the draft" placeholder="Search" aria-keyshortcuts="/">
      </form>
    </header>`;
}

export function sitePage(links: PageLinks, frame: Frame, main: Content): string {
  const { website, root } = links;
  const { title, pane, scripts = [] } = frame;
  const { contents } = website.project.style.labels;
  const [{ group, title: projectTitle }, { draft }] = [website.project.config, website.edition.selection];
  const head = html`
    <link rel="stylesheet" href="${root + SITE_STYLES}">
    <noscript><style>.needs-script { display: none !important }</style></noscript>
    ${[...scripts, SITE_SCRIPT].map((path) => html`<script defer src="${root + path}"></script>`)}`;
  const body = html`
    <body${attributes({ "data-root": root, "data-project": [group, projectTitle].join(" "), "data-draft": draft })}>
      ${masthead(links, frame)}
      <div class="sheet">
        ${pane && html`<nav id="site:pane" class="pane contents" aria-label="${contents}" popover>${pane}</nav>`}
        <main id="site:main">${main}</main>
      </div>
    </body>`;
  return htmlPage(`${title} · ${website.edition.selection.label}`, head, body);
}

/** The two neighbours of a page. */
export function turner(...sides: ({ readonly href: string; readonly label: Content } | undefined)[]): Content {
  const links = sides.map((side, index) => {
    const [rel, word] = index === 0 ? ["prev", "Previous"] : ["next", "Next"];
    return side && html`<a rel="${rel}" href="${side.href}"><small>${word}</small> ${side.label}</a>`;
  });
  return sides.some(Boolean) && html`<nav class="turner" aria-label="Neighbouring pages">${links}</nav>`;
}
