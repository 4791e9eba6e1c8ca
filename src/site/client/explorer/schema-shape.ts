// The form of a codec's input, from its zod schema by way of JSON Schema. What has no plain form is typed as JSON.
import type { core, ZodType } from "zod";
import { toJson } from "../../../define/json.ts";
import type { Member, Shape } from "./shape.ts";

type Schema = core.JSONSchema.JSONSchema;

const bound = (limit: number | undefined): number | undefined =>
  Math.abs(limit ?? 0) < Number.MAX_SAFE_INTEGER ? limit : undefined;

function groupShape({ properties, required = [], additionalProperties }: Schema): Shape {
  if (!properties || additionalProperties) return { kind: "json" };
  const members = Object.entries(properties).map(([key, schema]): Member => {
    const shape = shapeOf(schema);
    return { key, label: key, shape, optional: !required.includes(key) && shape.initial === undefined };
  });
  return { kind: "group", members: () => members };
}

function listShape({ items, prefixItems, minItems, maxItems }: Schema): Shape {
  if (prefixItems && !items)
    return { kind: "list", item: (index) => shapeOf(prefixItems[index]), length: prefixItems.length };
  if (prefixItems || Array.isArray(items)) return { kind: "json" };
  return { kind: "list", item: () => shapeOf(items), length: minItems === maxItems ? minItems : undefined };
}

function bareShape(schema: Schema): Shape {
  const { type, minimum, maximum } = schema;
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values) return { kind: "choice", options: values.map((value) => ({ value, label: String(value) })) };
  if (type === "integer" || type === "number") {
    return { kind: "number", min: bound(minimum), max: bound(maximum), step: type === "integer" ? 1 : "any" };
  }
  if (type === "object") return groupShape(schema);
  if (type === "array") return listShape(schema);
  return { kind: type === "boolean" ? "flag" : type === "string" ? "text" : "json" };
}

function shapeOf(schema: Schema | boolean | undefined): Shape {
  if (typeof schema !== "object") return { kind: "json" };
  return { ...bareShape(schema), initial: schema.default === undefined ? undefined : toJson(schema.default) };
}

export function schemaShape(schema: ZodType | undefined): Shape {
  try {
    return shapeOf(schema?.toJSONSchema({ io: "input", unrepresentable: "any" }));
  } catch {
    return { kind: "json" };
  }
}
