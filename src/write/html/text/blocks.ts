import type { Block, Figure, ListItem, Table } from "../../../document/nodes.ts";
import { codeInlines } from "../../../document/printed-code.ts";
import { RepeatedFootnotes } from "../../repeated-footnotes.ts";
import { attributes, type Content, type Html, html } from "../escape.ts";
import { inlines, trackedInlines } from "./inlines.ts";
import { mathMl } from "./math.ts";
import { anchor, inside, marked, type Setting, type State } from "./state.ts";
import { bitFigure, grid } from "./tables.ts";
import { caption, heading, numberText } from "./titles.ts";

type Handler<Node> = (node: Node, state: State) => Content;
type Handlers = { [Node in Block as Node["type"]]: Handler<Node> };

const item = (node: ListItem, state: State): Html =>
  html`<li>${blocks(node.children, { ...inside(node, state), inList: true })}</li>`;

function captioned(node: Table | Figure, content: Content, state: State): Html {
  const id = anchor(node, state);
  return html`
    <figure${attributes({ id, class: node.type })}>${content}</figure>
    ${id !== undefined && state.links.beneath?.(id)}`;
}

const handlers: Handlers = {
  paragraph: ({ role, indent, children }, state) =>
    html`<p${attributes({ class: role, style: indent && !state.inList ? `margin-left:min(${indent}px,${(indent / 6).toFixed()}%)` : undefined })}>${trackedInlines(children, state)}</p>`,
  heading,
  list({ marker, start, children }, state) {
    const tag = marker === "dash" ? "ul" : "ol";
    return html`<${tag}${attributes({ class: marker, start })}>${children.map((node) => item(node, state))}</${tag}>`;
  },
  table: (node, state) => captioned(node, [caption(node, state), grid(node, state)], state),
  figure: (node, state) => captioned(node, [blocks(node.children, state), caption(node, state)], state),
  bitFigure,
  math: (node, state) => html`
    <div${attributes({ id: anchor(node, state), class: "equation" })}>
      <div class="scroll" tabindex="0">${marked(state.tracked, node.value ? mathMl(node) : inlines(node.children, state))}</div>
      <span class="number">
        ${marked(state.tracked, [numberText(node, (number) => `(${number})`), node.value && inlines(node.children, state)])}
      </span>
    </div>`,
  code: ({ value, lines }, state) => {
    const content = lines ? inlines(codeInlines(lines), state) : value;
    return html`<pre class="scroll" tabindex="0"><code>${marked(state.tracked, content)}</code></pre>`;
  },
  blockquote: ({ children }, state) => html`<blockquote>${blocks(children, state)}</blockquote>`,
  thematicBreak: ({ page }, { tracked }) => !page && marked(tracked, html`<hr>`),
};

export function blocks(nodes: readonly Block[], state: State): Html {
  return html`${nodes.map((node) => [(handlers[node.type] as Handler<Block>)(node, inside(node, state)), "\n"])}`;
}

export const startState = (setting: Setting): State => ({
  ...setting,
  footnotes: [],
  repeatedFootnotes: new RepeatedFootnotes(),
  blocks,
});

/** Of all the text that was written with this state. */
export function footnotes({ footnotes: notes }: State): Html {
  if (notes.length === 0) return html``;
  const items = notes.map(
    (note, index) => html`
      <li id="note:${index + 1}">${note}<a href="#cite:${index + 1}" aria-label="Back to the text">↩</a></li>`,
  );
  return html`<ol class="footnotes" aria-label="Footnotes">${items}</ol>`;
}
