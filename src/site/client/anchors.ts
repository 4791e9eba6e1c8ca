// Keeps the reader's place: across builds, between the two views, and in the contents pane.

import { fragment } from "../../write/html/escape.ts";
import type { AnchorData } from "../common/data.ts";
import { ANCHOR_DATA } from "../common/paths.ts";
import { loadData, nearest, targetHref } from "./page.ts";

/** How far below the top of the window the line lies that counts as being read. */
const READING_LINE = 120;

/** An id that this page lacks is looked up, as a clause can move to another page when the draft grows. */
export function followMovedAnchor(): void {
  const follow = async (): Promise<void> => {
    if (!/^#[^=:]+$/.test(location.hash) || document.querySelector(":target")) return;
    const anchors = await loadData<AnchorData>(ANCHOR_DATA);
    const found = anchors?.find(([id]) => fragment(id) === location.hash);
    if (found && !document.getElementById(found[0])) location.replace(targetHref(...found));
  };
  addEventListener("hashchange", follow);
  addEventListener("load", follow);
}

function lastPassed(selector: string): Element | undefined {
  return [...document.querySelectorAll(selector)].findLast((node) => node.getBoundingClientRect().top < READING_LINE);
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

export function keepPlaceOnSwitch(): void {
  document.addEventListener("click", (event) => {
    const link = nearest<HTMLAnchorElement>(event, "a.switch");
    const place = link && lastPassed("main .text > [id]");
    if (link) link.hash = place && scrollY > 0 ? fragment(place.id) : "";
  });
}
