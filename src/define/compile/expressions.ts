// Conditions and counts as JavaScript. A rare one is left to the interpreter.
import { type Amount, amountOf, holds, type Reference, referencesIn, type Test } from "../descriptor/expression.ts";
import { memberAt, whenPresent } from "../descriptor/kinds.ts";
import type { Member } from "../descriptor/types.ts";
import type { Source } from "./source.ts";

export const literal = (value: unknown): string => JSON.stringify(value);

function valueAt([key, ...rest]: Reference, { variables }: Source): string {
  return `${variables.get(key as string)}${rest.map((inner) => `?.[${literal(inner)}]`).join("")}`;
}

/** Whether its value is never a `bigint` or a varint's record, and suits 32-bit operators. */
function isSmall(reference: Reference, { members }: Source): boolean {
  const asked = whenPresent((memberAt(reference, members) as Member).field);
  const number = "number" in asked ? asked.number : asked;
  return "width" in number && number.width <= 32;
}

function interpreted(evaluate: unknown, expression: Test | Amount, { program, variables }: Source): string {
  const keys = new Set(referencesIn(expression).map(([key]) => key as string));
  const known = [...keys].map((key) => `${literal(key)}: ${variables.get(key)}`);
  return `${program.constant(evaluate)}(${program.constant(expression)}, { ${known} })`;
}

export function testCode(test: Test, source: Source): string {
  if ("field" in test && test.op !== "present" && !isSmall(test.field, source)) return interpreted(holds, test, source);
  switch (test.op) {
    case "is":
      return `(${test.values.map((value) => `${valueAt(test.field, source)} === ${literal(value)}`).join(" || ")})`;
    case "between":
      return `(${valueAt(test.field, source)} >= ${test.min ?? -Infinity} && ${valueAt(test.field, source)} <= ${test.max ?? Infinity})`;
    case "bit":
      return `(((${valueAt(test.field, source)} >>> ${test.bit}) & 1) === 1)`;
    case "present":
      return `(${valueAt(test.field, source)} !== undefined)`;
    case "not":
      return `!${testCode(test.test, source)}`;
    case "all":
    case "any":
      return `(${test.tests.map((one) => testCode(one, source)).join(test.op === "all" ? " && " : " || ")})`;
  }
}

function amountCode(amount: Amount, source: Source): string {
  switch (amount.op) {
    case "constant":
      return `(${amount.value})`;
    case "value":
      return isSmall(amount.field, source)
        ? `(${valueAt(amount.field, source)} ?? 0)`
        : interpreted(amountOf, amount, source);
    case "bitsSet":
      return interpreted(amountOf, amount, source);
    case "sum":
    case "product":
      return `(${amount.amounts.map((one) => amountCode(one, source)).join(amount.op === "sum" ? " + " : " * ")})`;
  }
}

/** Gives the variable that holds a number of things, once so many of `each` bits are known to fit before `end`. */
export function checkedAmount(amount: Amount, each: number, end: string, source: Source): string {
  const count = source.variable(amountCode(amount, source));
  source.require(`Number.isInteger(${count}) && ${count} >= 0 && ${source.position} + ${count} * ${each} <= ${end}`);
  return count;
}
