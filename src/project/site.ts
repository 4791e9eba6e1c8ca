import type { Place } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";

/** Where the source holds a change: a Markdown marker (in a clause or in a definition's text) or a `cid()` call. */
export interface Site extends Place {
  readonly cids: Cids;
  readonly kind: "marker" | "call";
  /** The changes around it, outermost first, each with the state in which this one is reached. */
  readonly within: readonly { readonly cids: Cids; readonly on: boolean }[];
}
