import type { Document, Heading } from "../../document/nodes.ts";
import { anchorsOf } from "../anchors.ts";
import { fragment, Html, html } from "./escape.ts";
import { mediaType } from "./media-types.ts";
import { mathStyles, styleSheets } from "./own-files.ts";
import { htmlPage } from "./page.ts";
import { blocks, footnotes, startState } from "./text/blocks.ts";
import { contentsList, entryLabel, outline } from "./text/contents.ts";

function contents({ children, style }: Document): Html {
  const headings = children.filter((node) => node.type === "heading").filter(({ tracked }) => tracked?.kind !== "del");
  if (headings.length === 0) return html``;
  const link = (heading: Heading): Html => html`<a href="${fragment(heading.id)}">${entryLabel(heading, style)}</a>`;
  return html`
    <nav class="contents" aria-label="${style.labels.contents}">
      <h2>${style.labels.contents}</h2>${contentsList(outline(headings), link)}
    </nav>`;
}

/** The document as one page that needs no other file and no script. */
export function writeHtml(document: Document): string {
  const { kind, title, header, cover, children, assets, style } = document;
  const anchors = anchorsOf([...cover, ...children]);
  const state = startState({
    style,
    anchors,
    levelShift: 1,
    links: {
      target: (id) => (anchors.has(id) ? fragment(id) : undefined),
      cid: () => undefined,
      asset: (name) => `data:${mediaType(name)};base64,${Buffer.from(assets.get(name) ?? []).toString("base64")}`,
    },
  });
  const body = html`
    <body class="single">
      <header class="running"><h1>${header.left || title}</h1><span>${header.right}</span></header>
      <main class="text">
        <div class="cover">${blocks(cover, state)}</div>
        ${kind === "draft" && contents(document)}
        ${blocks(children, state)}
        ${footnotes(state)}
      </main>
    </body>`;
  const css =
    (body.markup.includes("<math") ? mathStyles() : "") +
    styleSheets(["theme", "text", "figures", "contents", "single"]);
  return htmlPage([title, header.right].filter(Boolean).join(" · "), html`<style>${new Html(css)}</style>`, body);
}
