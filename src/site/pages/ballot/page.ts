import { type Comment, STATUSES } from "../../../project/ledger/comment.ts";
import { categoryOf, peopleAmong } from "../../../project/ledger/matching.ts";
import { progressOf } from "../../../project/ledger/progress.ts";
import { resolutionOf } from "../../../project/resolution.ts";
import { uniqueBy } from "../../../support/collections.ts";
import { folded } from "../../../support/fold.ts";
import { naturalOrder } from "../../../support/natural-order.ts";
import { type Content, type Html, html } from "../../../write/html/escape.ts";
import { type BallotRow, ballotRows, COLUMNS, NONE, pageCount, pager, rowsOn } from "../../common/ballot-table.ts";
import { ballotPath } from "../../common/paths.ts";
import { sitePage } from "../frame.ts";
import { PageLinks } from "../links.ts";
import type { Website } from "../model.ts";
import { progress } from "./progress.ts";

export function ballotRow({ project }: Website, entry: Comment): BallotRow {
  const {
    cid,
    status,
    comment,
    draft = "",
    clause = "",
    proposed = "",
    commenter = "",
    category = "",
    assignee = "",
  } = entry;
  const resolution = resolutionOf(entry, project.submissions) ?? "";
  return { cid, draft, clause, comment, proposed, resolution, commenter, category, assignee, status };
}

function menu(label: string, name: string, values: readonly string[]): Content {
  const options = values.map((value) => html`<option value="${value}">${value}</option>`);
  return (
    values.length > 1 &&
    html`<label>${label}<select name="${name}"><option value="">Any</option>${options}</select></label>`
  );
}

function filters(comments: readonly Comment[]): Html {
  const valuesOf = (
    key: "draft" | "category" | "assignee",
    namesIn = (value: string): string[] => [value],
  ): string[] => {
    const written = new Set(comments.map((entry) => entry[key]));
    const names = [...written].flatMap((value) => (value === undefined ? NONE : namesIn(value)));
    return uniqueBy(names.sort(), folded).sort(naturalOrder);
  };
  return html`
    <form class="filters needs-script" aria-label="Filter">
      <label class="wide">Words or CID<input type="search" name="text"></label>
      <label>Clause<input type="search" name="clause" size="9"></label>
      ${menu("Status", "status", STATUSES)}
      ${menu("Assignee", "assignee", valuesOf("assignee", peopleAmong(comments)))}
      ${menu(
        "Category",
        "category",
        valuesOf("category", (value) => [categoryOf(value)]),
      )}
      ${menu("On draft", "draft", valuesOf("draft"))}
      <button type="reset">Clear</button>
    </form>`;
}

function table({ website, root }: PageLinks, page: number): Html {
  const comments = website.comments();
  const rows = rowsOn(page, comments).map((entry) => ballotRow(website, entry));
  const headings = Object.entries(COLUMNS).map(([key, name]) => html`<th data-key="${key}">${name}</th>`);
  return html`
    <table class="list comments"><thead><tr>${headings}</tr></thead><tbody>${ballotRows(rows, root)}</tbody></table>
    <div class="pager">${pager(page, pageCount(comments.length), (other) => root + ballotPath(other))}</div>`;
}

/** The first page filters all comments. The others are for a reader without JavaScript. */
export function ballotPage(website: Website, page: number): string {
  const links = new PageLinks(website, ballotPath(page));
  const comments = website.comments();
  const overview = (): Html => html`
    ${progress(progressOf(comments))}
    <section id="site:comments" data-part="ballot" aria-label="List" tabindex="-1">
      ${filters(comments)}<p role="status"></p>${table(links, page)}
    </section>`;
  const content =
    comments.length === 0 ? html`<p>There are no comments.</p>` : page === 1 ? overview() : table(links, page);
  return sitePage(
    links,
    { title: "Comments", section: "Comments" },
    html`<div class="column broad"><h1>Comments</h1>${content}</div>`,
  );
}
