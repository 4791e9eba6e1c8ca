import { type Entry, STATUSES } from "../project/ledger/comment.ts";
import type { CommentProgress, Tally } from "../project/ledger/progress.ts";
import { counted } from "../support/counted.ts";

const LINE_WIDTH = 120;
const COLUMN_WIDTH = 24;
const BAR_WIDTH = 20;

function clipped(text: string, width: number): string {
  const line = [
    ...text
      .slice(0, 2 * LINE_WIDTH)
      .trim()
      .replace(/\s+/g, " "),
  ];
  return line.length > width ? `${line.slice(0, width - 1).join("")}…` : line.join("");
}

/** Aligned columns; the last takes what is left of the line. */
function columnsText(rows: readonly (readonly string[])[]): string[] {
  const fixed = (rows[0] ?? []).slice(0, -1);
  const widths = fixed.map((_, column) =>
    rows.reduce((most, row) => Math.max(most, clipped(row[column] ?? "", COLUMN_WIDTH).length), 0),
  );
  return rows.map((row) => {
    const start = widths.map((width, column) => `${clipped(row[column] ?? "", width).padEnd(width)}  `).join("");
    return (start + clipped(row.at(-1) ?? "", Math.max(COLUMN_WIDTH, LINE_WIDTH - start.length))).trimEnd();
  });
}

function commentRow({ cid, status, clause = "", page, line, assignee = "", comment }: Entry): string[] {
  const position = `${page ?? ""}${line === undefined ? "" : `.${String(line).padStart(2, "0")}`}`;
  return [cid, status, clause, position, assignee, comment];
}

const HEADINGS = ["CID", "Status", "Clause", "Page", "Assignee", "Comment"];

export const commentsText = (comments: readonly Entry[]): string =>
  columnsText([HEADINGS, ...comments.map(commentRow)]).join("\n");

/** One table, with an empty line after each group. */
export function groupsText(groups: readonly (readonly Entry[])[]): string {
  return columnsText([HEADINGS, ...groups.flatMap((group) => [...group.map(commentRow), []])])
    .join("\n")
    .trimEnd();
}

export function tallyText(tally: Tally): string {
  const counts = STATUSES.map((status) => `${tally[status]} ${status}`);
  return `${counted(tally.total, "comment")}: ${counts.join(", ")}; ${tally.approved} approved.`;
}

function tallyRow(tally: Tally & { name: string }): string[] {
  const share = 1 - tally.open / tally.total;
  const bar = `[${"#".repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, ".")}]`;
  const counts = (["total", ...STATUSES, "approved"] as const).map((key) => String(tally[key]));
  return [tally.name || "(none)", ...counts, bar];
}

export function progressText({ all, clauses, assignees }: CommentProgress): string {
  const headings = ["Total", "Open", "Accepted", "Revised", "Rejected", "Approved", "Resolved"];
  const rows = [
    ["Clause", ...headings],
    ...clauses.map(tallyRow),
    [],
    ["Assignee", ...headings],
    ...assignees.map(tallyRow),
    [],
  ];
  return [...columnsText(rows), tallyText(all)].join("\n");
}
