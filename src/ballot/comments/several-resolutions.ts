import type { Status } from "../../project/ledger/comment.ts";
import type { CommentRow } from "./read-row.ts";
import { sameText } from "./same-text.ts";

/** Rows `1234.0` and `1234.1`, or rows under one merged CID, are one comment with several resolutions. */
function continues({ entry: first }: CommentRow, { entry }: CommentRow, isCovered: boolean): boolean {
  const isPart = isCovered ? entry.cid === first.cid : /^(\d+)\.\d+$/.exec(entry.cid ?? "")?.[1] === first.cid;
  return isPart && first.cid !== undefined && (entry.comment === "" || sameText(entry.comment, first.comment));
}

function jointStatus(statuses: ReadonlySet<Status>): Status {
  const [only = "open"] = statuses;
  if (statuses.size === 1) return only;
  return statuses.has("open") ? "open" : "revised";
}

function joined(first: CommentRow, others: readonly CommentRow[]): CommentRow {
  const entries = [first, ...others].map(({ entry }) => entry);
  const statuses = new Set(entries.map(({ status }) => status));
  const list = (values: (string | undefined)[], separator: string): string | undefined =>
    [...new Set(values)].filter(Boolean).join(separator) || undefined;
  const texts = entries.map(({ status, resolution }) =>
    statuses.size > 1 ? list([status.toUpperCase(), resolution], " - ") : resolution,
  );
  const motions = entries.map(({ motion }) => motion);
  const entry = {
    ...first.entry,
    status: jointStatus(statuses),
    statusAsWritten:
      statuses.size > 1
        ? list(
            entries.map((part) => part.statusAsWritten ?? part.status),
            ", ",
          )
        : first.entry.statusAsWritten,
    resolution: list(texts, "\n\n"),
    assignee: list(
      entries.map(({ assignee }) => assignee),
      ", ",
    ),
    submission: list(
      entries.map(({ submission }) => submission),
      ", ",
    ),
    // The comment is approved, or edited, only when all its parts are.
    motion: motions.includes(undefined) ? undefined : list(motions, ", "),
    editedIn: entries.every(({ editedIn }) => editedIn) ? entries.at(-1)?.editedIn : undefined,
    extra: Object.assign({}, ...entries.map(({ extra }) => extra).reverse()),
  };
  return { ...first, entry, more: others.map(({ at }) => at) };
}

/** `isCovered` tells whether a row's CID is that of a merged cell above. */
export function joinResolutions(rows: readonly CommentRow[], isCovered: (row: CommentRow) => boolean): CommentRow[] {
  const groups: { first: CommentRow; others: CommentRow[] }[] = [];
  const byCid = new Map<string | undefined, (typeof groups)[number]>();
  for (const row of rows) {
    const covered = isCovered(row);
    const group = byCid.get(covered ? row.entry.cid : row.entry.cid?.split(".")[0]);
    if (group && continues(group.first, row, covered)) group.others.push(row);
    else {
      const next = { first: row, others: [] };
      groups.push(next);
      byCid.set(row.entry.cid, next);
    }
  }
  return groups.map(({ first, others }) => (others.length > 0 ? joined(first, others) : first));
}
