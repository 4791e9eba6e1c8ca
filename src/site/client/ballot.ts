// Filters and sorts the table of comments. The address holds all that was chosen, so it can be sent to somebody.

import { searchedText } from "../../project/ledger/filter.ts";
import { counted } from "../../support/counted.ts";
import { memoize } from "../../support/memoize.ts";
import { html } from "../../write/html/escape.ts";
import { type BallotRow, ballotRows, pageCount, pager, rowsOn } from "../common/ballot-table.ts";
import { BALLOT_DATA } from "../common/paths.ts";
import { orderOf, selectRows } from "./ballot-query.ts";
import { element, fill, loadData, missingData, nearest, root } from "./page.ts";

const ROWS_IN_A_SLICE = 500;

const currentQuery = (): URLSearchParams => new URLSearchParams(location.search);

function queryWith(changes: Readonly<Record<string, string>>): string {
  const entries = Object.entries({ ...Object.fromEntries(currentQuery()), ...changes });
  return `?${new URLSearchParams(entries.filter(([, value]) => value !== ""))}`;
}

type Control = HTMLInputElement | HTMLSelectElement;
type Searched = (row: BallotRow) => string;

/** An address may ask for what a menu does not offer, such as two statuses. The menu then gains it. */
function showChoice(control: Control, value: string): void {
  if (control instanceof HTMLSelectElement && ![...control.options].some((option) => option.value === value))
    control.add(new Option(value));
  if (control.value !== value) control.value = value;
}

function show(part: HTMLElement, all: readonly BallotRow[], searched: Searched): void {
  const query = currentQuery();
  const rows = selectRows(all, query, searched);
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
  for (const control of part.querySelectorAll<Control>("form [name]")) {
    showChoice(control, query.getAll(control.name).join(","));
  }
}

/** Between the reader's keystrokes, so that the first search by words does not stall. */
function prepareWords(all: readonly BallotRow[], searched: Searched, from = 0): void {
  for (const row of all.slice(from, from + ROWS_IN_A_SLICE)) searched(row);
  if (from < all.length) setTimeout(prepareWords, 0, all, searched, from + ROWS_IN_A_SLICE);
}

export async function startBallot(part: HTMLElement): Promise<void> {
  const all = await loadData<BallotRow[]>(BALLOT_DATA);
  if (!all) return fill(element("[role=status]", part), missingData(BALLOT_DATA));
  const form = element<HTMLFormElement>("form", part);
  const words = new Map<BallotRow, string>();
  const searched: Searched = (row) => memoize(words, row, () => searchedText(row));
  // Each filter is one step of the history, but the keystrokes in one box are one step together.
  const go = (query: string, typedIn?: string): void => {
    const goesOn = typedIn !== undefined && history.state?.typedIn === typedIn;
    history[goesOn ? "replaceState" : "pushState"]({ typedIn }, "", query === "?" ? location.pathname : query);
    show(part, all, searched);
  };
  const filter = (event?: Event): void => {
    const typed = Array.from(new FormData(form), ([name, value]) => [name, String(value)]);
    go(queryWith({ ...Object.fromEntries(typed), page: "" }), event && nearest<HTMLInputElement>(event, "input")?.name);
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
  addEventListener("popstate", () => show(part, all, searched));
  // What the reader typed while the comments were loading counts.
  if ([...new FormData(form).values()].some(Boolean) && location.search === "") filter();
  else show(part, all, searched);
  // A mailed filter is about the rows, which the progress bars would push out of the window.
  if (location.search !== "" && scrollY === 0) part.scrollIntoView();
  prepareWords(all, searched);
}
