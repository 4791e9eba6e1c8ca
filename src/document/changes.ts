import { normalMarkerCid } from "../define/cid-form.ts";
import { sortedUnique } from "../support/natural-order.ts";
import type { Cids } from "./nodes.ts";

/** Names a change: markers and `cid()` calls with the same CIDs, in any order, are one change. */
export function changeKey(cids: Cids): string {
  return (cids.length === 1 ? cids : sortedUnique(cids)).join(",");
}

/** `CID 145` or `CIDs 145, 146`. */
export function cidsText(cids: Cids): string {
  return `${cids.length === 1 ? "CID" : "CIDs"} ${cids.join(", ")}`;
}

/** The CIDs of each change that the config names. */
export type ChangeNames = Readonly<Record<string, readonly (string | number)[]>>;

/** The CIDs behind `@name`. Any other CID, and a name that is not known, stands for itself. */
export function namedCids(cid: string, names: ChangeNames = {}): Cids {
  const name = cid.slice(1);
  const listed = cid.startsWith("@") && Object.hasOwn(names, name) ? names[name] : undefined;
  return listed?.flatMap((written) => normalMarkerCid(written) ?? []) ?? [cid];
}

/** What a marker cites for a change: its name if it has one, or else its CIDs. */
export function citeChange(cids: Cids, names: ChangeNames = {}): Cids {
  const name = Object.keys(names).find((known) => changeKey(namedCids(`@${known}`, names)) === changeKey(cids));
  return name === undefined ? cids : [`@${name}`];
}
