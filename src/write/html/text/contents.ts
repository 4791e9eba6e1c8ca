import type { HouseStyle } from "../../../define/house-style.ts";
import { numberLabel } from "../../../document/labels.ts";
import type { Heading } from "../../../document/nodes.ts";
import { plainText } from "../../../document/walk.ts";
import { type Html, html } from "../escape.ts";

export interface Entry {
  readonly heading: Heading;
  readonly children: Entry[];
}

/** Each heading under the nearest before it that is less deep. */
export function outline(headings: readonly Heading[]): Entry[] {
  const top: Entry[] = [];
  const open: Entry[] = [];
  for (const heading of headings) {
    while ((open.at(-1)?.heading.depth ?? 0) >= heading.depth) open.pop();
    const entry = { heading, children: [] };
    (open.at(-1)?.children ?? top).push(entry);
    open.push(entry);
  }
  return top;
}

export function entryLabel({ number, children }: Heading, style: HouseStyle): Html {
  const label = number && html`<span class="number">${numberLabel("clause", number, style)}</span> `;
  return html`${label}<span>${plainText(children)}</span>`;
}

/** Nested lists. `isOpen` says whose subclauses are listed. */
export function contentsList(
  entries: readonly Entry[],
  link: (heading: Heading) => Html,
  isOpen: (entry: Entry) => boolean = () => true,
): Html {
  const items = entries.map((entry) => {
    const inner = entry.children.length > 0 && isOpen(entry) && contentsList(entry.children, link, isOpen);
    return html`<li>${link(entry.heading)}${inner}</li>`;
  });
  return html`<ol>${items}</ol>`;
}
