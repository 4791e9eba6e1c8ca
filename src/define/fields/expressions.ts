// Conditions and counts as authors write them, checked against the earlier fields and turned into expressions.
import { assert } from "../definition.ts";
import { type Amount, type Reference, type Test, wholeOf } from "../descriptor/expression.ts";
import { isScalar, memberAt, takesValue, whenPresent } from "../descriptor/kinds.ts";
import { isWholeLine } from "../descriptor/number-line.ts";
import { fromCode, toCode } from "../descriptor/scalars.ts";
import type { FieldDescriptor, ScalarField, VarintField } from "../descriptor/types.ts";
import { isRecord, present, quoted, toJson } from "../json.ts";
import { isCount, type Surroundings } from "./field.ts";

type Literal = string | number | boolean;
type Literals = Literal | readonly (Literal | undefined)[];

/** The values of one field that count. */
export type Match =
  Literals | { readonly not: Literals } | { readonly min?: number; readonly max?: number } | { readonly bit: number };

/**
 * The key of an earlier flag; or earlier fields with the values that count, which must all match, as in
 * `{ mode: ["a", "b"], "control.long": true }`; or a list of conditions, of which one must hold.
 */
export type Condition = string | Readonly<Record<string, Match | undefined>> | readonly (Condition | undefined)[];

/** A number, the key of an earlier field that holds it, or a sum or product of such. */
export type Quantity =
  | number
  | string
  | { readonly bitsSet: string }
  | { readonly plus: readonly Quantity[] }
  | { readonly times: readonly Quantity[] };

export const CONDITION = ["string", "record", "list"] as const;
export const QUANTITY = ["number", "string", "record"] as const;

/** Only a field that has a value can be read from outside its layout, and a length is known too late. */
function readable(field: Reference, { earlier }: Surroundings): FieldDescriptor | undefined {
  const member = memberAt(field, earlier);
  const asked = member && whenPresent(member.field);
  if (!asked || (field.length > 1 && (!takesValue(asked) || "fill" in asked || "number" in asked))) return undefined;
  return asked.kind === "count" ? asked.number : asked;
}

const isBitmap = (field: FieldDescriptor | undefined): boolean =>
  field?.kind === "varint" || (field?.kind === "uint" && field.offset === 0 && isWholeLine(field));

function caseOf(asked: ScalarField | VarintField, given: unknown): { value: unknown; code: bigint } | undefined {
  if (asked.kind === "varint") return isCount(given) ? { value: given, code: BigInt(given) } : undefined;
  const coded = isRecord(given) ? undefined : toCode(asked, given, true);
  return coded && "code" in coded ? { value: fromCode(asked, coded.code, true).value, code: coded.code } : undefined;
}

function rangeTest(
  field: Reference,
  asked: FieldDescriptor,
  match: Readonly<Record<string, unknown>>,
): Test | undefined {
  const { bit, min, max, ...others } = match;
  if (Object.keys(others).length > 0) return undefined;
  if (bit !== undefined) {
    const fits = isBitmap(asked) && isCount(bit) && bit < ("width" in asked ? asked.width : 64);
    return fits && min === undefined && max === undefined ? { op: "bit", field, bit } : undefined;
  }
  const isNumber = asked.kind === "varint" || "low" in asked;
  const bounds = present([min, max]);
  if (!isNumber || bounds.length === 0 || !bounds.every(Number.isFinite)) return undefined;
  return { op: "between", field, min: min as number | undefined, max: max as number | undefined };
}

function matchTest(key: string, match: unknown, around: Surroundings): Test {
  const { owner } = around;
  const field = key.split(".");
  const asked = readable(field, around);
  assert(
    asked && (isScalar(asked) || asked.kind === "varint"),
    () => `${owner} depends on "${key}", which is no earlier number, flag or choice.`,
  );
  if (isRecord(match)) {
    const negated = Object.keys(match).join() === "not";
    const test = negated
      ? ({ op: "not", test: matchTest(key, match.not, around) } as const)
      : rangeTest(field, asked, match);
    assert(
      test,
      () => `${owner} cannot test "${key}" with ${quoted(match)}. Write values, { not }, { min, max } or { bit }.`,
    );
    return test;
  }
  const given = Array.isArray(match) ? present(match) : [match];
  assert(given.length > 0, () => `${owner} must depend on a value of "${key}", as in { mode: ["a", "b"] }.`);
  const cases = present(given.map((value) => caseOf(asked, value)));
  assert(
    cases.length === given.length,
    () => `${owner} depends on "${key}" being ${given.map(quoted).join(" or ")}, which it cannot be.`,
  );
  return {
    op: "is",
    field,
    values: cases.map(({ value }) => toJson(value)),
    codes: cases.map(({ code }) => wholeOf(code)),
  };
}

export function testOf(condition: Condition, around: Surroundings): Test {
  if (typeof condition === "string") return matchTest(condition, true, around);
  const tests = isRecord(condition)
    ? Object.entries(condition).flatMap(([key, match]) => (match === undefined ? [] : matchTest(key, match, around)))
    : present<Condition>(Array.isArray(condition) ? condition : []).map((one) => testOf(one, around));
  const [first, second] = tests;
  assert(first, () => `${around.owner} must depend on one field or more, as in { mode: ["a", "b"] }.`);
  return second ? { op: isRecord(condition) ? "all" : "any", tests } : first;
}

export function amountFrom(quantity: Quantity, around: Surroundings): Amount {
  const { owner } = around;
  if (typeof quantity === "number") {
    assert(Number.isSafeInteger(quantity), () => `${owner} is counted by ${quantity}, which is no whole number.`);
    return { op: "constant", value: quantity };
  }
  if (typeof quantity === "string") {
    const field = quantity.split(".");
    const kind = readable(field, around)?.kind;
    assert(
      kind === "uint" || kind === "varint",
      () => `${owner} is counted by "${quantity}", which is no earlier uint field.`,
    );
    return { op: "value", field };
  }
  const [[op, operand] = [], second] = Object.entries(isRecord(quantity) ? quantity : {});
  if (!second && op === "bitsSet" && typeof operand === "string") {
    const field = operand.split(".");
    assert(
      isBitmap(readable(field, around)),
      () => `${owner} counts the bits of "${operand}", which is no earlier bitmap.`,
    );
    return { op, field };
  }
  assert(
    !second && (op === "plus" || op === "times") && Array.isArray(operand) && operand.length > 0,
    () =>
      `${owner} cannot be counted by ${quoted(quantity)}. Write a number, a key, { plus }, { times } or { bitsSet }.`,
  );
  return { op: op === "plus" ? "sum" : "product", amounts: operand.map((one) => amountFrom(one, around)) };
}
