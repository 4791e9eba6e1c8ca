import { fillFormat } from "../../../document/house-style.ts";
import { taggedCids } from "../../../document/labels.ts";
import type { Inline, Styled } from "../../../document/nodes.ts";
import { attributes, type Content, type Html, html, joined } from "../escape.ts";
import { mathMl } from "./math.ts";
import { marked, type State } from "./state.ts";

type Handler<Node> = (node: Node, state: State) => Content;
type Handlers = { [Node in Inline as Node["type"]]: Handler<Node> };

const styled =
  (tag: string): Handler<Styled> =>
  ({ children }, state) =>
    html`<${tag}>${inlines(children, state)}</${tag}>`;

function linked(href: string | undefined, children: readonly Inline[], state: State, target?: string): Content {
  if (href === undefined || state.inLink) return inlines(children, state);
  return html`<a${attributes({ href, "data-target": target })}>${inlines(children, { ...state, inLink: true })}</a>`;
}

const handlers: Handlers = {
  text: ({ value }) => value,
  emphasis: styled("em"),
  strong: styled("strong"),
  subscript: styled("sub"),
  superscript: styled("sup"),
  add: styled("u"),
  strike: styled("s"),
  tracked: (node, state) => marked(node, inlines(node.children, state)),
  break: () => html`<br>`,
  inlineCode: ({ value }) => html`<code>${value}</code>`,
  inlineMath: mathMl,
  link: ({ url, children }, state) =>
    linked((url.startsWith("#") && state.links.target(url.slice(1))) || url, children, state),
  reference: ({ target, part, children }, state) =>
    linked(part === "number" ? state.links.target(target) : undefined, children, state, target),
  image({ asset, alt, width, height }, { links }) {
    const size = { width: Math.round(width), height: Math.round(height) };
    return html`<img${attributes({ class: asset.endsWith(".svg") && "drawing", src: links.asset(asset), alt, ...size })}>`;
  },
  footnote(node, state) {
    const earlier = state.repeatedFootnotes.earlier(node, state.tracked?.kind, state.footnotes.length + 1);
    const number = earlier ?? state.footnotes.push(html``);
    if (!earlier) state.footnotes[number - 1] = state.blocks(node.children, { ...state, inLink: false });
    const mark = state.inLink ? number : html`<a href="#note:${number}" aria-label="Footnote ${number}">${number}</a>`;
    return html`<sup${attributes({ id: !earlier && `cite:${number}` })}>${mark}</sup>`;
  },
  tag({ cids }, { style, links, inLink }) {
    const labels = taggedCids(cids).map((cid) => {
      const [label, href] = [fillFormat(style.formats.tag, { cid }), links.cid(cid)];
      return href === undefined || inLink
        ? html`<span>${label}</span>`
        : html`<a href="${href}" data-cid="${cid}">${label}</a>`;
    });
    return html`<span class="tag">(${joined(labels, ", ")})</span>`;
  },
};

export function inlines(nodes: readonly Inline[], state: State): Html {
  return html`${nodes.map((node) => (handlers[node.type] as Handler<Inline>)(node, state))}`;
}

/** All the text of a block, marked if the block is inserted or deleted. */
export function trackedInlines(nodes: readonly Inline[], state: State): Html {
  return marked(nodes.length > 0 ? state.tracked : undefined, inlines(nodes, state));
}
