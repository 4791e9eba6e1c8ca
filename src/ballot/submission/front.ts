// What comes before the discussion: title block, abstract, revisions and the comment table.
import { cidsText } from "../../document/changes.ts";
import type { Block } from "../../document/nodes.ts";
import { heading, paragraph, paragraphs, table, words } from "../../document/plain-nodes.ts";
import type { Comment, Status } from "../../project/ledger/comment.ts";
import type { Project, Submission } from "../../project/model.ts";
import { resolutionOf } from "../../project/resolution.ts";

const STATUS_WORDS: Record<Status, string> = {
  accepted: "Accepted",
  revised: "Revised",
  rejected: "Rejected",
  open: "Open",
};

export function titleBlock({ config }: Project, { title, date, authors }: Submission): Block[] {
  const rows = authors.map(({ name, affiliation }) => [paragraphs(name), paragraphs(affiliation)]);
  return [
    paragraph(title, "title"),
    paragraph([config.group, config.title].filter(Boolean).join(": "), "subtitle"),
    ...(date ? [paragraph(date, "subtitle")] : []),
    ...(rows.length > 0 ? [table({ Author: { width: 1 }, Affiliation: { width: 1 } }, rows)] : []),
  ];
}

function tally(comments: readonly Comment[]): Block {
  const items = Object.entries(STATUS_WORDS).flatMap(([status, word]) => {
    const cids = comments.filter((comment) => comment.status === status).map(({ cid }) => cid);
    return cids.length > 0 ? { type: "listItem" as const, children: [paragraph(`${word}: ${cids.join(", ")}`)] } : [];
  });
  return { type: "list", marker: "dash", children: items };
}

export function abstract({ cids }: Submission, comments: readonly Comment[], base: string, effect: string): Block[] {
  const drafts = [...new Set(comments.flatMap(({ draft }) => draft ?? []))];
  const what = cids.length === 1 ? "a resolution for one comment" : `resolutions for ${cids.length} comments`;
  return [
    heading("abstract", "Abstract"),
    paragraph(
      `This submission proposes ${what}${drafts.length > 0 ? ` on ${drafts.join(", ")}` : ""}: ${cidsText(cids)}.`,
    ),
    tally(comments),
    paragraph(`Its base draft is ${base}. ${effect}`),
  ];
}

export function revisionList({ revision, revisions }: Submission): Block[] {
  const items = Array.from({ length: Math.max(revision + 1, revisions.length) }, (_, index) => {
    const what = revisions[index] ?? (index === 0 ? "First version." : "Changes not described.");
    return { type: "listItem" as const, children: [paragraph(`r${index}: ${what}`)] };
  });
  return [heading("revisions", "Revisions"), { type: "list", marker: "dash", children: items }];
}

function pageLine({ page, line }: Comment): string {
  if (page === undefined) return line === undefined ? "" : `line ${line}`;
  return line === undefined ? String(page) : `${page}.${String(line).padStart(2, "0")}`;
}

export function resolutionCell(comment: Comment, submissions: readonly Submission[]): Block[] {
  const word = STATUS_WORDS[comment.status];
  const repeated = new RegExp(`^\\s*${word}[ \\t]*([.,:\\n]|[-–—]\\s|$)`, "i");
  const text = resolutionOf(comment, submissions)?.replace(repeated, "");
  return [
    paragraph([{ type: "strong", children: words(word) }]),
    ...paragraphs(comment.duplicateOf && `Duplicate of CID ${comment.duplicateOf}.`),
    ...paragraphs(text),
  ];
}

export function commentTable(comments: readonly Comment[], resolution: (comment: Comment) => Block[]): Block[] {
  const columns = {
    CID: { width: 8 },
    Clause: { width: 11 },
    "Page.Line": { width: 10 },
    Comment: { width: 23 },
    "Proposed Change": { width: 17 },
    Resolution: { width: 31 },
  };
  const rows = comments.map((comment) => [
    ...[comment.cid, comment.clause, pageLine(comment), comment.comment, comment.proposed].map((text) =>
      paragraphs(text),
    ),
    resolution(comment),
  ]);
  return [heading("comments", "Comments and resolutions"), table(columns, rows)];
}
