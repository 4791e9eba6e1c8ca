import { element, nearest } from "./page.ts";

/** A table or an equation stays a stop for the Tab key only while it is too wide and must be scrolled. */
export function reachScrollers(): void {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.scrollWidth > target.clientWidth) target.setAttribute("tabindex", "0");
      else target.removeAttribute("tabindex");
    }
  });
  for (const scroller of document.querySelectorAll(".scroll")) observer.observe(scroller);
}

export function searchOnSlash(): void {
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.ctrlKey || event.metaKey || nearest(event, "input, textarea, select")) return;
    event.preventDefault();
    element<HTMLInputElement>(".search input").select();
  });
}
