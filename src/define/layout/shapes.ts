// A layout's fields as tables, figures and comparisons see them.
import { assert } from "../definition.ts";
import { fact } from "../fields/facts.ts";
import type { Checksum, Condition, Optional, Part, Repeat, Scalar } from "../fields/field.ts";
import { joinPath, toJson } from "../json.ts";
import type { Fact, FieldShape, Json, LayoutVariant } from "../model.ts";
import { codesOf, termsOf } from "./condition.ts";
import { innerVariant, type Plan, type Variant } from "./plan.ts";

interface Context {
  readonly plan: Plan;
  readonly variant: Variant;
}

/** Not yet placed. */
type Shape = Omit<FieldShape, "start">;

const nameOf = (key: string, { variant }: Context): string => variant.parts.get(key)?.name ?? key;

function conditionFact(wording: Fact["wording"], condition: Condition, context: Context): Fact {
  const codes = codesOf(condition, context.variant.parts).join(", ");
  return fact(wording, { name: nameOf(termsOf(condition).key, context), codes });
}

function widthOf(shapes: readonly Shape[]): number | undefined {
  let sum = 0;
  for (const { width, within } of shapes) {
    if (within !== undefined) continue;
    if (width === undefined) return undefined;
    sum += width;
  }
  return sum;
}

function described(key: string, part: Part): Pick<Shape, "key" | "name" | "kind" | "text"> {
  return { key, name: part.name ?? key.slice(key.lastIndexOf(".") + 1), kind: part.kind, text: part.text ?? "" };
}

function scalarShape(key: string, part: Scalar, context: Context): Shape {
  const { width, choices, range, arbitraryWhen } = part;
  return {
    ...described(key, part),
    width,
    ...(choices ? { choices } : {}),
    ...(range ? { range: range() } : {}),
    coding: toJson({ value: part.coding(), order: width > 1 ? context.plan.order : undefined, arbitraryWhen }),
    facts: [...part.facts(), ...(arbitraryWhen ? [conditionFact("arbitraryIf", arbitraryWhen, context)] : [])],
  };
}

function checksumShape(key: string, part: Checksum, context: Context): Shape {
  const { width, model, over } = part;
  const facts = over ? [fact("crcOver", { names: over.map((covered) => nameOf(covered, context)).join(", ") })] : [];
  return { ...described(key, part), width, coding: toJson({ kind: "crc", ...model, over }), facts };
}

/** The one row of a repeat or an optional field, then the fields of the layout in it, if it holds one. */
function wrapped(
  key: string,
  part: Repeat | Optional,
  inner: readonly Shape[],
  own: Pick<Shape, "width" | "size" | "facts">,
): Shape[] {
  const item = part.item.form === "nested" ? undefined : inner[0];
  const rule = part.form === "repeat" ? { count: part.count } : { when: part.when };
  const head: Shape = {
    ...item,
    ...described(key, part),
    ...own,
    text: [part.text, item?.text].filter(Boolean).join("\n\n"),
    facts: [...own.facts, ...(item?.facts ?? [])],
    coding: toJson({ ...rule, item: item?.coding, itemWidth: item?.width }),
  };
  return [head, ...inner.slice(item ? 1 : 0).map((shape) => ({ ...shape, within: shape.within ?? key }))];
}

function repeatShapes(key: string, part: Repeat, context: Context): Shape[] {
  const inner = shapesOf(key, part.item, context);
  const [each, { count }] = [widthOf(inner), part];
  const fixed = typeof count === "number";
  const size =
    each === undefined ? fact("variableWidth") : fact("repeatedWidth", { count: fixed ? count : "*n*", width: each });
  return wrapped(key, part, inner, {
    width: fixed && each !== undefined ? count * each : undefined,
    size: count === 1 ? undefined : size,
    facts: fixed ? [] : [fact("countedBy", { name: nameOf(count, context) })],
  });
}

function optionalShapes(key: string, part: Optional, context: Context): Shape[] {
  const inner = shapesOf(key, part.item, context);
  const width = widthOf(inner);
  return wrapped(key, part, inner, {
    width: undefined,
    size: width === undefined ? fact("variableWidth") : fact("optionalWidth", { width }),
    facts: [conditionFact("presentIf", part.when, context)],
  });
}

function shapesOf(key: string, part: Part, context: Context): Shape[] {
  const shapes = describedShapes(key, part, context);
  return part.describe === false
    ? shapes.map((shape) => (shape.key === key ? { ...shape, facts: [] } : shape))
    : shapes;
}

function describedShapes(key: string, part: Part, context: Context): Shape[] {
  switch (part.form) {
    case "scalar":
      return [scalarShape(key, part, context)];
    case "checksum":
      return [checksumShape(key, part, context)];
    case "repeat":
      return repeatShapes(key, part, context);
    case "optional":
      return optionalShapes(key, part, context);
    case "nested":
      return fieldShapes(key, { plan: part.plan, variant: innerVariant(part.plan, context.variant.setting) });
  }
}

function fieldShapes(prefix: string, context: Context): Shape[] {
  return [...context.variant.parts].flatMap(([key, part]) => shapesOf(joinPath(prefix, key), part, context));
}

function layoutVariant(plan: Plan, variant: Variant): LayoutVariant {
  let next: number | undefined = 0;
  const fields = fieldShapes("", { plan, variant }).map((shape): FieldShape => {
    if (shape.within !== undefined) return { ...shape, start: undefined };
    const start = next;
    next = start === undefined || shape.width === undefined ? undefined : start + shape.width;
    return { ...shape, start };
  });
  return { parameters: variant.setting, fields, width: next };
}

/** Computed when first asked for. A class, as getters in an object literal make each layout far slower to construct. */
export class Shapes {
  readonly #plan: Plan;
  #variants: readonly LayoutVariant[] | undefined;

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  get variants(): readonly LayoutVariant[] {
    this.#variants ??= this.#plan.variants.map((variant) => layoutVariant(this.#plan, variant));
    return this.#variants;
  }

  get bits(): number {
    const width = this.variants[0]?.width;
    const fixed = width !== undefined && this.variants.every((variant) => variant.width === width);
    assert(fixed, () => `The layout "${this.#plan.id}" has no fixed number of bits.`);
    return width;
  }
}

function statedPart(part: Part): Json {
  if (part.form === "nested") return { kind: "layout", id: part.plan.id, variants: statedFields(part.plan) };
  return toJson({ kind: part.kind, stated: part.stated, item: "item" in part ? statedPart(part.item) : undefined });
}

/** The fields as their author wrote them, in order. */
export function statedFields({ variants }: Plan): Json {
  return variants.map(({ parts }) => [...parts].map(([key, part]) => [key, statedPart(part)]));
}
