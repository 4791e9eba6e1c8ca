import { changesOf } from "../changes/sites.ts";
import type { Cids } from "../document/nodes.ts";
import type { Edition } from "../edition/model.ts";
import type { Project, Site } from "../project/model.ts";

/** The changes that are off, and that a comment still may bring: it is not rejected. */
export function pendingChanges({ project, selection }: Edition): Cids[] {
  const isLive = (cid: string): boolean => project.comments.get(cid)?.status !== "rejected";
  return changesOf(project.sites).filter((cids) => !selection.isOn(cids) && cids.some(isLive));
}

/** The changes around a site that keep this edition from reaching it. */
export function unmet({ within }: Site, { selection }: Edition): Site["within"] {
  return within.filter(({ cids, on }) => selection.isOn(cids) !== on);
}

export function votedTogether({ submissions }: Project, a: Cids, b: Cids): boolean {
  return submissions.some(({ cids }) => [a, b].every((change) => change.some((cid) => cids.includes(cid))));
}

export function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.flatMap((first, index) => items.slice(index + 1).map((second): [T, T] => [first, second]));
}
