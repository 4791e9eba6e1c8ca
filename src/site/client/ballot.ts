// Filters and sorts the table of comments. The address holds all that was chosen, so it can be sent to somebody.
import { counted } from "../../support/counted.ts";
import { html } from "../../write/html/escape.ts";
import { type BallotRow, ballotRows, pageCount, pager, rowsOn } from "../common/ballot-table.ts";
import { BALLOT_DATA } from "../common/paths.ts";
import { orderOf, selectRows, wordsOf } from "./ballot-query.ts";
import { element, fill, loadData, missingData, nearest, root } from "./page.ts";

const ROWS_IN_A_SLICE = 500;

const currentQuery = (): URLSearchParams => new URLSearchParams(location.search);

function queryWith(changes: Readonly<Record<string, string>>): string {
  const entries = Object.entries({ ...Object.fromEntries(currentQuery()), ...changes });
  return `?${new URLSearchParams(entries.filter(([, value]) => value !== ""))}`;
}

function show(part: HTMLElement, all: readonly BallotRow[]): void {
  const query = currentQuery();
  const rows = selectRows(all, query);
  const pages = pageCount(rows.length);
  const page = Math.min(pages, Math.max(1, Number.parseInt(query.get("page") ?? "", 10) || 1));
  const { key, descending } = orderOf(query);
  fill(element("tbody", part), ballotRows(rowsOn(page, rows), root));
  fill(
    element(".pager", part),
    pager(page, pages, (other) => queryWith({ page: String(other) })),
  );
  fill(element("[role=status]", part), [
    rows.length < all.length && `${rows.length} of `,
    counted(all.length, "comment"),
  ]);
  for (const heading of part.querySelectorAll<HTMLElement>("[data-key]")) {
    heading.ariaSort = heading.dataset.key === key ? (descending ? "descending" : "ascending") : null;
  }
  for (const control of part.querySelectorAll<HTMLInputElement | HTMLSelectElement>("form [name]")) {
    control.value = query.get(control.name) ?? "";
  }
}

/** Between the reader's keystrokes, so that the first search by words does not stall. */
function prepareWords(all: readonly BallotRow[], from = 0): void {
  for (const row of all.slice(from, from + ROWS_IN_A_SLICE)) wordsOf(row);
  if (from < all.length) setTimeout(prepareWords, 0, all, from + ROWS_IN_A_SLICE);
}

export async function startBallot(part: HTMLElement): Promise<void> {
  const all = await loadData<BallotRow[]>(BALLOT_DATA);
  if (!all) return fill(element("[role=status]", part), missingData(BALLOT_DATA));
  const form = element<HTMLFormElement>("form", part);
  const go = (query: string, method: "pushState" | "replaceState" = "pushState"): void => {
    history[method](null, "", query === "?" ? location.pathname : query);
    show(part, all);
  };
  const filter = (): void => {
    const typed = Array.from(new FormData(form), ([name, value]) => [name, String(value)]);
    go(queryWith({ ...Object.fromEntries(typed), page: "" }), "replaceState");
  };
  for (const heading of part.querySelectorAll("[data-key]")) {
    fill(heading, html`<button type="button">${heading.textContent ?? ""}</button>`);
  }
  form.addEventListener("input", filter);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("reset", () => go("?"));
  document.addEventListener("click", (event) => {
    const [link, column] = [nearest<HTMLAnchorElement>(event, 'a[href^="?"]'), nearest(event, "[data-key]")];
    if (column) go(queryWith({ sort: (column.ariaSort === "ascending" ? "-" : "") + column.dataset.key, page: "" }));
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(link.search);
    part.focus();
    part.scrollIntoView();
  });
  addEventListener("popstate", () => show(part, all));
  // What the reader typed while the comments were loading counts.
  if ([...new FormData(form).values()].some(Boolean) && location.search === "") filter();
  else show(part, all);
  prepareWords(all);
}
