// Conditions, counts and rules as C expressions. None can overflow, whatever the structs hold.
import type { Amount, Reference } from "../../define/descriptor/expression.ts";
import { isScalar } from "../../define/descriptor/kinds.ts";
import { lineOf } from "../../define/descriptor/number-line.ts";
import type { Predicate, Term } from "../../define/descriptor/predicate.ts";
import type { FieldDescriptor } from "../../define/descriptor/types.ts";
import { type Binding, type Body, bindingIn } from "./body.ts";
import type { Slot } from "./model.ts";
import { among, type Held, heldOf, holdsValue, type Numeric, type Range, within } from "./numbers.ts";
import { arraySize } from "./shapes.ts";
import { and, grouped, memberOf, not, or, realLiteral, wholeLiteral } from "./syntax.ts";

function step({ field, value, has }: Binding, key: string, body: Body): Binding {
  if (field.kind === "repeat") return { field: field.item, value: `${value}[${key}]`, has };
  const slots = field.kind === "layout" ? body.types.struct(field).slots : [];
  const inner = bindingIn(value, slots.find((slot) => slot.key === key) as Slot);
  return { ...inner, has: and(has, inner.has) };
}

function resolve([first, ...rest]: Reference, body: Body): Required<Binding> {
  const found = rest.reduce((holder, key) => step(holder, key, body), body.binding(first as string));
  return { ...found, has: found.has ?? "true" };
}

interface Operand extends Required<Binding> {
  readonly field: Numeric;
  readonly held: Held;
}

function operandAt(reference: Reference, body: Body): Operand {
  const found = resolve(reference, body);
  const field = found.field as Numeric;
  return {
    ...found,
    field,
    held: heldOf(field),
    value: field.kind === "varint" ? memberOf(found.value, "value") : found.value,
  };
}

/** The first in the range for which a test holds that stays true from there on. */
function firstWhere([least, most]: Range, test: (number: bigint) => boolean): bigint {
  let [low, high] = [least, most + 1n];
  while (low < high) {
    const middle = (low + high) >> 1n;
    if (test(middle)) high = middle;
    else low = middle + 1n;
  }
  return low;
}

function isBetween({ field, value, held }: Operand, min = -Infinity, max = Infinity): string {
  const line = "low" in field && !holdsValue(field) ? lineOf(field) : undefined;
  const meant = (number: bigint): number => Number(line ? line.toValue(number) : number);
  const range: Range = [
    firstWhere(held.range, (one) => meant(one) >= min),
    firstWhere(held.range, (one) => meant(one) > max) - 1n,
  ];
  return within(value, held, range);
}

function isAmong({ field, value, held }: Operand, codes: readonly bigint[], { types }: Body): string {
  if (field.kind === "choice" && !held.octets) {
    const { names } = types.constants(field);
    return or(
      ...codes.map((code) => `${value} == ${names[field.choices.findIndex((one) => BigInt(one.code) === code)]}`),
    );
  }
  const numbers = codes.map((code) => (field.kind === "int" ? BigInt.asIntN(field.width, code) : code) + held.offset);
  return among(
    value,
    held,
    numbers.sort((a, b) => Number(a - b)),
  );
}

/** A C expression, and the range of its value. Without a range it is a `double`. */
interface Computed {
  readonly text: string;
  readonly range?: Range;
}

const MOST_WHOLE = 2n ** 62n;

function valueIn({ field, value, held }: Operand): Computed {
  if (field.kind === "choice") {
    const numbers = field.choices.map((choice) => BigInt(Number(choice.value)));
    const cases = field.choices.map(({ code }) => `${among(value, held, [BigInt(code)])} ? `);
    const bound = numbers.reduce((sum, number) => sum + (number < 0n ? -number : number), 0n);
    return {
      text: `(int64_t)(${numbers.map((number, at) => `${cases[at]}${wholeLiteral(number)} : `).join("")}0)`,
      range: [-bound, bound],
    };
  }
  const steps = held.octets ? `dw_wide_value(${value}.octets, ${held.octets})` : `(double)${value}`;
  if ("low" in field && !holdsValue(field))
    return { text: `dw_scaled(${steps}, ${realLiteral(field.scale ?? 1)}, ${realLiteral(field.offset)})` };
  if (held.range[1] > MOST_WHOLE) return { text: steps };
  return { text: held.type === "int64_t" ? value : `(int64_t)${value}`, range: held.range };
}

function orZero(has: string, { text, range }: Computed): Computed {
  if (has === "true") return { text, range };
  return {
    text: `(${grouped(has)} ? ${text} : 0)`,
    range: range && [range[0] < 0n ? range[0] : 0n, range[1] > 0n ? range[1] : 0n],
  };
}

function combined(op: "sum" | "product", a: Computed, b: Computed): Computed {
  const ends = a.range
    ?.flatMap((x) => b.range?.map((y) => (op === "sum" ? x + y : x * y)) ?? [])
    .sort((x, y) => Number(x - y));
  const [least, , , most] = ends ?? [];
  const [left, right] = op === "sum" ? [a.text, b.text] : [grouped(a.text), grouped(b.text)];
  const text = op === "sum" ? `${left} + ${right}`.replace(/\+ -(?=\d+$)/, "- ") : `${left} * ${right}`;
  if (least === undefined || most === undefined) return { text };
  if (least === most && most <= MOST_WHOLE && least >= -MOST_WHOLE)
    return { text: wholeLiteral(least), range: [least, most] };
  if (most <= MOST_WHOLE && least >= -MOST_WHOLE) return { text, range: [least, most] };
  return combined(op, { text: `(double)${grouped(a.text)}` }, b);
}

function computed(term: Term, body: Body): Computed {
  switch (term.op) {
    case "constant":
      return { text: wholeLiteral(term.value), range: [BigInt(term.value), BigInt(term.value)] };
    case "value": {
      const operand = operandAt(term.field, body);
      return orZero(operand.has, valueIn(operand));
    }
    case "bitsSet": {
      const { value, held, has } = operandAt(term.field, body);
      const text = held.octets
        ? `dw_wide_bits_set(${value}.octets, ${held.octets})`
        : `dw_bits_set((uint64_t)${value})`;
      return orZero(has, { text, range: [0n, BigInt(8 * (held.octets ?? 8))] });
    }
    case "items": {
      const { field, value, has } = resolve(term.field, body);
      const size = arraySize(field);
      const length: Computed = { text: `dw_clamped(${memberOf(value, "count")})`, range: [0n, 2n ** 40n] };
      return orZero(has, size ? computed({ op: "constant", value: size }, body) : length);
    }
    case "remainder": {
      const { text, range } = computed(term.of, body);
      const [by, whole] = [BigInt(term.by), range ? grouped(text) : `dw_whole(${text})`];
      return { text: `${whole} % ${wholeLiteral(by)}`, range: [range && range[0] >= 0n ? 0n : 1n - by, by - 1n] };
    }
    case "sum":
    case "product": {
      const [first, ...rest] = term.amounts.map((one) => computed(one, body));
      const neutral = (): Computed => computed({ op: "constant", value: term.op === "sum" ? 0 : 1 }, body);
      return rest.reduce((result, one) => combined(term.op, result, one), first ?? neutral());
    }
  }
}

/** An `int64_t`, which is negative where the amount can be no count. */
export function amountIn(amount: Amount, body: Body): { text: string; mayBeNegative: boolean } {
  const { text, range } = computed(amount, body);
  return range ? { text, mayBeNegative: range[0] < 0n } : { text: `dw_count(${text})`, mayBeNegative: true };
}

function comparison(op: "<" | "<=" | "==", a: Computed, b: Computed): string {
  if (a.text === b.text) return String(op !== "<");
  if (a.range && b.range) {
    const gap = op === "<" ? 1n : 0n;
    if (a.range[0] + gap > b.range[1] || (op === "==" && a.range[1] < b.range[0])) return "false";
    if (op !== "==" && a.range[1] + gap <= b.range[0]) return "true";
  }
  return `${a.text} ${op} ${b.text}`;
}

export function conditionIn(test: Predicate, body: Body): string {
  switch (test.op) {
    case "is": {
      const operand = operandAt(test.field, body);
      return and(operand.has, isAmong(operand, test.codes.map(BigInt), body));
    }
    case "between": {
      const operand = operandAt(test.field, body);
      return and(operand.has, isBetween(operand, test.min, test.max));
    }
    case "bit": {
      const { has, value, held } = operandAt(test.field, body);
      const [word, bit] = held.octets ? [`${value}.octets[${test.bit >> 3}]`, test.bit & 7] : [value, test.bit];
      return and(has, 1n << BigInt(test.bit) > held.range[1] ? "false" : `(${word} >> ${bit} & 1)`);
    }
    case "present":
      return resolve(test.field, body).has;
    case "not":
      return not(conditionIn(test.test, body));
    case "all":
    case "any":
      return (test.op === "all" ? and : or)(...test.tests.map((one) => conditionIn(one, body)));
    case "<":
    case "<=":
    case "==":
      return comparison(test.op, computed(test.left, body), computed(test.right, body));
  }
}

export function arbitraryIn(field: FieldDescriptor, body: Body): string {
  return isScalar(field) && field.arbitraryWhen ? conditionIn(field.arbitraryWhen, body) : "false";
}
