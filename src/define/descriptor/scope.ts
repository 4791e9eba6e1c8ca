// What encoder and decoder both keep while they go through the fields of one layout.
import { breaches } from "../rule.ts";
import type { Values } from "./expression.ts";
import { variantOf } from "./kinds.ts";
import { type LinkedLayout, linkedIn } from "./linked.ts";
import type { LayoutDescriptor, NestedField, Variant } from "./types.ts";

export interface Scope {
  readonly layout: LinkedLayout;
  readonly variant: Variant;
  /** What conditions and counts read: the context, then each field so far, computed ones too. */
  readonly known: Values;
}

export function contextIn({ context }: LayoutDescriptor, known: Readonly<Values>): Values {
  const values: Values = {};
  for (const { key } of context) if (Object.hasOwn(known, key) && known[key] !== undefined) values[key] = known[key];
  return values;
}

export function nestedScope(field: NestedField, outer: Scope): Scope {
  return {
    layout: linkedIn(outer.layout, field),
    variant: variantOf(field),
    known: contextIn(field.layout, outer.known),
  };
}

/** The sentences of the layout's rules that these values break. */
export function brokenRules({ layout, variant, known }: Scope, values: Values, path: string): string[] {
  if (layout.rules.length === 0) return [];
  return breaches(layout.rules, { ...variant.setting, ...contextIn(layout.descriptor, known), ...values }, path);
}
