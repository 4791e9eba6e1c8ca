// The table of comments, as the built page and the browser's filter both print it.
import type { Status } from "../../project/ledger/comment.ts";
import { type Html, html } from "../../write/html/escape.ts";
import { cidPath } from "./paths.ts";

const ROWS_ON_A_PAGE = 100;
const LONGEST_EXCERPT = 240;

/** What a comment lacks is an empty string. */
export interface BallotRow {
  readonly cid: string;
  readonly draft: string;
  readonly clause: string;
  readonly comment: string;
  readonly proposed: string;
  readonly resolution: string;
  readonly commenter: string;
  readonly category: string;
  readonly assignee: string;
  readonly status: Status;
}

export const COLUMNS = { cid: "CID", clause: "Clause", comment: "Comment", assignee: "Assignee", status: "Status" };
export type ColumnKey = keyof typeof COLUMNS;

/** The value of a filter that asks for the comments without a clause, an assignee or the like. */
export const NONE = "(none)";

export function shortened(text: string, length = LONGEST_EXCERPT): string {
  return text.length > length ? `${text.slice(0, length).replace(/\s+\S{0,30}$|[\uD800-\uDBFF]$/, "")}…` : text;
}

export const statusBadge = (status: Status): Html => html`<span class="badge ${status}">${status}</span>`;

export function ballotRows(rows: readonly BallotRow[], root: string): Html {
  const line = ({ cid, clause, comment, assignee, status }: BallotRow): Html => html`
    <tr>
      <th scope="row"><a href="${root + cidPath(cid)}">${cid}</a></th>
      <td>${clause}</td><td class="said">${shortened(comment)}</td><td>${assignee}</td><td>${statusBadge(status)}</td>
    </tr>`;
  return html`${rows.map(line)}`;
}

export const pageCount = (rows: number): number => Math.max(1, Math.ceil(rows / ROWS_ON_A_PAGE));

export const rowsOn = <Row>(page: number, rows: readonly Row[]): Row[] =>
  rows.slice((page - 1) * ROWS_ON_A_PAGE, page * ROWS_ON_A_PAGE);

export function pager(page: number, pages: number, hrefOf: (page: number) => string): Html {
  if (pages === 1) return html``;
  return html`
    ${page > 1 ? html`<a rel="prev" href="${hrefOf(page - 1)}">Previous</a>` : html`<span></span>`}
    <span>Page ${page} of ${pages}</span>
    ${page < pages ? html`<a rel="next" href="${hrefOf(page + 1)}">Next</a>` : html`<span></span>`}`;
}
