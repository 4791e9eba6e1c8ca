// A layout as its author wrote it, for digests. An option that was not given is absent, so a new option alters none.
import type { Json } from "../json.ts";
import type { FieldDescriptor, LayoutDescriptor, Member } from "./types.ts";

type Nested = (layout: LayoutDescriptor) => { readonly [key: string]: Json };

export function statedField(field: FieldDescriptor, nested: Nested = wholeNested): Json {
  const { kind, stated } = field;
  if (kind === "layout") return { kind, id: field.layout.id, ...nested(field.layout), ...(stated ? { stated } : {}) };
  if (kind === "oneOf") return { kind, stated, alternatives: statedMembers(field.alternatives, nested) };
  const item = "item" in field ? field.item : "number" in field ? field.number : undefined;
  return item ? { kind, stated, item: statedField(item, nested) } : { kind, stated };
}

const statedMembers = (members: readonly Member[], nested: Nested): Json =>
  members.map(({ key, field }) => [key, statedField(field, nested)]);

const statedVariants = ({ variants }: LayoutDescriptor, nested: Nested): Json =>
  variants.map(({ members }) => statedMembers(members, nested));

function statedLayout(layout: LayoutDescriptor, nested: Nested): Json {
  const { stated, context } = layout;
  return {
    ...(stated as Record<string, Json>),
    fields: statedVariants(layout, nested),
    ...(context.length > 0 ? { context: statedMembers(context, nested) } : {}),
  };
}

const wholeNested: Nested = (layout) => ({ layout: wholeContent(layout) });
const fieldsOnly: Nested = (layout) => ({ variants: statedVariants(layout, fieldsOnly) });

/** All that was stated, also of the layouts inside. */
export const wholeContent = (layout: LayoutDescriptor): Json => statedLayout(layout, wholeNested);

/** What digests of format 1 hash, so it must never change. Of a nested layout it has only the id and the fields. */
export const format1Content = (layout: LayoutDescriptor): Json => statedLayout(layout, fieldsOnly);
