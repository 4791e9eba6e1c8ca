import type { Comment, Status } from "../../project/ledger/comment.ts";
import type { Project } from "../../project/model.ts";
import { resolutionOf } from "../../project/resolution.ts";

export interface Line {
  readonly file: string;
  readonly line: number;
}

/** A comment and the group's answer. */
export interface Resolved {
  readonly cid: string;
  readonly status: Status;
  readonly comment: string;
  readonly resolution?: string;
  readonly motion?: string;
  readonly editedIn?: string;
}

export function resolved({ submissions }: Project, entry: Comment): Resolved {
  const { cid, status, comment, motion, editedIn } = entry;
  return { cid, status, comment, resolution: resolutionOf(entry, submissions), motion, editedIn };
}

/** `revised, motion 17, in D2.0` */
export function stateText({ status, motion, editedIn }: Resolved): string {
  return [status, motion && `motion ${motion}`, editedIn && `in ${editedIn}`].filter(Boolean).join(", ");
}
