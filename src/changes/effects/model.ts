import type { Finding } from "../../document/findings.ts";
import type { TagPosition } from "../tags/positions.ts";

/** What one change does to the definitions. Plain data, so the edition that it was compared with can be dropped. */
export interface Effect {
  /** The ids of the definitions that differ, examples too. */
  readonly ids: readonly string[];
  /** False if they only hold the change, and neither their data, nor their prints, nor their results show it. */
  readonly visible: boolean;
  /** Those of them that are examples, in either edition. */
  readonly examples: readonly string[];
  /** The prints and quoted values that differ, by `useKey`. A value has no positions. */
  readonly uses: ReadonlyMap<string, readonly TagPosition[]>;
  /** What fails in the other edition alone. */
  readonly findings: readonly Finding[];
}
