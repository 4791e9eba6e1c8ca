import { assert, checkOptions } from "../definition.ts";
import { USAGE } from "../guidance.ts";
import {
  type AnyField,
  type Condition,
  FIELD_OPTIONS,
  type Field,
  type FieldOptions,
  isField,
  PART,
  type TypesOf,
} from "./field.ts";

export interface RepeatOptions extends FieldOptions {
  /** A number, or the key of an earlier field that holds it. */
  readonly count: number | string;
}

/** A list of one field or layout. */
export function repeat<Item extends AnyField>(
  field: Item,
  options: RepeatOptions,
): Field<readonly TypesOf<Item>["input"][], TypesOf<Item>["output"][]> {
  checkOptions("repeat()", options ?? {}, { ...FIELD_OPTIONS, "count!": ["number", "string"] }, USAGE.repeat);
  const item = isField(field) ? field[PART] : undefined;
  const takesValue = item?.form === "nested" || (item?.form === "scalar" && item.fixed === undefined);
  assert(takesValue, () => "repeat() takes a number, a flag, a choice or a layout first.");
  const { count, name = item.name, text, describe } = options;
  assert(
    typeof count === "string" || (Number.isSafeInteger(count) && count >= 0),
    () => `repeat(): count must be a whole number, not ${count}.`,
  );
  return { [PART]: { form: "repeat", kind: "repeat", name, text, describe, item, count, stated: options } };
}

export interface OptionalOptions extends FieldOptions {
  readonly when: Condition;
}

/** A field or layout that is there only while an earlier field has certain values. */
export function optional<Item extends AnyField>(
  field: Item,
  options: OptionalOptions,
): Field<
  TypesOf<Item>["input"],
  TypesOf<Item>["output"],
  TypesOf<Item>["presence"] extends "computed" ? "computed" : "optional"
> {
  checkOptions("optional()", options ?? {}, { ...FIELD_OPTIONS, "when!": ["string", "record"] }, USAGE.optional);
  const item = isField(field) ? field[PART] : undefined;
  assert(
    item && item.form !== "checksum" && item.form !== "optional",
    () => "optional() takes a field or a layout first, but no CRC and no other optional field.",
  );
  const { when, name = item.name, text, describe } = options;
  return { [PART]: { form: "optional", kind: "optional", name, text, describe, item, when, stated: options } };
}
