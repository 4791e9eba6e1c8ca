import type { Heading } from "../../../document/nodes.ts";
import { attributes, type Html, html } from "../../../write/html/escape.ts";
import { contentsList, type Entry, entryLabel } from "../../../write/html/text/contents.ts";
import type { PageLinks } from "../links.ts";
import type { Page } from "./pagination.ts";

export function contents(links: PageLinks, isOpen: (entry: Entry) => boolean, current?: Heading): Html {
  const { pagination, project } = links.website;
  const link = (heading: Heading): Html => {
    const own = attributes({ href: links.target(heading.id), "aria-current": heading === current && "location" });
    return html`<a${own}>${entryLabel(heading, project.style)}</a>`;
  };
  return contentsList(pagination.outline, link, isOpen);
}

/** All clauses, with the subclauses only of those on the page and above it, so that it stays small in any draft. */
export function contentsPane(links: PageLinks, { heading, blocks }: Page): Html {
  const { targets } = links.website.draft;
  const open = new Set(blocks.flatMap((block) => (block.type === "heading" ? block.id : [])));
  for (let above = targets.get(heading.id)?.clause; above !== undefined; above = targets.get(above)?.clause) {
    open.add(above);
  }
  return contents(links, (entry) => open.has(entry.heading.id), heading);
}
