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
  };
  readonly formats: {
    /** Of tables, figures and equations, from `{clause}` and `{count}`. Without `{clause}` the count runs through. */
    readonly number: string;
    /** Between the number and the title of a caption, and after the label of a note. */
    readonly separator: string;
    /** From `{number}` and `{title}`. */
    readonly reference: string;
    /** From `{n}`. */
    readonly bit: string;
    /** From `{cid}`. */
    readonly tag: string;
  };
  readonly fonts: { readonly body: string; readonly heading: string; readonly code: string; readonly points: number };
  readonly page: { readonly size: "letter" | "a4"; readonly lineNumbers: boolean };
}
