import type { FrameWording } from "./frame-wording.ts";

/** The sentences and cells that the tool computes, in Markdown. */
export interface Wording extends FrameWording {
  /** From `{code}` and `{text}`. */
  readonly setIf: string;
  readonly setFor: string;
  /** From `{code}`. */
  readonly setOtherwise: string;
  readonly setTo: string;
  readonly reserved: string;
  /** From `{codes}`. */
  readonly reservedValue: string;
  readonly reservedValues: string;
  /** For a field with a scale, from `{min}` and `{max}`. */
  readonly reservedBeyond: string;
  /** From `{offset}`. */
  readonly minusOffset: string;
  readonly plusOffset: string;
  readonly signed: string;
  /** From `{step}`. */
  readonly step: string;
  /** From `{name}` and `{codes}`. */
  readonly presentIf: string;
  readonly arbitraryIf: string;
  /** From `{name}`. */
  readonly countedBy: string;
  readonly continued: string;
  /** From `{names}`. */
  readonly crcOver: string;
  /** The widths of an optional field, of a repeat (both from `{width}`, the latter with `{count}`), and of others. */
  readonly optionalWidth: string;
  readonly repeatedWidth: string;
  readonly variableWidth: string;
  /** Two symbols that share a field, and more than two: from `{first}` and `{last}`. */
  readonly twoSymbols: string;
  readonly manySymbols: string;
}

/** All that makes a document look like one body's. A `{name}` in a format is filled in. */
export interface HouseStyle {
  readonly labels: {
    readonly table: string;
    readonly figure: string;
    readonly equation: string;
    readonly annex: string;
    readonly note: string;
    readonly contents: string;
    /** The four column headings of a field table. */
    readonly bit: string;
    readonly subfield: string;
    readonly width: string;
    readonly description: string;
    /** In front of the widths of a bit figure. */
    readonly bits: string;
    readonly octets: string;
    /** Further headings of field tables. */
    readonly symbol: string;
    readonly allocation: string;
    readonly total: string;
    /** The headings and lines of example tables. */
    readonly value: string;
    readonly stage: string;
    readonly sent: string;
    readonly fieldsMsbFirst: string;
    readonly fieldsLsbFirst: string;
    readonly octetsLsbFirst: string;
    readonly octetsMsbFirst: string;
    readonly hex: string;
    /** The headings of a frame's tables and examples. */
    readonly field: string;
    readonly octetWidth: string;
    readonly offset: string;
    readonly sentOctets: string;
    readonly order: string;
    readonly information: string;
    readonly notes: string;
    readonly element: string;
    readonly extensible: string;
    /** In the cells of a table of identifiers. */
    readonly yes: string;
    readonly no: string;
    readonly notApplicable: string;
    readonly otherValues: string;
  };
  readonly formats: {
    /** Of tables, figures and equations, from `{count}` and `{clause}` or `{subclause}`. Without these the count runs through. */
    readonly number: string;
    /** Between the number and the title of a caption, and after the label of a note. */
    readonly separator: string;
    /** From `{number}` and `{title}`. */
    readonly reference: string;
    /** Whether a reference within a sentence reads "table 4". */
    readonly smallLabels: boolean;
    /** From `{n}`. */
    readonly bit: string;
    readonly octet: string;
    /** Bits that are numbered downwards, from `{first}` and `{last}`. */
    readonly descendingBits: string;
    /** From `{cid}`. */
    readonly tag: string;
  };
  readonly wording: Wording;
  readonly fonts: { readonly body: string; readonly heading: string; readonly code: string; readonly points: number };
  readonly page: { readonly size: "letter" | "a4"; readonly lineNumbers: boolean };
  /** In a Word file. `bullets` has one for each level, with spaces between; the others have `{n}` for the count. */
  readonly lists: { readonly bullets: string; readonly number: string; readonly letter: string };
  readonly captions: { readonly table: "above" | "below"; readonly figure: "above" | "below" };
  /** The template's style for each of ours that it names otherwise: `{ "Table Caption": "TH" }`. */
  readonly styles: Readonly<Record<string, string | undefined>>;
}
