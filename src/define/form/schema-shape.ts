// The form of a codec's input, from its zod schema by way of JSON Schema. What has no plain form is typed as JSON.
import type { core, ZodType } from "zod";
import { toJson } from "../json.ts";
import type { Member, Shape } from "./shape.ts";

type Schema = core.JSONSchema.JSONSchema;

/** The form of a layout's field, by `LAYOUT.KEY`. */
export type Fields = (path: string) => Member | undefined;

const bound = (limit: number | undefined): number | undefined =>
  Math.abs(limit ?? 0) < Number.MAX_SAFE_INTEGER ? limit : undefined;

function groupShape({ properties, required = [], additionalProperties }: Schema, fields: Fields): Shape {
  if (!properties || additionalProperties) return { kind: "json" };
  const members = Object.entries(properties).map(([key, schema]): Member => {
    const { title = undefined, field = undefined } = typeof schema === "object" ? schema : {};
    const [own, like] = [shapeOf(schema, fields), typeof field === "string" ? fields(field) : undefined];
    const shape =
      own.kind === "number" && like?.shape.kind === "number" ? { ...like.shape, initial: own.initial } : own;
    return {
      key,
      label: title ?? like?.label ?? key,
      shape,
      optional: !required.includes(key) && own.initial === undefined,
    };
  });
  return { kind: "group", members: () => members };
}

function listShape({ items, prefixItems, minItems, maxItems }: Schema, fields: Fields): Shape {
  if (prefixItems && !items)
    return { kind: "list", item: (index) => shapeOf(prefixItems[index], fields), length: prefixItems.length };
  if (prefixItems || Array.isArray(items)) return { kind: "json" };
  return { kind: "list", item: () => shapeOf(items, fields), length: minItems === maxItems ? minItems : undefined };
}

function bareShape(schema: Schema, fields: Fields): Shape {
  const { type, minimum, maximum } = schema;
  const values = schema.const === undefined ? schema.enum : [schema.const];
  if (values) return { kind: "choice", options: values.map((value) => ({ value, label: String(value) })) };
  if (type === "integer" || type === "number") {
    return { kind: "number", min: bound(minimum), max: bound(maximum), step: type === "integer" ? 1 : "any" };
  }
  if (type === "object") return groupShape(schema, fields);
  if (type === "array") return listShape(schema, fields);
  return { kind: type === "boolean" ? "flag" : type === "string" ? "text" : "json" };
}

function shapeOf(schema: Schema | boolean | undefined, fields: Fields): Shape {
  if (typeof schema !== "object") return { kind: "json" };
  return { ...bareShape(schema, fields), initial: schema.default === undefined ? undefined : toJson(schema.default) };
}

export function schemaShape(schema: ZodType | undefined, fields: Fields = () => undefined): Shape {
  try {
    return shapeOf(schema?.toJSONSchema({ io: "input", unrepresentable: "any" }), fields);
  } catch {
    return { kind: "json" };
  }
}
