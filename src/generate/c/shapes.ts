// Facts about fields that decide their C types.
import { referencesIn } from "../../define/descriptor/expression.ts";
import { fieldsIn, takesValue, whenPresent } from "../../define/descriptor/kinds.ts";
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

function ownKeysRead(field: FieldDescriptor): string[] {
  if (field.kind === "layout") return field.layout.context.map(({ key }) => key);
  const expressions = [
    "arbitraryWhen" in field && field.arbitraryWhen,
    field.kind === "octets" && field.length,
    field.kind === "repeat" && field.count,
    field.kind === "optional" && field.when,
    field.kind === "sized" && field.octets,
    ...(field.kind === "oneOf" ? field.alternatives.map(({ when }) => when) : []),
  ];
  return expressions.flatMap((expression) =>
    expression ? referencesIn(expression).flatMap((path) => path.slice(0, 1)) : [],
  );
}

/** The keys of the earlier members that a field depends on. */
export const keysRead = (field: FieldDescriptor): Set<string> => new Set(fieldsIn(field).flatMap(ownKeysRead));

const WORDING = new Set(["name", "text", "stated", "describe", "boxed"]);

/** Equal for fields that differ only in their wording. */
export function shapeOf(value: unknown, layouts: ReadonlyMap<LayoutDescriptor, number>): string {
  return JSON.stringify(value, (key, part) =>
    key === "layout" ? layouts.get(part) : WORDING.has(key) ? undefined : part,
  );
}
