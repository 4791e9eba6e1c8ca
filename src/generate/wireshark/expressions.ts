// Conditions, quantities and rules as Lua expressions over `v`, the values of a layout and its context.
import type { Reference } from "../../define/descriptor/expression.ts";
import { variantOf } from "../../define/descriptor/kinds.ts";
import { isWholeLine, MAX_NUMBER_BITS } from "../../define/descriptor/number-line.ts";
import type { Predicate, Term } from "../../define/descriptor/predicate.ts";
import type { FieldDescriptor, Member } from "../../define/descriptor/types.ts";
import { indexed, literal } from "./syntax.ts";

/** Lua 5.2 has no number that holds it, so its value is a table with `number` and `digits`. */
export const isWide = (field: FieldDescriptor): boolean =>
  field.kind === "varint" ||
  (field.kind !== "choice" &&
    "width" in field &&
    field.width > MAX_NUMBER_BITS &&
    !("low" in field && !isWholeLine(field)));

function bare(field: FieldDescriptor): FieldDescriptor {
  if (field.kind === "optional" || field.kind === "trailing" || field.kind === "sized") return bare(field.item);
  return "number" in field ? field.number : field;
}

const fieldAt = (members: readonly Member[], wanted: string): FieldDescriptor =>
  bare((members.find(({ key }) => key === wanted) as Member).field);

/** The value is nil if the field is absent. */
function accessTo(
  [key = "", ...steps]: Reference,
  members: readonly Member[],
): { value: string; field: FieldDescriptor } {
  let field = fieldAt(members, key);
  const keys = steps.map((step) => {
    const holder = field;
    if (holder.kind === "layout") field = fieldAt(variantOf(holder).members, step);
    else if (holder.kind === "oneOf") field = fieldAt(holder.alternatives, step);
    else if ("item" in holder) field = bare(holder.item);
    return "item" in holder ? String(Number(step) + 1) : literal(step);
  });
  const first = indexed("v", key);
  return { value: keys.length === 0 ? first : `at(${first}, ${keys.join(", ")})`, field };
}

function equalsOneOf(test: Extract<Predicate, { op: "is" }>, members: readonly Member[]): string {
  const { value, field } = accessTo(test.field, members);
  const cases = isWide(field)
    ? test.codes.map(
        (code) =>
          `"${BigInt(code)
            .toString(2)
            .padStart("width" in field ? field.width : 64, "0")}"`,
      )
    : (field.kind === "choice" ? test.codes : test.values).map(String);
  const compared = isWide(field) ? `at(${value}, "digits")` : value;
  return cases.length === 1 ? `${compared} == ${cases[0]}` : `among(${[compared, ...cases].join(", ")})`;
}

export function condition(test: Predicate, members: readonly Member[]): string {
  if ("tests" in test) {
    const operands = test.tests.map((one) =>
      one.op === "any" ? `(${condition(one, members)})` : condition(one, members),
    );
    return operands.join(test.op === "all" ? " and " : " or ") || String(test.op === "all");
  }
  if ("test" in test) return `not (${condition(test.test, members)})`;
  if ("left" in test) return `${quantity(test.left, members)} ${test.op} ${quantity(test.right, members)}`;
  if (test.op === "is") return equalsOneOf(test, members);
  const { value } = accessTo(test.field, members);
  if (test.op === "present") return `${value} ~= nil`;
  if (test.op === "bit") return `has_bit(${value}, ${test.bit})`;
  return `within(${value}, ${test.min ?? "-math.huge"}, ${test.max ?? "math.huge"})`;
}

export function quantity(term: Term, members: readonly Member[]): string {
  if (term.op === "constant") return String(term.value);
  if (term.op === "remainder") return `math.fmod(${quantity(term.of, members)}, ${term.by})`;
  if ("amounts" in term) {
    const operands = term.amounts.map((one) =>
      one.op === "sum" ? `(${quantity(one, members)})` : quantity(one, members),
    );
    return operands.join(term.op === "sum" ? " + " : " * ");
  }
  const { value } = accessTo(term.field, members);
  return { value: `amount(${value})`, bitsSet: `bits_set(${value})`, items: `#(${value} or {})` }[term.op];
}
