// What the rest of the tool sees of a definition. The authoring functions return these with their value types added.
import type { ZodType } from "zod";
import type { BitOrder } from "../bits/bit-string.ts";
import type { LayoutDescriptor, Parameter } from "./descriptor/types.ts";
import type { Wording } from "./house-style.ts";
import type { Json } from "./json.ts";

export type { Json, Parameter };

export type Definition =
  | LayoutDefinition
  | TableDefinition
  | ConstantDefinition
  | FigureDefinition
  | RuleDefinition
  | CodecDefinition
  | ExampleDefinition;

interface Described<Kind extends string> {
  readonly kind: Kind;
  readonly id: string;
  /** Markdown. */
  readonly title: string;
  /** What the author stated, as data. Release digests hash it, so it has no rendering and no unstated default. */
  content(): Json;
}

/** The bits that one field wrote. */
export interface FieldSpan {
  readonly start: number;
  readonly width: number;
  /** Absent for bits that a codec added itself, such as padding. */
  readonly layout?: string;
  /** The `FieldShape.key` of the field in that layout. */
  readonly field: string;
  /** In a frame, its place among the values: that key with the index of each list entry. */
  readonly path?: string;
  readonly name: string;
  readonly value: Json;
  /** The value as a reader of the draft knows it, in Markdown, where that is more than `value`. */
  readonly meaning?: string;
  /** The number that is sent, where an offset makes it differ from the value. */
  readonly sent?: number | string;
  /** Of the field's bits. Absent for bits that a codec added itself. */
  readonly order?: BitOrder;
  /** The labels that a codec gave the parts around these bits, outermost first: `["Entries", "Node 7"]`. */
  readonly group: readonly string[];
}

/** One bit string of an encoder's output. */
export interface Stream {
  /** Where it stands in the output: `""` for a layout, `"channels.0"` inside a codec's result. */
  readonly path: string;
  readonly label?: string;
  readonly order: BitOrder;
  readonly bits: string;
  readonly hex: string;
  readonly spans: readonly FieldSpan[];
}

export interface Run {
  /** What `encode` prints. */
  readonly output: Json;
  readonly streams: readonly Stream[];
  /** The table rows that the encoder looked up. */
  readonly lookups: readonly { readonly table: string; readonly row: number }[];
  /** What a codec noted on its way to the output, in order. */
  readonly stages: readonly { readonly label: string; readonly value: Json }[];
}

/** Received bits as far as they could be read, with what is wrong in them. */
export interface Inspection {
  readonly value?: Json;
  readonly streams: readonly Stream[];
  readonly problems: readonly { readonly message: string; readonly stream?: string; readonly start?: number }[];
}

/** Each method takes unchecked JSON. `run` and `decodeJson` throw a `Refusal` for what they do not accept. */
export interface Runnable {
  run(input: unknown): Run;
  /** A layout also takes a `Uint8Array`. Its parameters and its context are then `given`. */
  decodeJson(input: unknown, given?: unknown): Json;
  inspect(input: unknown, given?: unknown): Inspection;
}

/** A computed line of a field's description: a wording of the house style, and the Markdown that fills it. */
export interface Fact {
  readonly wording: keyof Wording;
  readonly values: Readonly<Record<string, string | number | Fact>>;
}

export interface FieldShape {
  /** Dotted for a field of a nested layout. */
  readonly key: string;
  readonly name: string;
  readonly kind: string;
  /** Undefined where it depends on the value, as after a repeat. */
  readonly start: number | undefined;
  readonly width: number | undefined;
  /** Markdown. */
  readonly text: string;
  readonly choices?: Readonly<Record<string, number>>;
  /** All but place and width that decides the field's bits and legal values: equal here means equal on the wire. */
  readonly coding: Json;
  readonly facts: readonly Fact[];
  /** Of a trailing field, whose `start` is also the one that it has if it is there. */
  readonly widthIfPresent?: number;
  /** How the width comes about, where it is no plain number. */
  readonly size?: Fact;
  /** The key of the field that holds it, unless that is a layout whose fields stand in its place. */
  readonly within?: string;
  /** The id of the layout that this one row stands for. */
  readonly layout?: string;
  /** The id of the innermost such layout of which it is a part. It prints in that one's table, and not here. */
  readonly boxed?: string;
  /** The width in octets, unless that is no whole number; and the letter that stands in it for a number of entries. */
  readonly octets?: Fact | number;
  readonly letter?: string;
  /** For the alternative that takes what no other claims. */
  readonly isFallback?: true;
  /** The one value of a fixed number. */
  readonly fixed?: Json;
  /** The least and the greatest value of a number. */
  readonly range?: readonly [Json, Json];
}

/** A layout under one setting of its parameters. */
export interface LayoutVariant {
  readonly parameters: Readonly<Record<string, string | number>>;
  readonly fields: readonly FieldShape[];
  readonly width: number | undefined;
}

/** The symbols, words or octets that a layout's bits fill one after the other. */
export interface Symbols {
  readonly bits: number;
  /** `{n}` counts from 1. */
  readonly name: string;
  /** Whether the bits of each symbol are numbered from 0 again. */
  readonly restart?: boolean;
}

/** How a layout's figure is drawn: a strip with its widths in bits or in octets, or rows of 8 or of 32 bits. */
export const FIGURE_FORMS = ["bits", "octets", "grid-8-1", "grid-7-0", "rows-32"] as const;
export type FigureForm = (typeof FIGURE_FORMS)[number];

/** What its table lists: the fields, their order in a frame body, or the identifiers of its alternatives. */
export const TABLE_FORMS = ["fields", "order", "identifiers"] as const;
export type TableForm = (typeof TABLE_FORMS)[number];

/** `descending` numbers the bits as a register's, with the most significant at the left. */
export const NUMBERINGS = ["ascending", "descending"] as const;
export type Numbering = (typeof NUMBERINGS)[number];

/** Which moves an edition passes over. `check` tells a slip from the work of another change. */
export interface MoveReport {
  /** Something that stands for each field or row, in their order after the moves. */
  readonly order: readonly string[];
  readonly moves: readonly {
    readonly text: string;
    /** What it names and the definition lacks, such as `field "mode"`. */
    readonly lacks?: { readonly what: string; readonly isLandmark: boolean };
  }[];
}

export interface LayoutDefinition extends Described<"layout">, Runnable {
  readonly descriptor: LayoutDescriptor;
  readonly figureTitle: string;
  readonly figureForm: FigureForm;
  readonly tableForm: TableForm;
  readonly numbering: Numbering;
  readonly parameters: Readonly<Record<string, Parameter>>;
  readonly symbols: Symbols | undefined;
  /** Markdown, for the foot of the table. */
  readonly notes: readonly string[];
  readonly order: BitOrder;
  readonly variants: readonly LayoutVariant[];
  readonly rules: readonly RuleDefinition[];
  /** Only with the option `moves`. */
  readonly moveReport?: () => MoveReport;
}

export interface CodecDefinition extends Described<"codec">, Runnable {
  readonly rules: readonly RuleDefinition[];
  readonly decodes: boolean;
  readonly schemas: { readonly input: ZodType; readonly received?: ZodType };
  /** What a receiver of this input knows besides the bits. Undefined where the codec does not say. */
  known(input: unknown): Json | undefined;
}

export interface GridCell {
  /** Markdown. */
  readonly text: string;
  readonly colSpan?: number;
  readonly rowSpan?: number;
}

/** A table as it prints. A cell that a span covers is left out. */
export interface Grid {
  readonly columns: readonly { readonly align?: "left" | "center" | "right"; readonly width?: number }[];
  readonly head: readonly (readonly GridCell[])[];
  readonly body: readonly (readonly GridCell[])[];
}

export interface TableDefinition extends Described<"table"> {
  readonly rows: readonly unknown[];
  /** Markdown, for the foot of the table. */
  readonly notes: readonly string[];
  grid(): Grid;
  /** Only with the option `moves`. */
  readonly moveReport?: () => MoveReport;
}

export interface ConstantDefinition extends Described<"constant"> {
  readonly value: unknown;
  readonly unit: string | undefined;
}

export interface FigureDefinition extends Described<"figure"> {
  readonly alt: string;
  svg(): string;
}

export interface RuleDefinition extends Described<"rule"> {
  /** The sentence, in Markdown. */
  readonly text: string;
  /** The author's own function, which the code generators lift. */
  readonly predicate: (value: never) => boolean;
}

export type LineName = "bits" | "fieldsMsbFirst" | "fieldsLsbFirst" | "octetsLsbFirst" | "octetsMsbFirst" | "hex";

/** A row under an example's fields that shows each stream as a whole. A function returns plain text. */
export type ExampleLine = LineName | { readonly label: string; readonly show: LineName | ((stream: Stream) => string) };

export interface ExamplePrint {
  /** Whether the bits are listed field by field. Default: true. */
  readonly fields?: boolean;
  /** Default: the octets in transmission order, then hex. */
  readonly lines?: readonly (ExampleLine | undefined)[];
  /** Whether the output is printed. Default: true, unless the codec notes stages. */
  readonly output?: boolean;
  /** The labels of the stages to print. Default: all. */
  readonly stages?: readonly string[];
}

export interface ExampleDefinition extends Described<"example"> {
  readonly of: LayoutDefinition | CodecDefinition;
  readonly input: unknown;
  /** Published values: a part of the output, in its shape. */
  readonly expect: Json | undefined;
  readonly print: ExamplePrint;
}
