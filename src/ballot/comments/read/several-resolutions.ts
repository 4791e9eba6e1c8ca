import type { Status } from "../../../project/ledger/comment.ts";
import { addTo } from "../../../support/collections.ts";
import { resolutionPart } from "../cid-cell.ts";
import { sameText } from "../same-text.ts";
import type { CommentRow } from "./row.ts";

function jointStatus(statuses: ReadonlySet<Status>): Status {
  const [only = "open"] = statuses;
  if (statuses.size === 1) return only;
  return statuses.has("open") ? "open" : "revised";
}

function distinct(values: readonly (string | undefined)[], separator = ", "): string | undefined {
  return [...new Set(values)].filter(Boolean).join(separator) || undefined;
}

function joined(first: CommentRow, others: readonly CommentRow[]): CommentRow {
  const parts = [first, ...others].map(({ entry }) => entry);
  const statuses = new Set(parts.map(({ status }) => status));
  const isMixed = statuses.size > 1;
  const texts = parts.map(({ status, resolution }) =>
    isMixed && status !== "open" ? distinct([status.toUpperCase(), resolution], " - ") : resolution,
  );
  const words = parts.map((part) => part.statusAsWritten ?? part.status);
  const entry = {
    ...first.entry,
    status: jointStatus(statuses),
    statusAsWritten: isMixed ? distinct(words) : first.entry.statusAsWritten,
    resolution: distinct(texts, "\n\n"),
    assignee: distinct(parts.map(({ assignee }) => assignee)),
    submission: distinct(parts.map(({ submission }) => submission)),
    // The comment is approved, or edited, only when all its parts are.
    motion: parts.every(({ motion }) => motion) ? distinct(parts.map(({ motion }) => motion)) : undefined,
    editedIn: parts.every(({ editedIn }) => editedIn) ? parts.at(-1)?.editedIn : undefined,
    extra: Object.assign({}, ...parts.map(({ extra }) => extra).reverse()),
  };
  return { ...first, entry, more: others.map(({ at }) => at) };
}

/**
 * Rows `1234.0` and `1234.1`, in any order, or rows under one merged CID, are one comment with several resolutions.
 * `isCovered` tells whether a row's CID is that of a merged cell above.
 */
export function joinResolutions(rows: readonly CommentRow[], isCovered: (row: CommentRow) => boolean): CommentRow[] {
  const firsts = new Map(rows.filter((row) => !isCovered(row)).map((row) => [row.entry.cid, row]));
  const further = new Map<CommentRow, CommentRow[]>();
  for (const row of rows) {
    const { cid, comment } = row.entry;
    const whole = isCovered(row) ? cid : resolutionPart(cid)?.whole;
    const first = whole === undefined ? undefined : firsts.get(whole);
    if (first && (comment === "" || sameText(comment, first.entry.comment))) addTo(further, first, row);
  }
  const absorbed = new Set([...further.values()].flat());
  const indexOf = ({ entry }: CommentRow): number => resolutionPart(entry.cid)?.index ?? 0;
  return rows
    .filter((row) => !absorbed.has(row))
    .map((row) => {
      const others = further.get(row)?.sort((a, b) => indexOf(a) - indexOf(b));
      return others ? joined(row, others) : row;
    });
}
