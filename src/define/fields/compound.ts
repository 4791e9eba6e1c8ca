// Fields that hold another field.
import { assert, checkOptions } from "../definition.ts";
import { extentOf } from "../descriptor/extent.ts";
import { memberAt } from "../descriptor/kinds.ts";
import type { FieldDescriptor } from "../descriptor/types.ts";
import { USAGE } from "../guidance.ts";
import { toJson } from "../json.ts";
import { amountFrom, CONDITION, type Condition, QUANTITY, type Quantity, testOf } from "./expressions.ts";
import {
  type AnyField,
  type Bounds,
  type Builder,
  builderOf,
  checkBounds,
  FIELD_OPTIONS,
  type Field,
  type FieldOptions,
  fieldOf,
  isCount,
  type Surroundings,
  type TypesOf,
  wording,
} from "./field.ts";

type Items<Item> = Field<readonly TypesOf<Item>["input"][], TypesOf<Item>["output"][]>;

type Maybe<Item> = Field<
  TypesOf<Item>["input"],
  TypesOf<Item>["output"],
  TypesOf<Item>["presence"] extends "computed" ? "computed" : "optional"
>;

/** What all these fields have. */
function holding(item: FieldDescriptor, options: FieldOptions) {
  return { ...wording(options, item.name), item, stated: toJson(options) };
}

function itemOf(kind: string, field: unknown): Builder {
  const item = builderOf(field);
  assert(item?.isItem, () => `${kind}() takes a number, a flag, a choice, octets, a layout or a oneOf() first.`);
  return item;
}

function repeated(item: Builder, around: Surroundings): FieldDescriptor {
  const built = item.build(around);
  assert(extentOf(built).least > 0, () => `${around.owner} repeats something that can have no bits.`);
  return built;
}

export interface RepeatOptions extends FieldOptions {
  /** A number, the key of an earlier field that holds it, or a sum or product of such. */
  readonly count: Quantity;
}

/** A list of one field or layout, whose number of entries is known before it. */
export function repeat<Item extends AnyField>(field: Item, options: RepeatOptions): Items<Item> {
  checkOptions("repeat()", options ?? {}, { ...FIELD_OPTIONS, "count!": QUANTITY }, USAGE.repeat);
  const item = itemOf("repeat", field);
  const { count } = options;
  assert(typeof count !== "number" || isCount(count), () => `repeat(): count must be a whole number, not ${count}.`);
  return fieldOf({
    kind: "repeat",
    isItem: false,
    counter: typeof count === "string" ? count : undefined,
    build: (around) => ({
      kind: "repeat",
      count: amountFrom(count, around),
      ...holding(repeated(item, around), options),
    }),
  });
}

export type ListOptions = FieldOptions & Bounds;

/** Entries up to the end of the region. Fields of fixed width may follow it there. */
export function list<Item extends AnyField>(field: Item, options: ListOptions = {}): Items<Item> {
  checkOptions("list()", options, { ...FIELD_OPTIONS, min: "number", max: "number" });
  checkBounds("list", options);
  const item = itemOf("list", field);
  const { min = 0, max } = options;
  return fieldOf({
    kind: "list",
    isItem: false,
    build(around) {
      const entry = repeated(item, around);
      return { kind: "list", min, max, needs: Math.min(extentOf(entry).least, 8), ...holding(entry, options) };
    },
  });
}

const ALWAYS_THERE: readonly Builder["kind"][] = ["crc", "checksum", "length", "optional", "trailing", "alternative"];

function sometimes(kind: string, field: unknown): Builder {
  const item = builderOf(field);
  assert(
    item && !ALWAYS_THERE.includes(item.kind),
    () => `${kind}() takes a field or a layout first, but no CRC, checksum or length, and no other optional field.`,
  );
  return item;
}

export interface OptionalOptions extends FieldOptions {
  readonly when: Condition;
}

/** A field or layout that is there only while earlier fields have certain values. */
export function optional<Item extends AnyField>(field: Item, options: OptionalOptions): Maybe<Item> {
  checkOptions("optional()", options ?? {}, { ...FIELD_OPTIONS, "when!": CONDITION }, USAGE.optional);
  const item = sometimes("optional", field);
  return fieldOf({
    kind: "optional",
    isItem: false,
    counter: item.counter,
    build: (around) => ({
      kind: "optional",
      when: testOf(options.when, around),
      ...holding(item.build(around), options),
    }),
  });
}

/** A field that is there if its region has room left. If it is absent, so are the trailing fields after it. */
export function trailing<Item extends AnyField>(field: Item, options: FieldOptions = {}): Maybe<Item> {
  checkOptions("trailing()", options, FIELD_OPTIONS);
  const item = sometimes("trailing", field);
  const { counter } = item;
  assert(
    item.isItem || ["repeat", "list", "count"].includes(item.kind),
    () => "trailing() takes a field that has a value, or nothing would tell the encoder to send it.",
  );
  return fieldOf({
    kind: "trailing",
    isItem: false,
    counter,
    build(around) {
      const held = holding(item.build(around), options);
      const count = counter === undefined ? undefined : memberAt([counter], around.earlier);
      // A count of 0 may be the last field that has room, and its empty list is there all the same.
      return count?.field.kind === "trailing"
        ? { kind: "optional", when: { op: "present", field: [count.key] }, ...held }
        : { kind: "trailing", ...held };
    },
  });
}

export interface SizedOptions extends FieldOptions {
  readonly octets: Quantity;
}

/** A field in a region of its own, whose size earlier fields give. */
export function sized<Item extends AnyField>(
  field: Item,
  options: SizedOptions,
): Field<TypesOf<Item>["input"], TypesOf<Item>["output"]> {
  checkOptions("sized()", options ?? {}, { ...FIELD_OPTIONS, "octets!": QUANTITY });
  const item = builderOf(field)?.kind === "list" ? sometimes("sized", field) : itemOf("sized", field);
  return fieldOf({
    kind: "sized",
    isItem: true,
    build: (around) => ({
      kind: "sized",
      octets: amountFrom(options.octets, around),
      ...holding(item.build(around), options),
    }),
  });
}
