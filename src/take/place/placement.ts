import type { Splice } from "../../edit/splices.ts";
import type { Edit } from "../edits.ts";

export interface FileSplice extends Splice {
  readonly file: string;
}

/** Some edits of one change, as plain edits of the sources. They are marked together, or not at all. */
export interface Placement {
  readonly edits: readonly Edit[];
  /** None where the edits are to computed text: that is computed again, and compared with what they say. */
  readonly splices: readonly FileSplice[];
  /** A safer way to make the same edits, should this one not print as they do. */
  readonly fallback?: () => Placement;
}

/** Edits that are listed and not placed. */
export interface Refusal {
  readonly edits: readonly Edit[];
  /** A sentence. */
  readonly reason: string;
}

/** Something in the file that is not taken, as the result lists it. */
export interface Unplaced {
  readonly text: string;
  readonly reason: string;
}

export type Outcome = Placement | Refusal;

export const isRefusal = (outcome: Outcome): outcome is Refusal => "reason" in outcome;

class Unplaceable extends Error {}

export const ONLY_LINES = "This cell is one of a pipe table, which holds only lines of text.";

export function cannotPlace(reason: string): never {
  throw new Unplaceable(reason);
}

/** Runs code that may call `cannotPlace`. */
export function attempt<Result>(edits: readonly Edit[], place: () => Result): Result | Refusal {
  try {
    return place();
  } catch (thrown) {
    if (thrown instanceof Unplaceable) return { edits, reason: thrown.message };
    throw thrown;
  }
}
