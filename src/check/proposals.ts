import { changesOf } from "../compare/effect.ts";
import type { Cids } from "../document/nodes.ts";
import type { Edition } from "../edition/model.ts";

/** The changes that are off, and that the group has not turned down. */
export function pendingChanges({ project, selection }: Edition): Cids[] {
  const isPending = (cid: string): boolean => (project.comments.get(cid)?.status ?? "rejected") !== "rejected";
  return changesOf(project.sites).filter((change) => !selection.isOn(change) && change.some(isPending));
}

/** The CIDs that are voted on together with this change: its own, and those of the submissions that list it. */
export function votedWith({ project }: Edition, change: Cids): Set<string> {
  const submissions = project.submissions.filter(({ cids }) => change.some((cid) => cids.includes(cid)));
  return new Set([...change, ...submissions.flatMap(({ cids }) => cids)]);
}
