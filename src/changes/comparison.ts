import type { Cids } from "../document/nodes.ts";
import type { Edition } from "../edition/model.ts";
import { changesOf, sitesOf } from "./sites.ts";

/** An edition with some changes off, and with them on. */
export interface Comparison {
  /** What both were made from. Comparisons with one base share the work on it. */
  readonly base: Edition;
  readonly before: Edition;
  readonly after: Edition;
  readonly changes: readonly Cids[];
}

/** Switches the changes, not just the CIDs: one that a second CID holds on is compared all the same. */
export function compareCids(base: Edition, cids: Cids): Comparison {
  const changes = changesOf(sitesOf(base.project, cids));
  const side = (on: boolean): Edition => {
    const switched = base.switched(cids, on);
    return changes.every((change) => base.selection.isOn(change) === on) ? base : switched;
  };
  return { base, before: side(false), after: side(true), changes };
}

/** The same for the one change that names exactly these CIDs. */
export function compareChange(base: Edition, change: Cids): Comparison {
  const side = (on: boolean): Edition => (base.selection.isOn(change) === on ? base : base.switchedChange(change, on));
  return { base, before: side(false), after: side(true), changes: [change] };
}
