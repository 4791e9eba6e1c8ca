import type { Cids } from "../../document/nodes.ts";
import type { Range } from "../../document/range.ts";
import type { Site } from "../../project/site.ts";
import type { Splice } from "../splices.ts";

export type Within = Site["within"];

/** A Markdown marker or a `cid()` call, as it stands in a file's text. */
export interface Mark extends Range {
  readonly kind: "ins" | "del" | "call";
  readonly cids: Cids;
  readonly within: Within;
  /** What an inline marker holds between its brackets. */
  readonly words?: Range;
  /** It speaks for a table's column, and so for more than its range. */
  readonly isColumn?: boolean;
  /** It is an entry of a definition's `moves`. */
  readonly isMove?: boolean;
}

/** True or false settles a change as on or off. A list gives it those CIDs, and undefined leaves it. */
export type Decide = (mark: Mark) => boolean | Cids | undefined;

/** Where a settled marker's content stays, the cuts before and after it say so. */
export interface Cut extends Splice {
  readonly opens?: boolean;
  /** The start of the marker whose end this removes. */
  readonly closes?: number;
  /** The cut lies outside a block, at this edge of its words. */
  readonly edge?: "start" | "end";
}

/** Asks once about each marker that is reached, outer ones first. */
export type Settle = (text: string, decide: Decide) => Cut[];

/** The cuts that leave only `kept` of a marker. */
export function unwrap(mark: Range, kept: Range, before = "", after = ""): Cut[] {
  return [
    { start: mark.start, end: kept.start, text: before, opens: true },
    { start: kept.end, end: mark.end, text: after, closes: mark.start },
  ];
}

export const cidLiterals = (cids: Cids): string =>
  cids.map((cid) => (/^\d{1,15}$/.test(cid) ? cid : `"${cid}"`)).join(", ");

export const cidArgument = (cids: Cids): string => (cids.length === 1 ? cidLiterals(cids) : `[${cidLiterals(cids)}]`);
