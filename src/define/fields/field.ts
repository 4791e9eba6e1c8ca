// A field as authors hold it. It becomes a descriptor when a layout says what stands around it.
import type { BitOrder } from "../../bits/bit-string.ts";
import { assert, checkOptions, type OptionTypes } from "../definition.ts";
import type { LinkedLayout } from "../descriptor/linked.ts";
import type { FieldDescriptor, Member, NestedField, Setting } from "../descriptor/types.ts";
import { isRecord, quoted } from "../json.ts";

export const BUILDER: unique symbol = Symbol("builder");
declare const TYPES: unique symbol;

/** `defaulted` may be left out of an input, `optional` of an output too, and `computed` stands in neither. */
export type Presence = "required" | "defaulted" | "optional" | "computed";

export interface Field<Input, Output, Given extends Presence = "required"> {
  readonly [BUILDER]: Builder;
  /** For the compiler alone. */
  readonly [TYPES]?: { readonly input: Input; readonly output: Output; readonly presence: Given };
}

export type AnyField = Field<unknown, unknown, Presence>;
export type ComputedField = Field<never, never, "computed">;

export type TypesOf<Some> = NonNullable<Extract<Some, AnyField>[typeof TYPES]>;

/** The options, typed so that the compiler learns which of them were given. */
export type Given<Options, Keys extends keyof Options> = Options & { readonly [Key in Keys]?: unknown };

/** A field's place in a layout. */
export interface Surroundings {
  /** Names the field in messages. */
  readonly owner: string;
  readonly key: string;
  /** Of all the layout's fields, in order. */
  readonly keys: readonly string[];
  /** The layout's context, then the fields before this one. */
  readonly earlier: readonly Member[];
  readonly setting: Setting;
  readonly order: BitOrder;
  /** How a layout among the fields prints, if the author has not said. */
  readonly boxes: NestedField["boxed"];
  /** Notes a layout that the field holds. */
  link(layout: LinkedLayout): void;
  /** The key of the first later field that is a repeat with this count. */
  countedBy(key: string): string | undefined;
}

export interface Builder {
  readonly kind: FieldDescriptor["kind"] | "alternative";
  /** Whether it is a plain value that can stand in a list. */
  readonly isItem: boolean;
  /** The key that is its count, for a repeat. */
  readonly counter?: string;
  /** For a layout. */
  readonly layout?: LinkedLayout;
  build(around: Surroundings): FieldDescriptor;
}

export const fieldOf = <Made extends AnyField>(builder: Builder): Made => ({ [BUILDER]: builder }) as Made;

export const isField = (value: unknown): value is AnyField => isRecord(value) && BUILDER in value;

export const builderOf = (value: unknown): Builder | undefined => (isField(value) ? value[BUILDER] : undefined);

export interface FieldOptions {
  /** Markdown. Default: the field's key. */
  readonly name?: string;
  /** Markdown. The computed lines follow it. */
  readonly text?: string;
  /** `false` leaves the computed lines, such as "Set to 1 if…", out of the description. */
  readonly describe?: boolean;
}

export const FIELD_OPTIONS = { name: "string", text: "string", describe: "boolean" } as const;

/** The options that all fields have. */
export function wording(options: FieldOptions, defaultName?: string): FieldOptions {
  const { name = defaultName, text, describe } = options;
  return { name, text, describe };
}

export const MAX_FIELD_BITS = 65_536;

export function checkField(kind: string, width: number, options: unknown, types: OptionTypes): void {
  assert(
    Number.isInteger(width) && width >= 1,
    () => `${kind}() needs its number of bits first, 1 or more, not ${quoted(width)}.`,
  );
  assert(width <= MAX_FIELD_BITS, () => `A field may have ${MAX_FIELD_BITS} bits; this one has ${width}.`);
  checkOptions(`${kind}()`, options, types);
}

export interface Bounds {
  readonly min?: number;
  readonly max?: number;
}

export const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;

export function checkBounds(kind: string, { min = 0, max = min }: Bounds): void {
  assert(
    isCount(min) && isCount(max) && min <= max,
    () => `${kind}(): min and max are whole numbers, the lesser first, not ${min} and ${max}.`,
  );
}

export function checkKey(owner: string, key: string): void {
  assert(
    !/^\d+$/.test(key),
    () => `${owner} needs a key that is no number, as JavaScript moves such keys to the front.`,
  );
  assert(/^[^.\s]+$/.test(key) && key !== "__proto__", () => `${owner} needs another key, with no dot or space in it.`);
}
