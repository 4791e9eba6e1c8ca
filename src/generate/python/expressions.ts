// Conditions, quantities and rules as Python expressions.
import type { Reference } from "../../define/descriptor/expression.ts";
import { variantOf, whenPresent } from "../../define/descriptor/kinds.ts";
import type { Predicate, Term } from "../../define/descriptor/predicate.ts";
import type { FieldDescriptor, Member, ScalarField } from "../../define/descriptor/types.ts";
import { nameIn } from "./module.ts";
import type { Scope } from "./scope.ts";
import { literal } from "./syntax.ts";
import { isScaled, scalarLiteral } from "./types.ts";

/** `value` may be evaluated only where all of `guards` hold. */
interface Access {
  readonly guards: readonly string[];
  readonly value: string;
  readonly field: FieldDescriptor;
}

function unwrapped({ guards, value, field }: Access, mayBeAbsent = false): Access {
  const isOptional = mayBeAbsent || whenPresent(field) !== field;
  const inner = whenPresent(field);
  const there = { guards: isOptional ? [...guards, `${value} is not None`] : guards, value, field: inner };
  return inner.kind === "sized" ? unwrapped({ ...there, field: inner.item }) : there;
}

function stepInto({ guards, value, field }: Access, step: string, { module }: Scope): Access {
  const fieldAt = (members: readonly Member[]): FieldDescriptor =>
    (members.find(({ key }) => key === step) as Member).field;
  if (field.kind === "layout")
    return {
      guards,
      value: `${value}.${nameIn(module.shapeOf(field), step)}`,
      field: fieldAt(variantOf(field).members),
    };
  if (field.kind === "oneOf")
    return {
      guards: [...guards, `${value}[0] == ${literal(step)}`],
      value: `${value}[1]`,
      field: fieldAt(field.alternatives),
    };
  if (!("item" in field)) throw new Error(`A ${field.kind} field has no part "${step}".`);
  const isSure = field.kind === "repeat" && field.count.op === "constant" && Number(step) < field.count.value;
  return {
    guards: isSure ? guards : [...guards, `len(${value}) > ${step}`],
    value: `${value}[${step}]`,
    field: field.item,
  };
}

function accessTo([key, ...steps]: Reference, scope: Scope): Access {
  const member = scope.member(key as string);
  let access = unwrapped({ guards: [], value: scope.valueOf(member), field: member.field }, scope.isContext(member));
  for (const step of steps) access = unwrapped(stepInto(access, step, scope));
  const { field, value } = access;
  return isScaled(field) ? { ...access, value: `${scope.module.nameOf(field)}.as_sent(${value})` } : access;
}

function equalsOneOf({ field, value }: Access, test: Extract<Predicate, { op: "is" }>, { module }: Scope): string {
  const cases =
    field.kind === "choice" || field.kind === "flag"
      ? test.codes.map((code) => scalarLiteral(field as ScalarField, BigInt(code), module))
      : test.values.map(String);
  if (cases.length !== 1) return `${value} in (${cases.join(", ")})`;
  if (field.kind === "flag") return cases[0] === "True" ? value : `not ${value}`;
  return `${value} == ${cases[0]}`;
}

/** The operands of an `and`. */
function conjuncts(test: Predicate, scope: Scope): string[] {
  if ("tests" in test) {
    if (test.op === "all") return [...new Set(test.tests.flatMap((one) => conjuncts(one, scope)))];
    return [test.tests.length === 0 ? "False" : `(${condition(test, scope)})`];
  }
  if ("test" in test) return [negated(test.test, scope)];
  if ("left" in test) return [`${quantity(test.left, scope)} ${test.op} ${quantity(test.right, scope)}`];
  const access = accessTo(test.field, scope);
  const { guards, value } = access;
  switch (test.op) {
    case "present":
      return access.field.kind === "extension" ? [...guards, `len(${value}) > 0`] : [...guards];
    case "is":
      return [...guards, equalsOneOf(access, test, scope)];
    case "bit":
      return [...guards, `${value} >> ${test.bit} & 1`];
    case "between":
      if (test.max === undefined) return [...guards, `${value} >= ${test.min}`];
      return [...guards, `${test.min === undefined ? "" : `${test.min} <= `}${value} <= ${test.max}`];
  }
}

export function condition(test: Predicate, scope: Scope): string {
  if (test.op === "any") return test.tests.map((one) => condition(one, scope)).join(" or ") || "False";
  return conjuncts(test, scope).join(" and ") || "True";
}

export function negated(test: Predicate, scope: Scope): string {
  if (test.op === "not") return `(${condition(test.test, scope)})`;
  const text = condition(test, scope);
  if (/^not [\w.]+$/.test(text)) return text.slice("not ".length);
  if (/^[\w.]+ == [\w.]+$/.test(text)) return text.replace("==", "!=");
  if (/^[\w.]+ in \([^()]*\)$/.test(text)) return text.replace(" in ", " not in ");
  return /^[\w.]+$/.test(text) ? `not ${text}` : `not (${text})`;
}

export function quantity(term: Term, scope: Scope): string {
  if (term.op === "constant") return String(term.value);
  if (term.op === "remainder") return `rt.remainder(${quantity(term.of, scope)}, ${term.by})`;
  if ("amounts" in term) {
    const operands = term.amounts.map((one) => (one.op === "sum" ? `(${quantity(one, scope)})` : quantity(one, scope)));
    return operands.join(term.op === "sum" ? " + " : " * ");
  }
  const { guards, value } = accessTo(term.field, scope);
  const amount = { value, bitsSet: `${value}.bit_count()`, items: `len(${value})` }[term.op];
  return guards.length === 0 ? amount : `(${amount} if ${guards.join(" and ")} else 0)`;
}
