// Ids: the link that each target offers, the page that has an id, and the current one in the contents pane.

import { fragment, html } from "../../write/html/escape.ts";
import type { AnchorData } from "../common/data.ts";
import { ANCHOR_DATA, SEARCH } from "../common/paths.ts";
import { element, loadData, nearest, root, targetHref } from "./page.ts";
import { lastPassed } from "./place.ts";

function reportLost(id: string): void {
  const search = `${root + SEARCH}?${new URLSearchParams({ q: id.replace(/[-_.]/g, " ") })}`;
  const notice = html`
    <p class="notice lost" role="alert">
      This draft has nothing with the id <code>${id}</code>. It may have been renamed or deleted. <a href="${search}">Search for it.</a>
    </p>`;
  element("main .running, main h1").insertAdjacentHTML("afterend", notice.markup);
}

/** An id that this page lacks is looked up, as a clause can move to another page when the draft grows. */
export function followMovedAnchor(): void {
  const follow = async (): Promise<void> => {
    document.querySelector(".lost")?.remove();
    if (!/^#[^=:]+$/.test(location.hash) || document.querySelector(":target")) return;
    const { hash } = location;
    const anchors = await loadData<AnchorData>(ANCHOR_DATA);
    const found = anchors?.find(([id]) => fragment(id) === hash);
    if (hash !== location.hash) return;
    if (!found) reportLost(hash.slice(1));
    else if (!document.getElementById(found[0])) location.replace(targetHref(...found));
  };
  addEventListener("hashchange", follow);
  addEventListener("load", follow);
}

export function markPlaceInPane(): void {
  const pane = document.querySelector<HTMLElement>(".pane");
  if (!pane) return;
  const links = new Map(Array.from(pane.querySelectorAll("a"), (link) => [link.hash, link]));
  let current = pane.querySelector<HTMLElement>("[aria-current]");
  pane.scrollTop = (current?.offsetTop ?? 0) - pane.clientHeight / 3;
  const mark = (): void => {
    const link = links.get(fragment(lastPassed('main [class^="depth-"][id]')?.id ?? ""));
    if (!link || link === current) return;
    current?.removeAttribute("aria-current");
    link.setAttribute("aria-current", "location");
    current = link;
  };
  addEventListener("scroll", mark, { passive: true });
  pane.addEventListener("click", (event) => {
    if (nearest(event, "a") && pane.matches(":popover-open")) pane.hidePopover();
  });
}

/** By script, as they would add a tenth to the size of a page. */
export function offerLinks(): void {
  const targets = document.querySelectorAll('main .text :is([class^="depth-"], figure, .equation)[id]');
  for (const target of targets) {
    const label = target.matches(".equation")
      ? target.querySelector(":scope > .number")
      : target.querySelector(":scope > figcaption");
    const link = html`<a class="self" href="${fragment(target.id)}" aria-label="Link to this place"></a>`;
    (label ?? target).insertAdjacentHTML("beforeend", link.markup);
  }
}
