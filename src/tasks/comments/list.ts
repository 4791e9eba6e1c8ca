import { likelyDuplicates } from "../../ballot/comments/list/duplicates.ts";
import { filterComments } from "../../ballot/comments/list/filter.ts";
import type { Finding } from "../../document/findings.ts";
import { type Entry, entryOf } from "../../project/ledger/comment.ts";
import type { CommentFilter } from "../../project/ledger/filter.ts";
import { type CommentProgress, progressOf } from "../../project/ledger/progress.ts";
import { openComments } from "./open.ts";

export interface ListCommentsOptions extends CommentFilter {
  readonly project: string;
  /** False skips the search for duplicates. */
  readonly duplicates?: boolean;
}

export interface ListedComments {
  /** In the order of the ledgers. */
  readonly comments: readonly Entry[];
  readonly progress: CommentProgress;
  /** Groups of comments with nearly the same words, of which at least one is listed. */
  readonly duplicates: readonly (readonly Entry[])[];
  readonly findings: readonly Finding[];
}

export function listComments({ project, duplicates: search = true, ...filter }: ListCommentsOptions): ListedComments {
  const { comments: all, findings } = openComments(project);
  const comments = filterComments(all.values(), filter).map(entryOf);
  const listed = new Set(comments.map(({ cid }) => cid));
  const duplicates = likelyDuplicates(search ? [...all.values()].map(entryOf) : []).filter((group) =>
    group.some(({ cid }) => listed.has(cid)),
  );
  return { comments, progress: progressOf(comments), duplicates, findings };
}
