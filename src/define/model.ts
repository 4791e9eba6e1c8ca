// What the rest of the tool sees of a definition. The authoring functions return these with their value types added.

export type Json = null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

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
  readonly name: string;
  readonly value: Json;
  /** The labels that a codec gave the parts around these bits, outermost first: `["User fields", "STA 7"]`. */
  readonly group: readonly string[];
}

/** One bit string of an encoder's output. */
export interface Stream {
  /** Where it stands in the output: `""` for a layout, `"channels.0"` inside a codec's result. */
  readonly path: string;
  readonly label?: string;
  readonly order: "lsb-first" | "msb-first";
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
  decodeJson(input: unknown): Json;
  inspect(input: unknown): Inspection;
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
}

/** A layout under one setting of its parameters. */
export interface LayoutVariant {
  readonly parameters: Readonly<Record<string, string | number>>;
  readonly fields: readonly FieldShape[];
  readonly width: number | undefined;
}

export interface LayoutDefinition extends Described<"layout">, Runnable {
  readonly order: "lsb-first" | "msb-first";
  readonly variants: readonly LayoutVariant[];
  readonly rules: readonly RuleDefinition[];
}

export interface CodecDefinition extends Described<"codec">, Runnable {
  readonly rules: readonly RuleDefinition[];
  readonly decodes: boolean;
}

export interface TableDefinition extends Described<"table"> {
  readonly rows: readonly unknown[];
}

export interface ConstantDefinition extends Described<"constant"> {
  readonly value: unknown;
}

export interface FigureDefinition extends Described<"figure"> {
  svg(): string;
}

export interface RuleDefinition extends Described<"rule"> {
  /** The sentence, in Markdown. */
  readonly text: string;
}

export interface ExampleDefinition extends Described<"example"> {
  readonly of: LayoutDefinition | CodecDefinition;
  readonly input: unknown;
  /** Published values: a part of the output, in its shape. */
  readonly expect: Json | undefined;
}
