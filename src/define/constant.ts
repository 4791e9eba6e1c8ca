import { checkDefinition, register } from "./definition.ts";
import { toJson } from "./json.ts";
import type { ConstantDefinition } from "./model.ts";

export interface Constant<Value> extends ConstantDefinition {
  readonly value: Value;
}

export interface ConstantOptions<Value> {
  readonly id: string;
  readonly title?: string;
  readonly value: Value;
  /** Printed after a number. */
  readonly unit?: string;
}

/** A named value that code uses as `.value` and prose quotes as `:value[id]`. */
export function constant<const Value>(options: ConstantOptions<Value>): Constant<Value> {
  checkDefinition("constant", options, { title: "string", "value!": "any", unit: "string" });
  const { id, title, value, unit } = options;
  return register({
    kind: "constant",
    id,
    title: title ?? id,
    value,
    unit,
    content: () => toJson({ title, value, unit }),
  });
}
