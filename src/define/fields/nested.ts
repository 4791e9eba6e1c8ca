// A layout as a field of another.
import { assert, checkOptions } from "../definition.ts";
import { memberAt, whenPresent } from "../descriptor/kinds.ts";
import { type LinkedLayout, variantIndex } from "../descriptor/linked.ts";
import { statedField } from "../descriptor/stated.ts";
import type { FieldDescriptor, LayoutDescriptor, NestedField } from "../descriptor/types.ts";
import { toJson } from "../json.ts";
import {
  type AnyField,
  type Builder,
  builderOf,
  FIELD_OPTIONS,
  type Field,
  type FieldOptions,
  fieldOf,
  type Surroundings,
  type TypesOf,
  wording,
} from "./field.ts";

const isSameField = (a: FieldDescriptor, b: FieldDescriptor): boolean =>
  a.kind === "layout" && b.kind === "layout"
    ? a.layout === b.layout
    : a === b || JSON.stringify(statedField(a)) === JSON.stringify(statedField(b));

function checkContext({ id, context }: LayoutDescriptor, { owner, earlier }: Surroundings): void {
  for (const { key, field } of context) {
    const given = memberAt([key], earlier);
    assert(
      given,
      () => `${owner} holds "${id}", which needs "${key}". Make that an earlier field, or add it to context.`,
    );
    assert(
      isSameField(whenPresent(given.field), field),
      () => `${owner} holds "${id}", whose context has another "${key}" than this layout. Use one field for both.`,
    );
  }
}

function nestedField(linked: LinkedLayout, around: Surroundings): NestedField {
  const layout = linked.descriptor;
  const variant = variantIndex(layout, around.setting);
  assert(
    variant >= 0,
    () =>
      `A layout that holds "${layout.id}" needs its parameters too, with the same values: ${Object.keys(layout.parameters).join(", ")}.`,
  );
  checkContext(layout, around);
  around.link(linked);
  return { kind: "layout", layout, variant, stated: null };
}

export const layoutBuilder = (layout: LinkedLayout): Builder => ({
  kind: "layout",
  isItem: true,
  layout,
  build(around) {
    const field = nestedField(layout, around);
    return around.boxes ? { ...boxed(field, {}), boxed: around.boxes, stated: null } : field;
  },
});

/** A layout that prints as one box and one row, since it has a figure and a table of its own. */
export function nested<Item extends AnyField>(
  layout: Item,
  options: FieldOptions = {},
): Field<TypesOf<Item>["input"], TypesOf<Item>["output"]> {
  checkOptions("nested()", options, FIELD_OPTIONS);
  const linked = builderOf(layout)?.layout;
  assert(linked, () => "nested() takes a layout first.");
  return fieldOf({
    kind: "layout",
    isItem: true,
    build: (around) => boxed(nestedField(linked, around), options),
  });
}

/** What a layout is called as a field of another: "Frame Control", if its title is "Frame Control field format". */
export const boxName = ({ title }: LayoutDescriptor): string => title.replace(/( (sub)?field)?( format)?$/, "");

export function boxed(field: NestedField, options: FieldOptions): NestedField {
  return { ...field, ...wording(options, boxName(field.layout)), boxed: "alone", stated: toJson(options) };
}
