// The ledger's entry of a CID. All of it is the commenter's or the group's own text.
import type { CidTrace } from "../../../changes/trace/cid.ts";
import type { Comment } from "../../../project/ledger/comment.ts";
import { documentNumber, submissionOf } from "../../../project/resolution.ts";
import { type Content, type Html, html } from "../../../write/html/escape.ts";
import type { PageLinks } from "../links.ts";

export function facts(links: PageLinks, entry: Comment): Html {
  const { draft, clause, page, line, commenter, category, mustSatisfy, assignee, motion, editedIn, duplicateOf } =
    entry;
  const submission = submissionOf(entry, links.website.project.submissions);
  const all: [string, Content][] = [
    ["On draft", draft],
    ["Clause", clause],
    ["Page", page],
    ["Line", line],
    ["Commenter", commenter],
    ["Category", category],
    ["Must be satisfied", mustSatisfy === undefined ? undefined : mustSatisfy ? "Yes" : "No"],
    ["Assignee", assignee],
    ["Submission", submission ? documentNumber(submission) : entry.submission],
    ["Motion", motion],
    ["Edited in", editedIn],
    ["Duplicate of", duplicateOf && links.toCid(duplicateOf)],
  ];
  const known = all.filter(([, value]) => value !== undefined);
  return html`<dl class="facts">${known.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;
}

export function exchange({ comment, proposed }: Comment, { resolution }: CidTrace): Html {
  const parts = Object.entries({ Comment: comment, "Proposed change": proposed, Resolution: resolution });
  const said = parts.map(
    ([name, text]) => text && html`<section><h2 class="term">${name}</h2><p class="said">${text}</p></section>`,
  );
  return html`<div class="exchange">${said}</div>`;
}
