// Where the rows of a contributor's comment table go: to the ledger, or, for a rival answer, to the submission.
import { sameResolution } from "../../ballot/comments/merge/differences.ts";
import { withDrafts } from "../../ballot/comments/merge/drafts.ts";
import { hasCid, recognise } from "../../ballot/comments/merge/numbering.ts";
import { distinctRows } from "../../ballot/comments/merge/rows.ts";
import { excerpt } from "../../ballot/comments/message-parts.ts";
import type { CommentRow } from "../../ballot/comments/read/row.ts";
import { rowFinding } from "../../ballot/comments/row-place.ts";
import { rivalCid } from "../../define/cid-form.ts";
import { type Finding, warningAt } from "../../document/findings.ts";
import type { Comment, Entry, EntryChange } from "../../project/ledger/comment.ts";
import type { Project, Submission } from "../../project/model.ts";
import { resolutionOf } from "../../project/resolution.ts";
import { isDecided } from "../../project/rivals.ts";
import type { Unplaced } from "../place/placement.ts";
import { wordKey } from "../text.ts";

const LEAST_SHARED = 0.25;

export interface Resolutions {
  /** The comments that no ledger has. */
  readonly added: Entry[];
  readonly changes: Map<string, EntryChange>;
  /** For the submission's front matter. */
  readonly rivals: Record<string, Submission["resolutions"][string]>;
  /** All that the table answers, and may. */
  readonly cids: string[];
  readonly unplaced: Unplaced[];
  readonly findings: Finding[];
}

/** A comment may be shortened or reworded on either side, so a like citation or a few shared words are enough. */
function isSameComment(ours: Comment, theirs: CommentRow["entry"]): boolean {
  const wordsOf = (text: string): Set<string> => new Set(wordKey(text).match(/\S{4,}/g));
  const [known, words] = [wordsOf(ours.comment), wordsOf(theirs.comment)];
  const shared = [...words].filter((word) => known.has(word)).length;
  const citesAlike = (["clause", "page"] as const).some((key) => ours[key] !== undefined && ours[key] === theirs[key]);
  return citesAlike || shared >= LEAST_SHARED * Math.min(known.size, words.size);
}

export function isKnownComment(entry: CommentRow["entry"], { comments }: Project): boolean {
  const ours = comments.get(entry.cid ?? "");
  return ours !== undefined && isSameComment(ours, entry);
}

/** Whether another submission has answered the comment first, so that this one's answer is a rival. */
export function isAnsweredElsewhere(
  { submissions, comments, sitesByCid }: Project,
  cid: string,
  name: string,
): boolean {
  const isRival = (one: Submission): boolean => cid in one.resolutions || sitesByCid.has(rivalCid(cid, one.name));
  const listing = submissions.filter((one) => one.cids.includes(cid));
  const own = listing.find((one) => one.name === name);
  const first = listing.find((one) => one.name === comments.get(cid)?.submission);
  if (first) return first !== own;
  return own ? isRival(own) : listing.some((one) => !isRival(one));
}

/** Without the lines that `submission` prints from other keys. */
function asTyped(entry: Entry, { duplicateOf }: Comment): Entry {
  const lines = entry.resolution?.split("\n") ?? [];
  const own = lines.filter(
    (line, index) => !(index === 0 && line === "Open") && line !== `Duplicate of CID ${duplicateOf}.`,
  );
  return { ...entry, resolution: own.join("\n") || undefined };
}

function answer(ours: Comment, theirs: Entry, project: Project, name: string, into: Resolutions): void {
  const { cid, status, resolution, statusAsWritten } = theirs;
  const own = project.submissions.find((one) => one.name === name);
  const says = (known: Entry): boolean =>
    known.status === status &&
    (!resolution ||
      sameResolution(known, theirs, resolutionOf({ ...ours, ...known }, own ? [own] : project.submissions)));
  const stated = own?.resolutions[cid];
  const isKnown =
    status === "open" ? !resolution || ours.status !== "open" || says(ours) : says({ ...ours, ...stated });
  if (isDecided(ours)) {
    const reason = `The group has decided on CID ${cid} already, ${ours.status === status ? "in other words" : `as ${ours.status}`}.`;
    if (!isKnown) into.unplaced.push({ text: `CID ${cid}: ${status}. ${excerpt(resolution ?? "")}`.trim(), reason });
    return;
  }
  into.cids.push(cid);
  const isOwners = ours.submission === name || (own?.cids.includes(cid) && !stated);
  const isTaken = ours.status !== "open" && !isOwners;
  if (isAnsweredElsewhere(project, cid, name) || (isTaken && !isKnown)) {
    // An answer that agrees today is still this submission's own, should the first one change.
    if (status !== "open") into.rivals[cid] = stated && isKnown ? stated : { status, resolution };
    else if (!isKnown)
      into.unplaced.push({
        text: `CID ${cid}: ${excerpt(resolution ?? "")}`,
        reason: "Another submission has answered it, and a rival answer needs a status.",
      });
  } else if (!isKnown) into.changes.set(cid, { status, statusAsWritten, resolution, submission: name });
}

/** `name` is that of the submission. */
export function readResolutions(rows: readonly CommentRow[], project: Project, name: string): Resolutions {
  const into: Resolutions = { added: [], changes: new Map(), rivals: {}, cids: [], unplaced: [], findings: [] };
  const drafts = project.config.drafts.map((draft) => draft.name);
  const known = recognise(
    rows.filter((row) => !hasCid(row)),
    [...project.comments.values()],
  );
  const numbered = rows.map((row) =>
    withDrafts(
      { ...row, entry: { ...row.entry, cid: row.entry.cid ?? known.get(row) } },
      drafts,
      undefined,
      into.findings,
    ),
  );
  for (const { entry } of numbered.filter((row) => !hasCid(row)))
    into.unplaced.push({
      text: excerpt(entry.comment),
      reason: 'This row of the comment table has no CID. "comments import" numbers such rows.',
    });
  for (const { doubt, at, entry } of numbered) {
    const message = `the resolution does not begin with Accepted, Revised or Rejected, so the comment stays open.`;
    if (doubt && doubt.words !== "Open")
      into.findings.push(rowFinding(warningAt, "undecided-status", at, entry.cid, message));
  }
  for (const { entry } of distinctRows(numbered.filter(hasCid), true, into.findings)) {
    const ours = project.comments.get(entry.cid);
    if (!ours) {
      // A contributor proposes; only a motion approves.
      into.added.push({
        ...entry,
        motion: undefined,
        digest: undefined,
        editedIn: undefined,
        picked: undefined,
        submission: name,
      });
      into.cids.push(entry.cid);
    } else if (isSameComment(ours, entry)) answer(ours, asTyped(entry, ours), project, name, into);
    else {
      const reason = `In the ledger, CID ${entry.cid} is another comment: "${excerpt(ours.comment)}".`;
      into.unplaced.push({ text: `CID ${entry.cid}: ${excerpt(entry.comment)}`, reason });
    }
  }
  return into;
}
