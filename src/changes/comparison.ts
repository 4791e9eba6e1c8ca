import type { Cids } from "../document/nodes.ts";
import type { Edition } from "../edition/model.ts";
import { rivalsOf } from "../project/rivals.ts";
import { changesOf, sitesOf } from "./sites.ts";

/** An edition with some changes off, and with them on. */
export interface Comparison {
  /** What both were made from. Comparisons with one base share the work on it. */
  readonly base: Edition;
  readonly before: Edition;
  readonly after: Edition;
  readonly changes: readonly Cids[];
}

/** A proposal is an alternative to its rivals, so it is measured against the text without them. */
export function withoutRivals(edition: Edition, cids: Cids): Edition {
  const on = rivalsOf(edition.project, cids).filter((rival) => edition.selection.isOn([rival]));
  return on.length > 0 ? edition.switched(on, false) : edition;
}

/** Switches the changes, not just the CIDs: one that a second CID holds on is compared all the same. */
export function compareCids(edition: Edition, cids: Cids): Comparison {
  const base = withoutRivals(edition, cids);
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
