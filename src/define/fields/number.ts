import { assert, checkOptions } from "../definition.ts";
import { wholeOf } from "../descriptor/expression.ts";
import { isWholeLine, lineOf, MAX_NUMBER_BITS } from "../descriptor/number-line.ts";
import { stepBounds } from "../descriptor/scalars.ts";
import type { NumberField, VarintField } from "../descriptor/types.ts";
import type { VarintValue } from "../descriptor/varint.ts";
import { quoted, toJson } from "../json.ts";
import {
  type ComputedField,
  checkField,
  FIELD_OPTIONS,
  type Field,
  type FieldOptions,
  fieldOf,
  type Given,
  wording,
} from "./field.ts";
import { CODE_OPTIONS, type CodeOptions, scalarField } from "./scalar.ts";

type Numeric = number | bigint;

export interface NumberOptions extends CodeOptions {
  /** The least and the greatest value. Codes beyond them print as reserved, unless they have a label. */
  readonly min?: Numeric;
  readonly max?: Numeric;
  /** The value that is sent as 0. */
  readonly offset?: number;
  /** The value of one step. */
  readonly scale?: number;
  /** Whether a value between two steps goes to the nearer one. Otherwise it is refused. */
  readonly round?: boolean;
  readonly unit?: string;
  /** What single values stand for, in Markdown: `{ 0: "unknown" }`. */
  readonly labels?: Readonly<Record<number, string>>;
  readonly default?: Numeric;
  /** The one value that the field has. An input leaves it out. */
  readonly fixed?: Numeric;
}

type UpTo<Limit, Seen extends number[] = []> = Seen["length"] extends Limit
  ? Seen[number] | Limit
  : UpTo<Limit, [...Seen, Seen["length"]]>;

type IsWide<Width> = number extends Width ? false : [Width] extends [UpTo<53>] ? false : true;

type PresenceOf<Keys> = "fixed" extends Keys ? "computed" : "default" extends Keys ? "defaulted" : "required";

type TypedNumber<Width, Keys> =
  IsWide<Width> extends true
    ? Field<bigint | string | number, bigint, PresenceOf<Keys>>
    : Field<number, number, PresenceOf<Keys>>;

const NUMERIC = ["number", "bigint"] as const;
const OPTIONS = {
  ...CODE_OPTIONS,
  ...({ min: NUMERIC, max: NUMERIC, default: NUMERIC, fixed: NUMERIC, offset: "number", scale: "number" } as const),
  ...({ round: "boolean", unit: "string", labels: "record" } as const),
};

type Measure = Pick<NumberField, "kind" | "width" | "offset" | "scale" | "round">;

function checkMeasure(measure: Measure): void {
  const { kind, width, offset, scale = 1 } = measure;
  const wide = width > MAX_NUMBER_BITS;
  if (isWholeLine(measure)) {
    const exact = wide || Number.isSafeInteger(2 ** width - 1 + Math.abs(offset));
    assert(exact, () => `${kind}(${width}) with this offset has values too large to be exact.`);
    return;
  }
  assert(scale > 0 && Number.isFinite(scale + offset), () => `${kind}(): scale must be above 0, and offset finite.`);
  assert(!wide, () => `${kind}(): a field with a scale may have ${MAX_NUMBER_BITS} bits; this one has ${width}.`);
}

/** The steps of a value that an option gives. */
function stepsOf(measure: Measure, option: string, value: Numeric): bigint {
  const [line, [least, most]] = [lineOf(measure), stepBounds(measure)];
  const steps = line.toSteps(value);
  if (typeof steps === "bigint" && steps >= least && steps <= most) return steps;
  const { kind, width, offset, scale = 1 } = measure;
  const shown = (some: bigint): string => quoted(line.toValue(some));
  const below = Math.floor((Number(value) - offset) / scale);
  const cause =
    typeof steps === "string" && below >= least && below < most
      ? `lies between two steps of ${quoted(scale)}: write ${shown(BigInt(below))} or ${shown(BigInt(below + 1))}`
      : `is none of the values from ${shown(least)} to ${shown(most)}`;
  throw new Error(`${kind}(${width}): ${option} ${quoted(value)} ${cause}.`);
}

function numberField(kind: "uint" | "int", width: number, options: NumberOptions): NumberField {
  checkField(kind, width, options, OPTIONS);
  const { offset = 0, scale, unit, min, max } = options;
  const measure = { kind, width, offset, scale, round: options.round || undefined };
  checkMeasure(measure);
  const [least, most] = stepBounds(measure);
  const fixed = options.fixed === undefined ? undefined : stepsOf(measure, "fixed", options.fixed);
  const low = fixed ?? (min === undefined ? least : stepsOf(measure, "min", min));
  const high = fixed ?? (max === undefined ? most : stepsOf(measure, "max", max));
  assert(low <= high, () => `${kind}(): min ${min} is above max ${max}.`);
  assert(fixed === undefined || !options.keep, () => `${kind}(): a fixed field has no value in which to keep a code.`);
  const labels = Object.entries(options.labels ?? {}).flatMap(([value, text]) =>
    text === undefined ? [] : { steps: wholeOf(stepsOf(measure, "the label of", Number(value))), text },
  );
  return Object.assign(measure, {
    unit,
    low: wholeOf(low),
    high: wholeOf(high),
    labels,
    fixed: fixed !== undefined || undefined,
    stated: toJson({ width, ...options }),
  });
}

/** An unsigned number. With more than 53 bits its value is a `bigint`, and a decimal string in JSON. */
export function uint<Width extends number, Keys extends keyof NumberOptions = never>(
  width: Width,
  options?: Given<NumberOptions, Keys>,
): TypedNumber<Width, Keys> {
  return scalarField(options ?? {}, numberField("uint", width, options ?? {}));
}

/** A two's complement number. */
export function int<Width extends number, Keys extends keyof NumberOptions = never>(
  width: Width,
  options?: Given<NumberOptions, Keys>,
): TypedNumber<Width, Keys> {
  return scalarField(options ?? {}, numberField("int", width, options ?? {}));
}

export type IdentifierOptions = FieldOptions & Pick<CodeOptions, "byteOrder">;

/** A fixed number by which `oneOf` tells this layout from the others. */
export function identifier(width: number, code: number, options: IdentifierOptions = {}): ComputedField {
  checkField("identifier", width, options, { ...FIELD_OPTIONS, byteOrder: "string" });
  assert(
    typeof code === "number" && width <= MAX_NUMBER_BITS,
    () =>
      `identifier() takes its number of bits, up to ${MAX_NUMBER_BITS}, and then its value, as in identifier(8, 48).`,
  );
  const stated = toJson({ width, identifier: code, ...options });
  return scalarField(options, { ...numberField("uint", width, { fixed: code }), identifies: true, stated });
}

type VarintInput = Numeric | string | { readonly value: Numeric | string; readonly octets: number };

/** A number in as many octets as it needs. Above 2^53 its value is a `bigint`, and a decimal string in JSON. */
export function varint(form: VarintField["form"], options: FieldOptions = {}): Field<VarintInput, VarintValue> {
  assert(form === "quic" || form === "leb128", () => `varint() takes "quic" or "leb128" first, not ${quoted(form)}.`);
  checkOptions("varint()", options, FIELD_OPTIONS);
  const field: VarintField = { kind: "varint", ...wording(options), form, stated: toJson({ form, ...options }) };
  return fieldOf({ kind: "varint", isItem: true, build: () => field });
}
