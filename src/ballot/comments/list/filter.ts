import type { Entry } from "../../../project/ledger/comment.ts";
import { type CommentFilter, commentTest } from "../../../project/ledger/filter.ts";
import { typedStatus } from "../status-words.ts";

/** A status may be typed in any of its spellings. */
export function filterComments<Item extends Entry>(entries: Iterable<Item>, filter: CommentFilter): Item[] {
  return [...entries].filter(commentTest({ ...filter, status: filter.status?.map(typedStatus) }));
}
