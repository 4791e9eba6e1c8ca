import type { Cids } from "../../../document/nodes.ts";
import { type Range, sliceOf } from "../../../document/range.ts";
import { indentOf } from "../../markers/markdown/outline.ts";

/** The two versions of a Markdown text, and the change that is to hold their differences. */
export interface Sides {
  readonly old: string;
  readonly now: string;
  readonly cids: Cids;
  /** A range of `now` as it stands in the file, with the markers that the comparison does not see. */
  inFile(range: Range): string;
  /** Replaces a changed line whole, as markers around single words would not parse. */
  readonly coarse?: boolean;
  /** The blocks stand in a list item, a quotation or a footnote, and so do not start their lines. */
  readonly nested?: boolean;
}

/** The text of a range, for a place where further lines start with `indent`. */
export function reindented(text: string, range: Range, indent: string): string {
  const own = indentOf(text, range.start);
  const lines = sliceOf(text, range).split("\n");
  return lines
    .map((line, index) => (index > 0 && line && line.startsWith(own) ? indent + line.slice(own.length) : line))
    .join("\n");
}
