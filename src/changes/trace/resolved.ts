import type { Comment, Status } from "../../project/ledger/comment.ts";
import type { Project } from "../../project/model.ts";
import { resolutionOf } from "../../project/resolution.ts";
import { type Standing, standingOf, submissionsOf } from "../../project/rivals.ts";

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
  /** Where the comment has rival proposals: how this one stands. Its `cid` is then as its markers have it. */
  readonly rival?: { readonly standing: Standing; readonly submission?: string };
}

export function resolved(project: Project, entry: Comment): Resolved {
  const { cid, status, comment, motion, editedIn } = entry;
  const resolution = resolutionOf(entry, project.submissions);
  const standing = standingOf(project, cid);
  const rival = standing && { standing, submission: submissionsOf(project, cid).at(-1)?.name };
  return { cid, status, comment, resolution, motion, editedIn, ...(rival && { rival }) };
}

/** `revised, motion 17, in D2.0` */
export function stateText({ status, motion, editedIn, rival }: Resolved): string {
  const origin = rival?.submission === undefined ? "" : ` by ${rival.submission}`;
  if (rival?.standing === "lost") return `proposed${origin}, and lost${motion ? ` in motion ${motion}` : ""}`;
  return [status, rival && origin && `as proposed${origin}`, motion && `motion ${motion}`, editedIn && `in ${editedIn}`]
    .filter(Boolean)
    .join(", ");
}
