import { referencesIn } from "../define/descriptor/expression.ts";
import { fieldsIn } from "../define/descriptor/kinds.ts";
import type { FieldDescriptor } from "../define/descriptor/types.ts";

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
