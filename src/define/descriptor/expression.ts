// Conditions and counts: small expressions over the values of earlier fields.
import { isRecord, type Json, own } from "../json.ts";

/** The keys from an earlier field of the same layout, or of its context, down to one of its subfields. */
export type Reference = readonly string[];

/** A whole number as JSON holds it: a decimal string where a number would not be exact. `BigInt()` reads both. */
export type Whole = number | string;

/** A test of a field that is absent is false. */
export type Test =
  /** `values` and `codes` name the same cases, as an input gives them and as they are sent. */
  | { readonly op: "is"; readonly field: Reference; readonly values: readonly Json[]; readonly codes: readonly Whole[] }
  | { readonly op: "between"; readonly field: Reference; readonly min?: number; readonly max?: number }
  /** Bit 0 is the least significant. */
  | { readonly op: "bit"; readonly field: Reference; readonly bit: number }
  | { readonly op: "present"; readonly field: Reference }
  | { readonly op: "not"; readonly test: Test }
  | { readonly op: "all" | "any"; readonly tests: readonly Test[] };

/** A field that is absent counts as 0. */
export type Amount =
  | { readonly op: "constant"; readonly value: number }
  /** The field's value, or the number of its bits that are 1. */
  | { readonly op: "value" | "bitsSet"; readonly field: Reference }
  | { readonly op: "sum" | "product"; readonly amounts: readonly Amount[] };

export type Values = Record<string, unknown>;

export const wholeOf = (value: bigint): Whole => (Number.isSafeInteger(Number(value)) ? Number(value) : String(value));

/** Without the record that a variable-length integer has when it takes more octets than it needs. */
export const bareValue = (value: unknown): unknown => (isRecord(value) && "octets" in value ? value.value : value);

export function valueAt(field: Reference, known: Readonly<Values>): unknown {
  let value: unknown = known;
  for (const key of field) value = isRecord(value) ? own(value, key) : undefined;
  return bareValue(value);
}

const wholeAt = (field: Reference, known: Readonly<Values>): bigint =>
  BigInt((valueAt(field, known) as number | bigint | undefined) ?? 0);

export const bitsSetIn = (value: number | bigint): number => value.toString(2).replaceAll("0", "").length;

export function holds(test: Test, known: Readonly<Values>): boolean {
  switch (test.op) {
    case "is": {
      const value = valueAt(test.field, known);
      return test.values.some((one) => (typeof value === "bigint" ? String(one) === String(value) : one === value));
    }
    case "between": {
      const value = Number(valueAt(test.field, known));
      return value >= (test.min ?? -Infinity) && value <= (test.max ?? Infinity);
    }
    case "bit":
      return ((wholeAt(test.field, known) >> BigInt(test.bit)) & 1n) === 1n;
    case "present":
      return valueAt(test.field, known) !== undefined;
    case "not":
      return !holds(test.test, known);
    case "all":
      return test.tests.every((one) => holds(one, known));
    case "any":
      return test.tests.some((one) => holds(one, known));
  }
}

export function amountOf(amount: Amount, known: Readonly<Values>): number {
  switch (amount.op) {
    case "constant":
      return amount.value;
    case "value":
      return Number(valueAt(amount.field, known) ?? 0);
    case "bitsSet":
      return bitsSetIn(wholeAt(amount.field, known));
    case "sum":
      return amount.amounts.reduce((sum, one) => sum + amountOf(one, known), 0);
    case "product":
      return amount.amounts.reduce((product, one) => product * amountOf(one, known), 1);
  }
}

/** The fields that an expression reads. */
export function referencesIn(expression: Test | Amount): Reference[] {
  if ("field" in expression) return [expression.field];
  if ("test" in expression) return referencesIn(expression.test);
  if ("tests" in expression) return expression.tests.flatMap(referencesIn);
  return "amounts" in expression ? expression.amounts.flatMap(referencesIn) : [];
}
