import { rivalName } from "../define/cid-form.ts";
import { refuse } from "../document/findings.ts";
import { foldedName } from "../support/file-names.ts";
import { didYouMean } from "../support/suggest.ts";
import type { Comment } from "./ledger/comment.ts";
import type { Project, Submission } from "./model.ts";

/** `20/1234r1`. A number that ends in a letter is set off: `24/draft r1`. */
export function documentNumber({ number, revision }: Submission): string {
  return `${number}${/\p{L}$/u.test(number) ? " " : ""}r${revision}`;
}

/** The submission that the entry names, or else the last one that lists its CID. */
export function submissionOf(
  { cid, submission, picked }: Comment,
  submissions: readonly Submission[],
): Submission | undefined {
  const named =
    submissions.find(({ name }) => picked !== undefined && rivalName(picked) === rivalName(name)) ??
    submissions.find(({ name, number }) => submission === name || submission === number);
  return named ?? submissions.findLast(({ cids }) => cids.includes(cid));
}

/** The resolution as it prints. `{submission}` stays as it is if the comment has none. */
export function resolutionOf(comment: Comment, submissions: readonly Submission[]): string | undefined {
  if (!comment.resolution?.includes("{submission}")) return comment.resolution;
  const own = submissionOf(comment, submissions);
  return comment.resolution.replaceAll("{submission}", (typed) =>
    own ? documentNumber(own) : (comment.submission ?? typed),
  );
}

/** Takes the file's path for its name too, as a shell completes it. */
export function submissionNamed({ submissions }: Project, typed: string): Submission {
  const name = typed
    .replaceAll("\\", "/")
    .replace(/^(.*\/)?submissions\//, "")
    .replace(/\.md$/i, "");
  const names = submissions.map((known) => known.name);
  const hint = names.length > 0 ? didYouMean(name, names) || ` There are ${names.join(", ")}.` : "";
  const found = submissions[names.indexOf(name)] ?? submissions[names.map(foldedName).indexOf(foldedName(name))];
  return found ?? refuse("unknown-submission", `There is no submissions/${name}.md.${hint}`);
}
