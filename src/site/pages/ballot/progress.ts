import { STATUSES } from "../../../project/ledger/comment.ts";
import type { CommentProgress, Tally } from "../../../project/ledger/progress.ts";
import { type Content, type Html, html } from "../../../write/html/escape.ts";
import { NONE } from "../../common/ballot-table.ts";

const filterBy = (key: string, value: string): string => `?${new URLSearchParams({ [key]: value })}#site:comments`;

/** The settled comments come first, so that a bar fills from the left. */
const ORDER = [...STATUSES.filter((status) => status !== "open"), "open" as const];

function bar(tally: Tally): Html {
  const present = ORDER.filter((status) => tally[status] > 0);
  const label = present.map((status) => `${tally[status]} ${status}`).join(", ");
  const parts = present.map((status) => html`<span class="${status}" style="flex:${tally[status]}"></span>`);
  return html`<span class="bar" role="img" aria-label="${label}" title="${label}">${parts}</span>`;
}

function breakdown(key: "clause" | "assignee", heading: string, groups: CommentProgress["clauses"]): Content {
  if (groups.every(({ name }) => name === "")) return undefined;
  const rows = groups.map(
    (group) => html`
      <tr>
        <th scope="row"><a href="${filterBy(key, group.name || NONE)}">${group.name || NONE}</a></th>
        <td>${bar(group)}</td><td class="count">${group.open}</td><td class="count">${group.total}</td>
      </tr>`,
  );
  return html`
    <div class="scroll" tabindex="0">
      <table class="list">
        <thead><tr><th>${heading}</th><th>Progress</th><th class="count">Open</th><th class="count">All</th></tr></thead>
        <tbody>${rows}</tbody>
      </table>
    </div>`;
}

export function progress({ all, clauses, assignees }: CommentProgress): Html {
  const figures = ORDER.map(
    (status) =>
      html`<li class="${status}"><a href="${filterBy("status", status)}"><b>${all[status]}</b> ${status}</a></li>`,
  );
  return html`
    <section class="progress" aria-label="Progress">
      <p>${all.total - all.open} of ${all.total} have a resolution, and the group has approved ${all.approved}.</p>
      ${bar(all)}
      <ul class="figures">${figures}</ul>
      <div class="breakdowns">${breakdown("clause", "Clause", clauses)}${breakdown("assignee", "Assignee", assignees)}</div>
    </section>`;
}
