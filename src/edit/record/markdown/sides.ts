import type { ChangeNames } from "../../../document/changes.ts";
import type { Cids } from "../../../document/nodes.ts";
import type { Range } from "../../../document/range.ts";

/** The two versions of a Markdown text, and the change that is to hold their differences. */
export interface Sides {
  readonly old: string;
  readonly now: string;
  /** As a marker cites them. */
  readonly cids: Cids;
  readonly names: ChangeNames | undefined;
  /** A range of `now` as it stands in the file, with the markers that the comparison does not see. */
  inFile(range: Range): string;
  /** Replaces a changed line whole, as markers around single words would not parse. */
  readonly coarse?: boolean;
  /** The blocks stand in a list item, a quotation or a footnote, and so do not start their lines. */
  readonly nested?: boolean;
}
