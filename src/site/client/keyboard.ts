import { element, nearest } from "./page.ts";

export function searchOnSlash(): void {
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.ctrlKey || event.metaKey || nearest(event, "input, textarea, select")) return;
    event.preventDefault();
    element<HTMLInputElement>(".search input").select();
  });
}
