// A descriptor with the one thing beside it that is not data: the predicates of its rules.
import { own, quoted, quotedList } from "../json.ts";
import type { Rule } from "../rule.ts";
import type { Values } from "./expression.ts";
import type { LayoutDescriptor, NestedField, Variant } from "./types.ts";

export interface LinkedLayout {
  readonly descriptor: LayoutDescriptor;
  readonly rules: readonly Rule<Values>[];
  /** The layouts directly inside it. */
  readonly nested: ReadonlyMap<LayoutDescriptor, LinkedLayout>;
}

export const linkedIn = ({ nested }: LinkedLayout, { layout }: NestedField): LinkedLayout =>
  nested.get(layout) as LinkedLayout;

/** -1 if these values choose none. */
export function variantIndex({ parameters, variants }: LayoutDescriptor, values: Readonly<Values>): number {
  const keys = Object.keys(parameters);
  return variants.findIndex(({ setting }) => keys.every((key) => setting[key] === own(values, key)));
}

/** The variant that these values choose, or what is wrong with them. */
export function chooseVariant(layout: LayoutDescriptor, values: Readonly<Values>): Variant | string {
  const variant = layout.variants[variantIndex(layout, values)];
  if (variant) return variant;
  const problems = Object.entries(layout.parameters).map(([key, parameter]) => {
    const value = own(values, key);
    if (parameter.values.some((known) => known === value)) return "";
    const known = `one of ${quotedList(parameter.values)}`;
    return value === undefined ? `${key} is missing: give ${known}.` : `${key} must be ${known}, not ${quoted(value)}.`;
  });
  return problems.filter(Boolean).join(" ");
}
