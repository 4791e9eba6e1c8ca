// A rule's predicate as data, where it is simple enough to be lifted from its source. Each `Test` is one too.
import type { Amount, Reference, Test } from "./expression.ts";

/** A whole number that stays within 53 bits. A step of a reference may be the index of an item, as in `["nsts", "2"]`. */
export type Term =
  | Exclude<Amount, { readonly amounts: unknown }>
  /** The number of a list's items. */
  | { readonly op: "items"; readonly field: Reference }
  | { readonly op: "sum" | "product"; readonly amounts: readonly Term[] }
  /** It has the sign of `of`, as in C. `by` is positive. */
  | { readonly op: "remainder"; readonly of: Term; readonly by: number };

/** `all` of nothing is true, and `any` of nothing is false. */
export type Predicate =
  | Extract<Test, { readonly field: Reference }>
  | { readonly op: "not"; readonly test: Predicate }
  | { readonly op: "all" | "any"; readonly tests: readonly Predicate[] }
  | { readonly op: "<" | "<=" | "=="; readonly left: Term; readonly right: Term };

export const ALWAYS: Predicate = { op: "all", tests: [] };
export const NEVER: Predicate = { op: "any", tests: [] };

/** Undefined if it depends on a field. */
export function constantOf(predicate: Predicate): boolean | undefined {
  return "tests" in predicate && predicate.tests.length === 0 ? predicate.op === "all" : undefined;
}

export function negation(test: Predicate): Predicate {
  const known = constantOf(test);
  if (known !== undefined) return known ? NEVER : ALWAYS;
  return test.op === "not" ? test.test : { op: "not", test };
}

/** Without constants and needless nesting, so that it prints as a person would write it. */
export function junction(op: "all" | "any", parts: readonly Predicate[]): Predicate {
  const tests = parts.flatMap((part) => (part.op === op ? part.tests : part));
  const deciding = tests.find((test) => constantOf(test) !== undefined);
  const [only, ...others] = tests;
  return deciding ?? (only && others.length === 0 ? only : { op, tests });
}
