// What each handler that makes rows is given.
import { fixedWidth } from "../descriptor/extent.ts";
import { memberAt } from "../descriptor/kinds.ts";
import type { FieldDescriptor, LayoutDescriptor, Member } from "../descriptor/types.ts";
import { toJson } from "../json.ts";
import type { Fact, FieldShape } from "../model.ts";
import { sizeIn } from "./sizes.ts";

export interface Placing {
  /** The layout of which the field is a part, with its context and its members. */
  readonly layout: LayoutDescriptor;
  readonly members: readonly Member[];
  /** The key of the member in that layout. */
  readonly member: string;
  /** The `FieldShape.key`. */
  readonly key: string;
  readonly start: number | undefined;
  /** The field's own row first, unless it is a layout whose rows stand in its place. */
  rows(field: FieldDescriptor, at: Placing): FieldShape[];
}

export const memberName = (key: string, { members }: Placing): string => memberAt([key], members)?.name ?? key;

export function rowOf(
  field: FieldDescriptor,
  { key, start }: Placing,
  coding: object,
  facts: readonly Fact[],
): FieldShape {
  const width = fixedWidth(field);
  const size = width === undefined ? sizeIn(1, field, () => "*n*") : undefined;
  return {
    key,
    name: field.name ?? key.slice(key.lastIndexOf(".") + 1),
    kind: field.kind,
    text: field.text ?? "",
    start,
    width,
    ...(typeof size === "object" ? { size } : {}),
    coding: toJson(coding),
    facts: field.describe === false ? [] : facts,
  };
}
