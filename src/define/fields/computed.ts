// Lengths and counts, which the encoder computes and the decoder obeys.
import { assert, checkOptions, type OptionTypes } from "../definition.ts";
import type { ByteOrder, NumberField, VarintField } from "../descriptor/types.ts";
import { quoted, toJson } from "../json.ts";
import {
  type AnyField,
  type Bounds,
  BUILDER,
  builderOf,
  type ComputedField,
  FIELD_OPTIONS,
  type Field,
  type FieldOptions,
  fieldOf,
  isCount,
  type Surroundings,
  wording,
} from "./field.ts";
import { uint } from "./number.ts";

/** Fields that follow each other, by their keys. */
export interface Coverage {
  /** The one field, in place of `from` and `to`. */
  readonly of?: string;
  readonly from?: string;
  /** Default: the last field. */
  readonly to?: string;
}

export const COVERAGE_OPTIONS = { of: "string", from: "string", to: "string" } as const;

export function coveredKeys(
  coverage: Coverage,
  first: number,
  { owner, keys }: Surroundings,
): { from: string; to: string } {
  const { of, from = of ?? keys[first], to = of ?? keys.at(-1) } = coverage;
  assert(!of || (from === of && to === of), () => `${owner} takes either "of", or "from" and "to".`);
  assert(
    from && to,
    () => `${owner} covers no field. For a length that is always 0, write uint(8, { max: 0, default: 0 }).`,
  );
  for (const key of [from, to]) assert(keys.includes(key), () => `${owner} covers "${key}", which is no field of it.`);
  assert(keys.indexOf(from) <= keys.indexOf(to), () => `${owner} covers "${from}" to "${to}", which comes before it.`);
  return { from, to };
}

export interface CountOptions extends FieldOptions, Bounds {
  /** The length or count that is sent as 0. */
  readonly offset?: number;
  readonly byteOrder?: ByteOrder;
}

export interface LengthOptions extends CountOptions, Coverage {
  /** The bits in one unit. Default: 8. */
  readonly unit?: number;
}

const NUMBER_OPTIONS = { offset: "number", min: "number", max: "number", byteOrder: "string" } as const;
const LENGTH_OPTIONS = { ...FIELD_OPTIONS, ...COVERAGE_OPTIONS, unit: "number" } as const;

type Carrier = (around: Surroundings) => NumberField | VarintField;

function carrierOf(kind: string, size: number | AnyField, options: CountOptions, types: OptionTypes): Carrier {
  const isVarint = builderOf(size)?.kind === "varint";
  assert(
    isVarint || (isCount(size) && size >= 1 && size <= 48),
    () => `${kind}() takes its number of bits first, from 1 to 48, or a varint(), not ${quoted(size)}.`,
  );
  checkOptions(`${kind}()`, options, isVarint ? types : { ...types, ...NUMBER_OPTIONS });
  const { offset, min, max, byteOrder } = options;
  assert(Number.isSafeInteger(offset ?? 0), () => `${kind}(): offset must be a whole number, not ${offset}.`);
  const number = typeof size === "number" ? uint(size, { offset, min, max, byteOrder }) : size;
  return number[BUILDER].build as Carrier;
}

/** A varint that takes more octets than it needs says how many. */
type Computed<Size> = Size extends number
  ? ComputedField
  : Field<{ readonly octets: number }, { readonly octets: number }, "optional">;

/** The size of some fields, by default of all that follow it. On decoding it bounds them. */
export function length<Size extends number | AnyField>(size: Size, options: LengthOptions = {}): Computed<Size> {
  const carrier = carrierOf("length", size, options, LENGTH_OPTIONS);
  const { unit = 8 } = options;
  assert(isCount(unit) && unit > 0, () => `length(): unit is the number of bits in one, such as 8 or 32, not ${unit}.`);
  return fieldOf({
    kind: "length",
    isItem: false,
    build(around) {
      const covered = coveredKeys(options, around.keys.indexOf(around.key) + 1, around);
      const stated = toJson(options);
      return { kind: "length", ...wording(options, "Length"), number: carrier(around), ...covered, unit, stated };
    },
  });
}

/** The number of entries of the later `repeat` that names this field as its count. */
export function count<Size extends number | AnyField>(size: Size, options: CountOptions = {}): Computed<Size> {
  const carrier = carrierOf("count", size, options, FIELD_OPTIONS);
  return fieldOf({
    kind: "count",
    isItem: false,
    build(around) {
      const of = around.countedBy(around.key);
      assert(of, () => `${around.owner} counts nothing. Follow it with repeat(…, { count: "${around.key}" }).`);
      return { kind: "count", ...wording(options), number: carrier(around), of, stated: toJson(options) };
    },
  });
}
