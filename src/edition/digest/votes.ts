// The digest of what a motion approved: a comment's resolution, and the two sides of each of its changes.

import type { Cids } from "../../document/nodes.ts";
import type { Comment } from "../../project/ledger/comment.ts";
import { sortedUnique } from "../../support/natural-order.ts";
import { squeezed } from "../../support/squeezed.ts";
import type { Change } from "./changes.ts";
import type { IsOn } from "./code-words.ts";
import { digestOf } from "./hash.ts";

export const VOTE_FORMAT = "v1";
const WORDING_DIGEST_LENGTH = 8;

export interface Vote {
  readonly format: string;
  readonly wording: string;
  /** Absent if the edits were still to be made. */
  readonly changes?: string | undefined;
  /** The other CIDs, around its changes or inside them, that were on. Later ones count as off, so they alter nothing. */
  readonly with: Cids;
}

/** To accept is to approve the commenter's own words. */
export function wordingDigest({ status, resolution = "", proposed = "" }: Comment): string {
  const texts = [status, resolution, status === "accepted" ? proposed : ""];
  return digestOf(JSON.stringify(texts.map(squeezed)), WORDING_DIGEST_LENGTH);
}

/** In no order, so that files may be renamed and split. */
function changesDigest(cid: string, changes: readonly Change[], others: Cids): string {
  const on = new Set([cid, ...others]);
  const isOn: IsOn = (cids) => cids.some((named) => on.has(named));
  const reached = changes.filter(({ within }) =>
    within.every((outer) => outer.cids.includes(cid) || isOn(outer.cids) === outer.on),
  );
  return digestOf(
    reached
      .map((change) => digestOf(change.content(isOn)))
      .sort()
      .join(),
  );
}

export const changesAreAsVoted = (cid: string, changes: readonly Change[], vote: Vote): boolean =>
  vote.changes === undefined || vote.changes === changesDigest(cid, changes, vote.with);

/** `isOn` tells what is approved, this motion included. */
export function voteOn(comment: Comment, changes: readonly Change[], isOn: IsOn): Vote {
  const vote = { format: VOTE_FORMAT, wording: wordingDigest(comment) };
  if (changes.length === 0) return { ...vote, with: [] };
  const others = new Set<string>();
  const noting: IsOn = (cids) => {
    for (const cid of cids) if (isOn([cid])) others.add(cid);
    return isOn(cids);
  };
  for (const { within, content } of changes) {
    content(noting);
    for (const outer of within) for (const cid of outer.on ? outer.cids : []) others.add(cid);
  }
  others.delete(comment.cid);
  return { ...vote, changes: changesDigest(comment.cid, changes, [...others]), with: sortedUnique(others) };
}

export const voteText = (vote: Vote): string =>
  [vote.format, vote.wording, vote.changes, vote.with.join()].filter(Boolean).join(":");

export function readVote(digest: string): Vote {
  const [format = "", wording = "", changes, others] = digest.split(":");
  return { format, wording, changes, with: others?.split(",") ?? [] };
}
