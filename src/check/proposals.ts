import { changesOf } from "../changes/sites.ts";
import { bareCid } from "../define/cid-form.ts";
import type { Cids } from "../document/nodes.ts";
import type { Edition } from "../edition/model.ts";
import { readableDrafts } from "../edition/selection.ts";
import type { Project, Submission } from "../project/model.ts";
import { groupRivals, hasLost, submissionsOf } from "../project/rivals.ts";
import type { Site } from "../project/site.ts";

/** The changes that are off, and that a comment still may bring: it is not rejected, and has picked no rival. */
export function pendingChanges({ project, selection }: Edition): Cids[] {
  const isLive = (cid: string): boolean => project.comments.get(cid)?.status !== "rejected" && !hasLost(project, cid);
  return changesOf(project.sites).filter((cids) => !selection.isOn(cids) && cids.some(isLive));
}

/** The changes around a site that keep this edition from reaching it. */
export function unmet({ within }: Site, { selection }: Edition): Site["within"] {
  return within.filter(({ cids, on }) => selection.isOn(cids) !== on);
}

export function votedTogether(project: Project, a: Cids, b: Cids): boolean {
  const submissions = (change: Cids): Submission[] => change.flatMap((cid) => submissionsOf(project, cid));
  const ofFirst = submissions(a);
  return submissions(b).some((submission) => ofFirst.includes(submission));
}

/**
 * The pending changes in sets that can be on together. The first set has each comment's first proposal, the second its
 * second one, and so on. Without rivals there is one set.
 */
export function compatibleSets(pending: readonly Cids[]): Cids[][] {
  const rivals = groupRivals(pending.flat());
  const count = Math.max(1, ...Array.from(rivals.values(), ({ length }) => length));
  return Array.from({ length: count }, (_, index) => {
    const isInSet = (cid: string): boolean => {
      const all = rivals.get(bareCid(cid));
      return !all || all[Math.min(index, all.length - 1)] === cid;
    };
    return pending.map((change) => change.filter(isInSet)).filter(({ length }) => length > 0);
  });
}

/** The first draft that the sources still hold and that released one of the CIDs. */
export function releasedIn(project: Project, cids: Cids): string | undefined {
  const drafts = project.config.drafts.map(({ name }) => name);
  const stamps = cids.map((cid) => project.comments.get(bareCid(cid))?.editedIn);
  const first = drafts.findIndex((name) => stamps.includes(name));
  return first < 0 ? undefined : readableDrafts(project).find((name) => drafts.indexOf(name) >= first);
}

export function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.flatMap((first, index) => items.slice(index + 1).map((second): [T, T] => [first, second]));
}

/** A smallest set of the proposals with which the fault shows, found by halving. */
export function culprits(pending: readonly Cids[], fails: (changes: readonly Cids[]) => boolean): Cids[] {
  const needed: Cids[] = [];
  let count = pending.length;
  while (count > 0 && !fails(needed)) {
    let low = 1;
    while (low < count) {
      const middle = Math.floor((low + count) / 2);
      if (fails([...needed, ...pending.slice(0, middle)])) count = middle;
      else low = middle + 1;
    }
    count -= 1;
    needed.unshift(pending[count] ?? []);
  }
  return needed;
}
