import type { Matching } from "../match/matching.ts";
import type { Converter } from "../place/converter.ts";

export interface Reading {
  /** The file's old side in the draft without the edits, and its new side in the draft that is asked about. */
  readonly before: Matching;
  readonly after: Matching;
  readonly converter: Pick<Converter, "references">;
  /** The CIDs whose markers may hold the edits. */
  readonly cids: ReadonlySet<string>;
}
