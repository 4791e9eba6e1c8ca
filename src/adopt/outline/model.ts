import type { Lettering, TargetKind } from "../../document/nodes.ts";
import type { WordBlock, WordRevision, WordRun } from "../../office/docx/model.ts";
import type { Note } from "../remarks.ts";

/** A heading, or a table, figure or equation that has a caption or a number. */
export interface Entry {
  readonly type: "entry";
  readonly kind: TargetKind;
  /** Empty until ids are given. */
  id: string;
  /** As the Word file has it; empty if it has none. */
  number: string;
  /** Without the label and the number. */
  title: WordRun[];
  /** What the caption or the number belongs to. */
  readonly content: WordBlock[];
  readonly bookmarks: string[];
  readonly revision?: WordRevision;
  /** Of a heading. */
  depth?: number;
  annex?: string;
  lettered?: Lettering;
  /** As written: the word before the number, and what parts the number from the title. */
  readonly label?: string;
  readonly separator?: string;
  /** The paragraphs and tables that it was made of. */
  readonly source: WordBlock[];
  /** Set where a layout prints it. The layout has the same id. */
  embedded?: boolean;
}

export type Part = Entry | WordBlock;

/** What was noticed about a part before it is converted. */
export type Notes = Map<Part, Note[]>;

/** Ids are given later, so the phrase that finds the entry's line is made when it is asked for. */
export function noteAt(entry: Entry, { kind, message }: Note): Note {
  return {
    kind,
    message,
    get phrase(): string {
      return entry.embedded ? `[${entry.id}]` : `{#${entry.id}`;
    },
  };
}

export const isEntry = (part: Part): part is Entry => part.type === "entry";

export const isHeading = (part: Part): part is Entry => part.type === "entry" && part.kind === "clause";
