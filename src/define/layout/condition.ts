import { assert } from "../definition.ts";
import type { Condition, Part } from "../fields/field.ts";
import { quoted } from "../json.ts";

/** The field that a condition asks, and the values that make it hold. */
export function termsOf(condition: Condition): { key: string; values: readonly unknown[] } {
  if (typeof condition === "string") return { key: condition, values: [true] };
  const [key = "", values = []] = Object.entries(condition)[0] ?? [];
  return { key, values: Array.isArray(values) ? values : [values] };
}

/** The codes that make a condition hold, given the fields before it. */
export function codesOf(condition: Condition, parts: ReadonlyMap<string, Part>): bigint[] {
  const { key, values } = termsOf(condition);
  const asked = parts.get(key);
  if (asked?.form !== "scalar") return [];
  return values.map((value) => asked.toCode(value, true)).flatMap((coded) => ("code" in coded ? [coded.code] : []));
}

export function checkCondition(owner: string, condition: Condition, earlier: ReadonlyMap<string, Part>): void {
  const { key, values } = termsOf(condition);
  const single = typeof condition === "string" || Object.keys(condition).length === 1;
  assert(single && values.length > 0, () => `${owner} must depend on one field, as in { mode: ["a", "b"] }.`);
  const asked = earlier.get(key);
  assert(asked?.form === "scalar", () => `${owner} depends on "${key}", which is no earlier number, flag or choice.`);
  const known = codesOf(condition, earlier).length === values.length;
  assert(known, () => `${owner} depends on "${key}" being ${values.map(quoted).join(" or ")}, which it cannot be.`);
}
