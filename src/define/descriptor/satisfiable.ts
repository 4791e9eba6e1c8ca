// Whether any legal values of the earlier fields meet a condition, found by trying the values that matter to it.
import { holds, type Reference, referencesIn, type Test, type Values } from "./expression.ts";
import { memberAt, whenPresent } from "./kinds.ts";
import { lineOf } from "./number-line.ts";
import { specialSteps, stepBounds, toCode } from "./scalars.ts";
import type { FieldDescriptor, Member, NumberField } from "./types.ts";

const MOST_TRIALS = 20_000;
const FEW_BITS = 8;

type Leaf = Test & { readonly field: Reference };

function leavesOf(test: Test): Leaf[] {
  if ("field" in test) return [test];
  return "test" in test ? leavesOf(test.test) : test.tests.flatMap(leavesOf);
}

/** All its steps if they are few. Otherwise its bounds, those at and beside each that is named, and each named bit. */
function stepsToTry(field: NumberField, tests: readonly Leaf[]): bigint[] {
  const [least, most] = stepBounds(field);
  if (field.width <= FEW_BITS)
    return Array.from({ length: Number(most - least) + 1 }, (_, index) => least + BigInt(index));
  const near = (value: unknown): bigint[] => {
    const steps = Math.round((Number(value) - field.offset) / (field.scale ?? 1));
    return Number.isFinite(steps) ? [-1n, 0n, 1n].map((beside) => BigInt(steps) + beside) : [];
  };
  const named = tests.flatMap((test) => {
    if (test.op === "is") return [...test.codes.map(BigInt), ...test.values.flatMap(near)];
    return test.op === "between" ? [test.min, test.max].flatMap(near) : [];
  });
  const mask = tests.reduce((bits, test) => (test.op === "bit" ? bits | (1n << BigInt(test.bit)) : bits), 0n);
  const bits = tests.flatMap((test) => (test.op === "bit" ? 1n << BigInt(test.bit) : []));
  const all = [least, most, BigInt(field.low), BigInt(field.high), ...specialSteps(field), ...named, ...bits];
  return [...new Set(all.flatMap((steps) => [steps, steps | mask]))];
}

/** Undefined for a field whose values are not known here. */
function valuesToTry(field: FieldDescriptor, tests: readonly Leaf[]): unknown[] | undefined {
  if (field.kind === "count") return valuesToTry(field.number, tests);
  if (field.kind === "flag") return [false, true];
  if (field.kind === "choice") {
    const hasOthers = field.keep && field.choices.length < 2 ** field.width;
    return [...field.choices.map(({ value }) => value), ...(hasOthers ? [{ reserved: -1 }] : [])];
  }
  if (field.kind !== "uint" && field.kind !== "int") return undefined;
  const values = stepsToTry(field, tests).map(lineOf(field).toValue);
  return values.filter((value) => "code" in toCode(field, value, field.arbitraryWhen !== undefined));
}

function withValue(known: Values, [key, ...rest]: Reference, value: unknown): Values {
  const own = key as string;
  return { ...known, [own]: rest.length === 0 ? value : withValue(Object(known[own]), rest, value) };
}

/** An optional field has a value exactly when its own condition holds. */
function presenceTests(test: Test, members: readonly Member[]): Test[] {
  return referencesIn(test).flatMap((field) => {
    const asked = field.length === 1 ? memberAt(field, members)?.field : undefined;
    if (asked?.kind !== "optional") return [];
    const [there, { when }] = [{ op: "present", field } as const, asked];
    const both = (tests: Test[]): Test => ({ op: "all", tests });
    const neither = both([there, when].map((one) => ({ op: "not", test: one })));
    return [{ op: "any", tests: [both([there, when]), neither] } as const, ...presenceTests(when, members)];
  });
}

/** Whether all these tests can hold at once. Undefined where that cannot be told. */
export function canHold(tests: readonly Test[], members: readonly Member[]): boolean | undefined {
  const all: Test = { op: "all", tests: tests.flatMap((test) => [test, ...presenceTests(test, members)]) };
  const leaves = leavesOf(all);
  let trials: Values[] = [{}];
  for (const path of new Set(leaves.map(({ field }) => field.join(".")))) {
    const reference = path.split(".");
    const steps = reference.map((_, index) => (memberAt(reference.slice(0, index + 1), members) as Member).field);
    const own = leaves.filter(({ field }) => field.join(".") === path);
    const values = valuesToTry(whenPresent(steps.at(-1) as FieldDescriptor), own);
    if (!values) return undefined;
    if (steps.some((field) => field !== whenPresent(field))) values.push(undefined);
    // Values that all its tests treat alike need only one trial.
    const outcome = (value: unknown): string => own.map((test) => holds(test, withValue({}, reference, value))).join();
    const distinct = [...new Map(values.map((value) => [outcome(value), value])).values()];
    if (trials.length * distinct.length > MOST_TRIALS) return undefined;
    trials = trials.flatMap((known) => distinct.map((value) => withValue(known, reference, value)));
  }
  return trials.some((known) => holds(all, known));
}
