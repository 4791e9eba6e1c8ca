// What the dialect adds to mdast.
import type { Literal, PhrasingContent } from "mdast";
import type {} from "mdast-util-directive";

export type SpanKind =
  "math" | "attributes" | "subscript" | "superscript" | "merge" | "comment" | "break" | "footnote" | "stray";

/** `value` is the source with its delimiters. A `stray` looks like the start of markup but did not parse as any. */
export interface Span extends Literal {
  type: "span";
  kind: SpanKind;
}

/** `value` is the source with its fences. */
export interface RawBlock extends Literal {
  type: "rawBlock";
  kind: "math" | "comment";
}

declare module "mdast" {
  interface PhrasingContentMap {
    span: Span;
  }
  interface BlockContentMap {
    rawBlock: RawBlock;
  }
  interface RootContentMap {
    span: Span;
    rawBlock: RawBlock;
  }
  interface Data {
    /** A directive's attributes as typed: its `attributes` keep only the last of a repeated key. */
    written?: string;
    /** A container directive has its closing fence. */
    closed?: boolean;
    /** A paragraph that is read without the item or row markers at its start. */
    unmarked?: boolean;
    /** An image's alt text with its markup. */
    label?: PhrasingContent[];
  }
}
