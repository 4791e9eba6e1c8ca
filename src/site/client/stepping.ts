// Next and previous change, on a page of a redline and on to the pages around it that have one.
import { nearest } from "./page.ts";
import { allPassages, textIn } from "./passages.ts";
import { pointOut } from "./place.ts";

const ENDS = { "?change=first": 0, "?change=last": -1 };

/** A new tag alone is no change: it stands where something else was deleted. */
const isChange = (mark: Element): boolean =>
  textIn(mark, ".tag").text.trim() !== "" || mark.querySelector("img") !== null;

function changedPassages(): HTMLElement[] {
  return allPassages().filter((passage) => [...passage.querySelectorAll("ins, del")].some(isChange));
}

/** From the change that is pointed out, as long as it is in view, and else from the top of the window. */
function neighbour(step: number): HTMLElement | undefined {
  const changed = changedPassages();
  const topOf = (passage: Element): number => passage.getBoundingClientRect().top;
  const pointed = changed.findIndex(
    (passage) => passage.matches(".pointed") && topOf(passage) > 0 && topOf(passage) < innerHeight,
  );
  if (pointed >= 0) return changed[pointed + step];
  return step > 0 ? changed.find((passage) => topOf(passage) > 0) : changed.findLast((passage) => topOf(passage) <= 0);
}

export function stepThroughChanges(): void {
  for (const [query, index] of Object.entries(ENDS)) {
    const end = location.search === query && changedPassages().at(index);
    if (end) pointOut(end);
  }
  document.addEventListener("click", (event) => {
    const link = nearest(event, "a[data-step]");
    const next = link && neighbour(Number(link.dataset.step));
    if (!next) return;
    event.preventDefault();
    pointOut(next);
    link.focus({ preventScroll: true });
  });
}
