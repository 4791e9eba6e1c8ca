// Facts about fields that decide their C types.
import { takesValue, whenPresent } from "../../define/descriptor/kinds.ts";
import type { FieldDescriptor, LayoutDescriptor } from "../../define/descriptor/types.ts";

/** The size of the array that holds it. Any other repeat is a list. */
export function arraySize(field: FieldDescriptor): number | undefined {
  return field.kind === "repeat" && field.count.op === "constant" && field.count.value > 0
    ? field.count.value
    : undefined;
}

export const isSometimes = (field: FieldDescriptor): boolean => whenPresent(field) !== field;

/** Its value only says how it departs from the usual, so it needs no flag for being absent. */
export function hasUsualValue(field: FieldDescriptor): boolean {
  return ["reserved", "padding", "extension", "count", "length"].includes(whenPresent(field).kind);
}

export const needsFlag = (field: FieldDescriptor): boolean =>
  isSometimes(field) && takesValue(field) && !hasUsualValue(field);

const WORDING = new Set(["name", "text", "stated", "describe", "boxed"]);

/** Equal for fields that differ only in their wording. */
export function shapeOf(value: unknown, layouts: ReadonlyMap<LayoutDescriptor, number>): string {
  return JSON.stringify(value, (key, part) =>
    key === "layout" ? layouts.get(part) : WORDING.has(key) ? undefined : part,
  );
}
