import { element, nearest } from "./page.ts";

export function searchOnSlash(): void {
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.ctrlKey || event.metaKey || nearest(event, "input, textarea, select")) return;
    event.preventDefault();
    element<HTMLInputElement>(".search input").select();
  });
}

/** The link's own anchor would replace what the address holds after the `#`. */
export function skipInPlace(): void {
  element(".skip").addEventListener("click", (event) => {
    event.preventDefault();
    Object.assign(element("main"), { tabIndex: -1 }).focus();
  });
}
