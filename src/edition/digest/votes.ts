// The digest of what a motion approved: a comment's resolution, and the two sides of each of its changes.
import type { Cids } from "../../document/nodes.ts";
import type { Comment } from "../../project/ledger/comment.ts";
import type { Project } from "../../project/model.ts";
import type { IsOn } from "../../project/modules/evaluation.ts";
import { isRecordFormat, type RecordFormat } from "../../project/releases.ts";
import { chosenCid } from "../../project/rivals.ts";
import { sortedUnique } from "../../support/natural-order.ts";
import { squeezed } from "../../support/squeezed.ts";
import { changesByCid } from "./changes.ts";
import { FORMATS, NEWEST_FORMAT } from "./formats.ts";
import { digestOf } from "./hash.ts";
import type { Change } from "./model.ts";
import { ParsedSources } from "./parsed-sources.ts";

const WORDING_DIGEST_LENGTH = 8;

export interface Vote {
  /** Undefined for one that a later release wrote. */
  readonly format: RecordFormat | undefined;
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

export function readVote(digest: string): Vote {
  const [version = "", wording = "", changes, others] = digest.split(":");
  const format = Number(/^v(\d+)$/.exec(version)?.[1]);
  return { format: isRecordFormat(format) ? format : undefined, wording, changes, with: others?.split(",") ?? [] };
}

/** Takes and checks the votes on some comments. */
export class Votes {
  readonly #sources: ParsedSources;
  readonly #changes: ReadonlyMap<string, readonly Change[]>;

  constructor(project: Project, comments: readonly Comment[]) {
    this.#sources = new ParsedSources(project);
    this.#changes = changesByCid(this.#sources, comments.map(chosenCid));
  }

  /** In no order, so that files may be renamed and split. */
  #digest(cid: string, format: RecordFormat, others: Cids): string {
    const on = new Set([cid, ...others]);
    const isOn: IsOn = (cids) => cids.some((named) => on.has(named));
    const reached = (this.#changes.get(cid) ?? []).filter(({ within }) =>
      within.every((outer) => outer.cids.includes(cid) || isOn(outer.cids) === outer.on),
    );
    const contents = reached.flatMap((change) => FORMATS[format].changeContent(change, isOn, this.#sources) ?? []);
    return digestOf(
      contents
        .map((content) => digestOf(content))
        .sort()
        .join(),
    );
  }

  changesAreAsVoted(comment: Comment, { format, changes, with: others }: Vote): boolean {
    return (
      changes === undefined || (format !== undefined && changes === this.#digest(chosenCid(comment), format, others))
    );
  }

  /** The ledger's `digest`. `isOn` tells what is approved, this motion included. */
  take(comment: Comment, isOn: IsOn): string {
    const cid = chosenCid(comment);
    const head = `v${NEWEST_FORMAT}:${wordingDigest(comment)}`;
    const changes = this.#changes.get(cid);
    if (!changes) return head;
    const others = new Set<string>();
    const noting: IsOn = (cids) => {
      for (const named of cids) if (isOn([named])) others.add(named);
      return isOn(cids);
    };
    for (const change of changes) {
      FORMATS[NEWEST_FORMAT].changeContent(change, noting, this.#sources);
      for (const outer of change.within) for (const named of outer.on ? outer.cids : []) others.add(named);
    }
    others.delete(cid);
    return [head, this.#digest(cid, NEWEST_FORMAT, [...others]), sortedUnique(others).join()].filter(Boolean).join(":");
  }
}
