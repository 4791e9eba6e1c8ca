// A field as authors hold it, and the parts that encoder, decoder and tables read.
import type { CrcModel } from "../../bits/crc.ts";
import { assert, checkOptions, type OptionTypes } from "../definition.ts";
import { isRecord, quoted } from "../json.ts";
import type { Plan } from "../layout/plan.ts";
import type { Fact, FieldShape, Json } from "../model.ts";

export const PART: unique symbol = Symbol("part");
declare const TYPES: unique symbol;

/** `defaulted` may be left out of an input, `optional` of an output too, and `computed` stands in neither. */
export type Presence = "required" | "defaulted" | "optional" | "computed";

export interface Field<Input, Output, Given extends Presence = "required"> {
  readonly [PART]: Part;
  /** For the compiler alone. */
  readonly [TYPES]?: { readonly input: Input; readonly output: Output; readonly presence: Given };
}

export type AnyField = Field<unknown, unknown, Presence>;

export type TypesOf<Some> = NonNullable<Extract<Some, AnyField>[typeof TYPES]>;

type Literal = string | number | boolean;

/** The key of an earlier flag, or one earlier field with the values that count: `{ mode: ["a", "b"] }`. */
export type Condition = string | Readonly<Record<string, Literal | readonly Literal[]>>;

export interface FieldOptions {
  /** Markdown. Default: the field's key. */
  readonly name?: string;
  /** Markdown. The computed lines follow it. */
  readonly text?: string;
  /** `false` leaves the computed lines, such as "Set to 1 if…", out of the description. */
  readonly describe?: boolean;
}

export interface ScalarOptions extends FieldOptions {
  /** While this holds, no value of the field is reserved. */
  readonly arbitraryWhen?: Condition;
}

interface Common extends FieldOptions {
  readonly kind: string;
  /** The author's arguments. */
  readonly stated: unknown;
}

/** Either a result or what is wrong, as the end of a sentence about the field. */
export type Coded = { readonly code: bigint } | { readonly problem: string };

export interface Scalar extends Common, ScalarOptions, Pick<FieldShape, "choices"> {
  readonly form: "scalar";
  readonly width: number;
  /** The code of a field that takes no value. */
  readonly fixed?: bigint;
  readonly default?: unknown;
  toCode(value: unknown, arbitrary: boolean): Coded;
  fromCode(code: bigint, arbitrary: boolean): { readonly value: unknown; readonly problem?: string };
  meaning?(value: unknown): string | undefined;
  range?(): FieldShape["range"];
  facts(): Fact[];
  coding(): Json;
}

export interface Checksum extends Common {
  readonly form: "checksum";
  readonly width: number;
  readonly model: CrcModel;
  readonly over: readonly string[] | undefined;
}

export interface Nested extends Common {
  readonly form: "nested";
  readonly plan: Plan;
}

export interface Repeat extends Common {
  readonly form: "repeat";
  readonly item: Scalar | Nested;
  readonly count: number | string;
}

export interface Optional extends Common {
  readonly form: "optional";
  readonly item: Scalar | Nested | Repeat;
  readonly when: Condition;
}

export type Part = Scalar | Checksum | Nested | Repeat | Optional;

export const isField = (value: unknown): value is AnyField => isRecord(value) && PART in value;

export const MAX_FIELD_BITS = 65_536;

export const FIELD_OPTIONS = { name: "string", text: "string", describe: "boolean" } as const;
export const SCALAR_OPTIONS = { ...FIELD_OPTIONS, arbitraryWhen: ["string", "record"] } as const;

export function checkField(kind: string, width: number, options: unknown, types: OptionTypes): void {
  assert(
    Number.isInteger(width) && width >= 1,
    () => `${kind}() needs its number of bits first, 1 or more, not ${quoted(width)}.`,
  );
  assert(width <= MAX_FIELD_BITS, () => `A field may have ${MAX_FIELD_BITS} bits; this one has ${width}.`);
  checkOptions(`${kind}()`, options, types);
}

/** Completes a scalar with the options that all have, once its default has proved to be one of its values. */
export function scalarField<Made extends AnyField>(options: ScalarOptions & { default?: unknown }, own: Scalar): Made {
  const { name = own.name, text, describe, arbitraryWhen } = options;
  const part: Scalar = Object.assign(own, { name, text, describe, arbitraryWhen, default: options.default });
  if (part.default !== undefined) {
    const coded = part.toCode(part.default, false);
    if ("problem" in coded) throw new Error(`${part.kind}(): the default ${coded.problem}.`);
  }
  return { [PART]: part as Part } as Made;
}
