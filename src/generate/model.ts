// All that a code generator is given: descriptors, and plain text that cites the draft.
import type { Predicate } from "../define/descriptor/predicate.ts";
import type { LayoutDescriptor } from "../define/descriptor/types.ts";

/** Where the draft defines a layout. All of it is plain text, and may hold anything, such as the end of a comment. */
export interface Citation {
  /** `9.4.2.1 General` */
  readonly clause?: string;
  /** `Table 9-3 Status field`, or its figure. */
  readonly table?: string;
  /** Of the changes in this edition, in the ledgers' order. */
  readonly cids: readonly string[];
  /** The same by the key of a member. */
  readonly fieldCids: Readonly<Record<string, readonly string[]>>;
}

export type GeneratedRule = { readonly id: string; readonly text: string } & (
  | /** One for each variant of the layout. */ { readonly predicates: readonly Predicate[] }
  | /** Why it is not generated, as the end of "…, as it". */ { readonly obstacle: string }
);

export interface GeneratedLayout {
  /** Nested descriptors are the same objects as those of the other layouts. */
  readonly descriptor: LayoutDescriptor;
  /** The project exports it, so `encode` and `decode` know it by its id. The others only stand inside one. */
  readonly isExported: boolean;
  readonly citation: Citation;
  readonly rules: readonly GeneratedRule[];
}

export interface Specification {
  readonly title: string;
  /** `D2.0`, or `D2.0 with CID 873`. */
  readonly edition: string;
  /** Each comes after those that it holds. Two that are not exported may share an id. */
  readonly layouts: readonly GeneratedLayout[];
  /** A sentence for each codec and rule that no generator translates. */
  readonly omissions: readonly string[];
  /** A descriptor's Markdown, such as a name or a text, as this edition prints it. */
  plain(markdown: string): string;
}

/** Texts by their paths inside the language's folder. */
export type Generator = (specification: Specification) => ReadonlyMap<string, string>;
