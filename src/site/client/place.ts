// Takes the reader's place to another page of the same text: the other view, or the next build.
import { fragment } from "../../write/html/escape.ts";
import { PASSAGE_PARAMETER, type PassageAddress, passageQuery, readPassageQuery } from "../common/passages.ts";
import { nearest } from "./page.ts";
import { allPassages, follows, openingIn } from "./passages.ts";

/** How far below the top of the window the line lies that counts as being read. */
export const READING_LINE = 120;
/** An edit may have changed the first passage in view, but hardly all of these. */
const PASSAGES_NOTED = 4;

export function lastPassed(selector: string): Element | undefined {
  return [...document.querySelectorAll(selector)].findLast((node) => node.getBoundingClientRect().top < READING_LINE);
}

const passagesFrom = (anchor: Element | null | undefined): HTMLElement[] =>
  allPassages().filter((passage) => !anchor || follows(passage, anchor));

/** The query and the fragment that lead back to what is in view now. */
export function currentPlace(): string {
  if (scrollY === 0) return "";
  const anchor = lastPassed('main .text > [class^="depth-"][id]');
  const passages = passagesFrom(anchor).map((element) => ({ element, opening: openingIn(element) }));
  const inView = passages.filter(
    ({ element, opening }) => opening && element.getBoundingClientRect().bottom > READING_LINE,
  );
  const addresses = inView.slice(0, PASSAGES_NOTED).map((passage) => ({
    opening: passage.opening,
    twins: passages.filter(({ opening }) => opening === passage.opening).indexOf(passage),
    top: Math.round(passage.element.getBoundingClientRect().top),
  }));
  return passageQuery(addresses) + (anchor ? fragment(anchor.id) : "");
}

function find({ opening, twins }: PassageAddress): HTMLElement | undefined {
  const alike = passagesFrom(document.querySelector(":target")).filter((passage) => openingIn(passage) === opening);
  return alike[twins] ?? alike.at(-1);
}

export function pointOut(element: HTMLElement): void {
  document.querySelector(".pointed")?.classList.remove("pointed");
  element.classList.add("pointed");
  element.tabIndex = -1;
  element.focus({ preventScroll: true });
  element.scrollIntoView({ block: element.offsetHeight < innerHeight / 2 ? "center" : "start" });
}

/** A kept place leaves the address at once, so that a reload stays wherever the reader has gone since. */
export function goToPlace(): void {
  for (const address of readPassageQuery(location.search)) {
    const passage = find(address);
    if (!passage) continue;
    if (address.top === undefined) pointOut(passage);
    else scrollBy(0, passage.getBoundingClientRect().top - address.top);
    break;
  }
  if (readPassageQuery(location.search).every(({ top }) => top === undefined)) return;
  const url = new URL(location.href);
  url.searchParams.delete(PASSAGE_PARAMETER);
  if (!document.querySelector(":target")) url.hash = "";
  history.replaceState(null, "", url);
}

export function keepPlaceOnSwitch(): void {
  document.addEventListener("click", (event) => {
    const link = nearest<HTMLAnchorElement>(event, "a.switch");
    if (link) link.href = link.href.replace(/[?#].*/, "") + currentPlace();
  });
}
