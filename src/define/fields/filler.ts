import { assert } from "../definition.ts";
import { quoted, toJson } from "../json.ts";
import {
  type AnyField,
  type ComputedField,
  checkField,
  FIELD_OPTIONS,
  type Field,
  type FieldOptions,
  fieldOf,
  type Given,
  wording,
} from "./field.ts";
import { SCALAR_OPTIONS, type ScalarOptions, scalarField } from "./scalar.ts";

export interface FillOptions extends FieldOptions {
  /** The value of each bit. Default: 0. */
  readonly fill?: 0 | 1;
  /** A receiver ignores the bits. They stand among the values where they are not the fill, and are sent again. */
  readonly keep?: boolean;
}

export type ReservedOptions = FillOptions & ScalarOptions;

const FILL_OPTIONS = { ...FIELD_OPTIONS, fill: "number", keep: "boolean" } as const;
const RESERVED_OPTIONS = { ...SCALAR_OPTIONS, ...FILL_OPTIONS } as const;

function fillOf(kind: string, { fill = 0 }: FillOptions): 0 | 1 {
  assert(fill === 0 || fill === 1, () => `${kind}(): fill is the value of each bit, 0 or 1, not ${quoted(fill)}.`);
  return fill;
}

function filler<Made extends AnyField>(
  kind: "reserved" | "tail",
  name: string,
  width: number,
  options: ReservedOptions,
): Made {
  return scalarField(options, {
    kind,
    name,
    width,
    fill: fillOf(kind, options),
    stated: toJson({ width, ...options }),
  });
}

type Kept<Keys, Value> = "keep" extends Keys ? Field<Value, Value, "optional"> : ComputedField;

/** Bits that carry nothing. A decoder reports any other value than their fill, unless it is to keep them. */
export function reserved<Keys extends keyof ReservedOptions = never>(
  width: number,
  options?: Given<ReservedOptions, Keys>,
): Kept<Keys, number | bigint> {
  checkField("reserved", width, options ?? {}, RESERVED_OPTIONS);
  return filler("reserved", "Reserved", width, options ?? {});
}

/** Zeros that end a block. */
export function tail(width: number, options: FieldOptions = {}): ComputedField {
  checkField("tail", width, options, FIELD_OPTIONS);
  return filler("tail", "Tail", width, options);
}

/** Bits up to the next multiple of `boundary` bits from the layout's start. */
export function padding<Keys extends keyof FillOptions = never>(
  boundary: number,
  given?: Given<FillOptions, Keys>,
): Kept<Keys, string> {
  const options: FillOptions = given ?? {};
  checkField("padding", boundary, options, FILL_OPTIONS);
  const field = {
    kind: "padding",
    ...wording(options, "Padding"),
    boundary,
    fill: fillOf("padding", options),
    keep: options.keep || undefined,
    stated: toJson({ boundary, ...options }),
  } as const;
  return fieldOf({ kind: "padding", isItem: false, build: () => field });
}
