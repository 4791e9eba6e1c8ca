// JavaScript's operators on values of which some are unknown.
import { wholeOf } from "../../define/descriptor/expression.ts";
import { isScalar } from "../../define/descriptor/kinds.ts";
import { ALWAYS, constantOf, junction, NEVER, negation, type Predicate } from "../../define/descriptor/predicate.ts";
import { fromCode, toCode } from "../../define/descriptor/scalars.ts";
import { toJson } from "../../define/json.ts";
import { Either, FieldValue, NotLiftable, Truth, Unknown, Whole } from "./unknowns.ts";

export function either(test: Predicate, then: () => unknown, otherwise: () => unknown): unknown {
  const known = constantOf(test);
  if (known !== undefined) return known ? then() : otherwise();
  return new Either(test, [then(), otherwise()]);
}

/** Applies a function to each value that an `Either` may have. */
export function inEachCase(value: unknown, apply: (value: unknown) => unknown): unknown {
  if (!(value instanceof Either)) return apply(value);
  return new Either(value.test, [inEachCase(value.sides[0], apply), inEachCase(value.sides[1], apply)]);
}

export function truth(holds: Predicate): Truth | boolean {
  return constantOf(holds) ?? new Truth(holds);
}

function wholeFrom(value: unknown): Whole {
  if (value instanceof Whole) return value;
  if (value === undefined || Number.isNaN(value)) return new Whole({ op: "constant", value: 0 }, 0, NEVER);
  if (typeof value === "number" && Number.isInteger(value))
    return new Whole({ op: "constant", value }, Math.abs(value));
  if (!(value instanceof FieldValue)) throw new NotLiftable("computes with what is no whole number");
  const { field, path, isThere } = value;
  if ((field.kind !== "uint" && field.kind !== "int") || field.scale !== undefined || !Number.isInteger(field.offset))
    throw new NotLiftable(`computes with "${path.join(".")}", which is no plain number`);
  return new Whole({ op: "value", field: path }, 2 ** field.width + Math.abs(field.offset), isThere);
}

function compared(op: "<" | "<=" | "==", left: unknown, right: unknown): Predicate {
  const [a, b] = [wholeFrom(left), wholeFrom(right)];
  return junction("all", [a.isNumber, b.isNumber, { op, left: a.term, right: b.term }]);
}

function ordered(op: "<" | "<=", left: unknown, right: unknown): Predicate {
  if ([left, right].some((side) => side === undefined || Number.isNaN(side))) return NEVER;
  const [subject, limit] = left instanceof FieldValue ? [left, right] : [right, left];
  const isScaled = subject instanceof FieldValue && "scale" in subject.field && subject.field.scale !== undefined;
  if (!isScaled || typeof limit !== "number") return compared(op, left, right);
  const within = (isUpper: boolean): Predicate => ({
    op: "between",
    field: subject.path,
    [isUpper ? "max" : "min"]: limit,
  });
  return op === "<="
    ? within(subject === left)
    : junction("all", [subject.isThere, negation(within(subject !== left))]);
}

function hasValue({ field, path, isThere }: FieldValue, value: unknown): Predicate {
  if (value === undefined) return negation(isThere);
  if (!isScalar(field) || field.width > 53)
    throw new NotLiftable(`compares "${path.join(".")}", which is no number, flag or choice`);
  const coded = toCode(field, value, true);
  // An input may be rounded, or be "20" for 20. The predicate sees only the value that the code stands for.
  return "code" in coded && fromCode(field, coded.code, true).value === value
    ? { op: "is", field: path, values: [toJson(value)], codes: [wholeOf(coded.code)] }
    : NEVER;
}

/** Whether it is true or false in every frame, and never undefined. */
export const isBoolean = (value: unknown): boolean =>
  typeof value === "boolean" ||
  value instanceof Truth ||
  (value instanceof FieldValue && value.field.kind === "flag" && constantOf(value.isThere) === true);

function equal(left: unknown, right: unknown): Predicate {
  if (!(left instanceof Unknown)) return equal(right, left);
  if (left instanceof Truth || right instanceof Truth) {
    const is = (value: unknown, wanted: boolean): Predicate => {
      if (value instanceof Truth) return wanted ? value.holds : negation(value.holds);
      return truthOf(binary("===", value, wanted));
    };
    return junction(
      "any",
      [true, false].map((wanted) => junction("all", [is(left, wanted), is(right, wanted)])),
    );
  }
  if (left instanceof FieldValue && !(right instanceof Unknown)) return hasValue(left, right);
  if (!(left instanceof FieldValue && right instanceof FieldValue)) return compared("==", left, right);
  const neither = junction("all", [negation(left.isThere), negation(right.isThere)]);
  const { field } = left;
  const values =
    field.kind === "flag"
      ? [true, false]
      : field.kind === "choice" && !field.keep && field.choices.map(({ value }) => value);
  if (!values) return junction("any", [neither, compared("==", left, right)]);
  return junction("any", [
    neither,
    ...values.map((value) => junction("all", [hasValue(left, value), hasValue(right, value)])),
  ]);
}

function combined(op: "sum" | "product", left: unknown, right: unknown): Whole {
  const [a, b] = [wholeFrom(left), wholeFrom(right)];
  const amounts = [a.term, b.term].flatMap((term) => (term.op === op ? term.amounts : term));
  return new Whole({ op, amounts }, op === "sum" ? a.bound + b.bound : a.bound * b.bound, a.isNumber, b.isNumber);
}

function remainder(left: unknown, by: unknown): Whole {
  if (typeof by !== "number" || !Number.isSafeInteger(by) || by < 1)
    throw new NotLiftable("divides by what is no constant");
  const { term, isNumber } = wholeFrom(left);
  return new Whole({ op: "remainder", of: term, by }, by, isNumber);
}

/** The operands are whatever the author's code has. They are called numbers only for the compiler. */
type Native = (a: number, b: number) => unknown;
type Lifted = (a: unknown, b: unknown) => unknown;

const EQUAL: [Native, Lifted] = [(a, b) => a === b, (a, b) => truth(equal(a, b))];
const UNEQUAL: [Native, Lifted] = [(a, b) => a !== b, (a, b) => truth(negation(equal(a, b)))];

const BINARY: Readonly<Record<string, readonly [Native, Lifted?]>> = {
  "===": EQUAL,
  "!==": UNEQUAL,
  "<": [(a, b) => a < b, (a, b) => truth(ordered("<", a, b))],
  "<=": [(a, b) => a <= b, (a, b) => truth(ordered("<=", a, b))],
  ">": [(a, b) => a > b, (a, b) => truth(ordered("<", b, a))],
  ">=": [(a, b) => a >= b, (a, b) => truth(ordered("<=", b, a))],
  "+": [(a, b) => a + b, (a, b) => combined("sum", a, b)],
  "-": [(a, b) => a - b, (a, b) => combined("sum", a, binary("*", -1, b))],
  "*": [(a, b) => a * b, (a, b) => combined("product", a, b)],
  "%": [(a, b) => a % b, remainder],
  "/": [(a, b) => a / b],
  "**": [(a, b) => a ** b],
  "<<": [(a, b) => a << b],
};

export function binary(operator: string, left: unknown, right: unknown): unknown {
  const [native, lifted] = BINARY[operator] ?? [];
  return inEachCase(left, (a) =>
    inEachCase(right, (b) => {
      const apply = a instanceof Unknown || b instanceof Unknown ? lifted : native;
      if (!apply) throw new NotLiftable(`uses the operator ${operator}`);
      return apply(a as number, b as number);
    }),
  );
}

/** When JavaScript takes the value for true. */
export function truthOf(value: unknown): Predicate {
  if (value instanceof Truth) return value.holds;
  if (value instanceof Either) {
    const [then, otherwise] = [truthOf(value.sides[0]), truthOf(value.sides[1])];
    if (constantOf(then) === true) return junction("any", [value.test, otherwise]);
    if (constantOf(otherwise) === true) return junction("any", [negation(value.test), then]);
    return junction("any", [junction("all", [value.test, then]), junction("all", [negation(value.test), otherwise])]);
  }
  if (value instanceof Whole) return junction("all", [value.isNumber, negation(compared("==", value, 0))]);
  if (!(value instanceof FieldValue)) return value ? ALWAYS : NEVER;
  const { field, isThere } = value;
  if (field.kind === "flag") return hasValue(value, true);
  if (["layout", "repeat", "list", "oneOf"].includes(field.kind)) return isThere;
  return junction("all", [isThere, negation(hasValue(value, 0))]);
}
