import { sortedUnique } from "../support/natural-order.ts";
import type { Cids } from "./nodes.ts";

/** Names a change: markers and `cid()` calls with the same CIDs, in any order, are one change. */
export function changeKey(cids: Cids): string {
  return cids.length === 1 ? (cids[0] ?? "") : sortedUnique(cids).join(",");
}

/** `CID 145` or `CIDs 145, 146`. */
export function cidsText(cids: Cids): string {
  return `${cids.length === 1 ? "CID" : "CIDs"} ${cids.join(", ")}`;
}
