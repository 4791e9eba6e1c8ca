// What the pages tell the script with which a voter writes a ballot.
import type { PrintedLine } from "../../ballot/locate/locate.ts";
import type { Status } from "../../project/ledger/comment.ts";

/** A comment of the ledger, as it shows beside the text. */
export interface FiledComment {
  readonly cid: string;
  readonly status: Status;
  readonly comment: string;
  readonly quote?: string;
  /** Of a comment on another draft than the one shown. */
  readonly draft?: string;
  /** In the draft that is shown. */
  readonly page?: number;
  readonly line?: number;
}

export interface ClauseMargin {
  readonly id: string;
  readonly number: string;
  readonly lines: readonly PrintedLine[];
  readonly comments: readonly FiledComment[];
}

/** For each clause on a page. */
export type MarginData = readonly ClauseMargin[];
