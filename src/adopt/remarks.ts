/** What the report tells, in its order. Those that `warn` leave work for the editor. */
export const REMARK_KINDS = {
  "equation-object": { title: "Equation fields to retype", warn: true },
  object: { title: "Fields and documents that were not converted", warn: true },
  picture: { title: "Pictures that cannot be printed", warn: true },
  link: { title: "Pictures and objects that are linked to other files", warn: true },
  symbol: { title: "Symbols to retype", warn: true },
  "hidden-text": { title: "Hidden text", warn: true },
  "margin-comment": { title: "Comments in the margin", warn: true },
  "layout-conflict": { title: "Bit tables and figures that disagree", warn: true },
  "bit-order": { title: "Bit orders to check", warn: true },
  number: { title: "Numbers that stay text", warn: true },
  "stale-reference": { title: "References that showed an old number", warn: true },
  guess: { title: "Guesses to check", warn: false },
  preview: { title: "Pictures that only the Word file shows", warn: false },
  "layout-kept": { title: "Bit tables and figures left as they are", warn: false },
  "layout-typed": { title: "Tables and figures that have a layout, and are not printed by it", warn: false },
  layout: { title: "Notes on layouts", warn: false },
  reference: { title: "References that stay text", warn: false },
  dropped: { title: "Left out", warn: false },
} as const;

export type RemarkKind = keyof typeof REMARK_KINDS;

/** Something about the Word file that its editor should know. */
export interface Remark {
  readonly kind: RemarkKind;
  readonly message: string;
  /** The heading that it stands under, with its number. */
  readonly clause: string;
  /** In the project; empty for the file as a whole. */
  readonly file: string;
  /** 0 where no one line can be named. */
  readonly line: number;
}

/** A remark before its place is known. `phrase` finds its line in the clause file. */
export interface Note {
  readonly kind: RemarkKind;
  readonly message: string;
  readonly phrase?: string;
}

/** A remark on the file as a whole. */
export function generalRemark(kind: RemarkKind, message: string): Remark {
  return { kind, message, clause: "", file: "", line: 0 };
}
