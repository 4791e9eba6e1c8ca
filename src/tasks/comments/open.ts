import { refuseErrors } from "../../document/findings.ts";
import type { Comment } from "../../project/ledger/comment.ts";
import { loadComments, type ProjectComments } from "../../project/load-comments.ts";
import { resolutionOf } from "../../project/resolution.ts";

/** Refuses a project whose config or ledgers have errors. */
export function openComments(folder: string): ProjectComments {
  const project = loadComments(folder);
  refuseErrors(project.findings);
  return project;
}

/** The submissions are read only if a resolution cites one. */
export function resolverOf(project: ProjectComments): (comment: Comment) => string | undefined {
  return (comment) => resolutionOf(comment, comment.resolution?.includes("{submission}") ? project.submissions() : []);
}
