// The form of a layout, from the same parts that its encoder reads.
import type { Optional, Part, Repeat, Scalar } from "../../../define/fields/field.ts";
import { isRecord, own, toJson } from "../../../define/json.ts";
import { countOf, type Frame, holds, newFrame } from "../../../define/layout/frame.ts";
import { chooseVariant, innerVariant, type Plan, takesValue, type Variant } from "../../../define/layout/plan.ts";
import type { Json } from "../../../define/model.ts";
import { withUnit } from "../../../define/numbers.ts";
import { fitted, type Member, type Shape, type Values } from "./shape.ts";

/** A count that is typed makes no more items than this. */
const MOST_ITEMS = 10_000;

function numberShape(part: Scalar, initial: Json | undefined): Shape {
  const [min, max] = part.range?.() ?? [];
  // A number of more than 53 bits is a string.
  if (typeof min !== "number" || typeof max !== "number") return { kind: "text", initial: initial ?? min };
  const { scale, unit } = isRecord(part.stated) ? part.stated : {};
  return {
    kind: "number",
    initial,
    min,
    max,
    step: Number(scale ?? 1),
    unit: typeof unit === "string" ? unit : undefined,
  };
}

function scalarShape(part: Scalar): Shape {
  const initial = part.default === undefined ? undefined : toJson(part.default);
  if (part.kind === "flag") return { kind: "flag", initial };
  if (!part.choices) return numberShape(part, initial);
  const values = Object.values(part.choices).map((code) => toJson(part.fromCode(BigInt(code), false).value));
  return { kind: "choice", initial, options: values.map((value) => ({ value, label: part.meaning?.(value) ?? "" })) };
}

function listShape({ item, count }: Repeat, frame: Frame): Shape {
  const length = countOf(count, frame);
  const inner = shapeOf(item, frame);
  return {
    kind: "list",
    item: () => inner,
    length: typeof count === "string" && (length ?? 0) > MOST_ITEMS ? undefined : length,
  };
}

function shapeOf(part: Optional["item"], frame: Frame): Shape {
  if (part.form === "scalar") return scalarShape(part);
  if (part.form === "repeat") return listShape(part, frame);
  return {
    kind: "group",
    members: (values) => fieldMembers(part.plan, innerVariant(part.plan, frame.variant.setting), values),
  };
}

function sentPart(part: Part, frame: Frame): Optional["item"] | undefined {
  if (part.form === "optional") return holds(part.when, frame) ? part.item : undefined;
  return part.form === "checksum" ? undefined : part;
}

function fieldMembers(plan: Plan, variant: Variant, values: Values): Member[] {
  const frame = newFrame(plan, variant);
  return [...variant.parts].flatMap(([key, part]) => {
    const sent = sentPart(part, frame);
    if (!sent) return [];
    const shape = shapeOf(sent, frame);
    if (part.form === "scalar") {
      const coded =
        part.fixed === undefined ? part.toCode(fitted(shape, own(values, key)), true) : { code: part.fixed };
      if ("code" in coded) frame.codes.set(key, coded.code);
    }
    return takesValue(part) ? { key, label: part.name ?? key, shape } : [];
  });
}

/** What a layout depends on without its being sent. */
export function parameterShape({ parameters }: Plan): Shape & { kind: "group" } {
  const members = Object.entries(parameters).map(([key, { values, unit }]): Member => {
    const options = values.map((value) => ({ value, label: withUnit(String(value), unit) }));
    return { key, label: key, shape: { kind: "choice", options } };
  });
  return { kind: "group", members: () => members };
}

export function layoutShape(plan: Plan): Shape {
  const parameters = parameterShape(plan);
  const members = (values: Values): Member[] => {
    const variant = chooseVariant(plan, Object(fitted(parameters, values)));
    return [...parameters.members(values), ...(typeof variant === "string" ? [] : fieldMembers(plan, variant, values))];
  };
  return { kind: "group", members };
}
