import type { Entry } from "../../../project/ledger/comment.ts";
import { folded, isWithinClause } from "../../../project/ledger/matching.ts";
import { draftKey } from "../merge/drafts.ts";
import { typedStatus } from "../status-words.ts";

/** A comment must pass every filter that is given. */
export interface CommentFilter {
  /** Any of these. */
  readonly status?: readonly string[];
  /** Any of these, or a subclause of one. */
  readonly clause?: readonly string[];
  /** Words of the name; empty for the comments that nobody has. */
  readonly assignee?: string;
  /** In the comment, the proposed change or the resolution. */
  readonly text?: string;
  readonly draft?: string;
}

const spacedWords = (text = ""): string =>
  ` ${folded(text)
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim()} `;

export function filterComments<Item extends Entry>(entries: Iterable<Item>, filter: CommentFilter): Item[] {
  const { clause, assignee, text, draft } = filter;
  const statuses = filter.status?.map(typedStatus);
  const mentions = ({ comment, proposed, resolution }: Entry): boolean =>
    [comment, proposed, resolution].some((prose) => folded(prose).includes(folded(text)));
  const isAssigned = (entry: Entry): boolean =>
    assignee === "" ? entry.assignee === undefined : spacedWords(entry.assignee).includes(spacedWords(assignee));
  return [...entries].filter(
    (entry) =>
      (!statuses || statuses.includes(entry.status)) &&
      (!clause || clause.some((wanted) => isWithinClause(entry.clause, wanted))) &&
      (assignee === undefined || isAssigned(entry)) &&
      (draft === undefined || draftKey(entry.draft ?? "") === draftKey(draft)) &&
      (text === undefined || mentions(entry)),
  );
}
