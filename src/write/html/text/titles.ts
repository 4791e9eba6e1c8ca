import { headingLabel, numberLabel } from "../../../document/labels.ts";
import type { Figure, Heading, Numbered, Table } from "../../../document/nodes.ts";
import { attributes, type Content, type Html, html } from "../escape.ts";
import { inlines } from "./inlines.ts";
import { anchor, marked, type State } from "./state.ts";

const DEEPEST_ELEMENT = 6;

export function numberText({ number, renumbered }: Numbered, labelOf: (number: string) => string): Content {
  if (!renumbered) return number && labelOf(number);
  const { from, cids } = renumbered;
  return [
    from && marked({ kind: "del", cids }, labelOf(from)),
    number && marked({ kind: "ins", cids }, labelOf(number)),
  ];
}

export function heading(node: Heading, state: State): Html {
  const level = Math.max(1, node.depth + state.levelShift);
  const tag = `h${Math.min(level, DEEPEST_ELEMENT)}`;
  const label = numberText(node, (number) => headingLabel({ number, annex: node.annex }, state.style));
  const own = attributes({
    id: anchor(node, state),
    class: `depth-${node.depth}${node.annex === undefined ? "" : " annex"}`,
    "aria-level": level > DEEPEST_ELEMENT && level,
  });
  const text = [label && html`<span class="number">${label}</span> `, inlines(node.children, state)];
  return html`<${tag}${own}>${marked(state.tracked, text)}</${tag}>`;
}

export function caption({ type, caption: title }: Table | Figure, state: State): Content {
  if (!title) return undefined;
  const label = numberText(title, (number) => numberLabel(type, number, state.style));
  const separator = label && title.children.length > 0 && state.style.formats.separator;
  return html`<figcaption>${marked(state.tracked, [label, separator, inlines(title.children, state)])}</figcaption>`;
}
