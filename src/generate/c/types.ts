// Names a C type for each layout, list and `oneOf`. Fields of one shape share a type, whichever layout holds them.
import { byKind, fieldsIn, innerFields, isScalar, takesValue, whenPresent } from "../../define/descriptor/kinds.ts";
import type {
  ChoiceField,
  FieldDescriptor,
  LayoutDescriptor,
  Member,
  NestedField,
  OneOfField,
  PlacedMember,
} from "../../define/descriptor/types.ts";
import { memoize } from "../../support/memoize.ts";
import { Namespace, snakeCase, upperSnakeCase } from "../identifiers.ts";
import { keysRead } from "../keys-read.ts";
import type { GeneratedLayout, Specification } from "../model.ts";
import type { Constants, Declared, List, Slot, Struct, Union } from "./model.ts";
import { heldOf } from "./numbers.ts";
import { arraySize, isSometimes, needsFlag, shapeOf } from "./shapes.ts";
import { KEYWORDS } from "./syntax.ts";

const ACTIONS = ["_read", "_write", "_parse", "_print"];
const STRUCT_NAMES = [...ACTIONS, "_init", "_decode", "_encode", "_broken_rule", "_decode_json", "_encode_json"];
const LIST_NAMES = [...ACTIONS.map((action) => `${action}_item`), "_next", "_context"];

/** No member or variable may hide one of our types or functions. */
export const memberName = (key: string): string =>
  snakeCase(key)
    .replace(/^(?=(dw|json)_|\d|$)/, "field_")
    .replace(/_$/, "");

interface Holder {
  readonly layout: LayoutDescriptor;
  /** The context first. */
  readonly slots: readonly Slot[];
}

export class Types {
  /** Each after those that it needs. */
  readonly declared: Declared[] = [];
  readonly names: Namespace;
  readonly #numbers: ReadonlyMap<LayoutDescriptor, number>;
  readonly #structs = new Map<LayoutDescriptor, Struct[]>();
  readonly #byField = new Map<FieldDescriptor, Declared>();
  readonly #byShape = new Map<string, Declared>();
  /** The layouts that have a list or a `oneOf` of each shape. */
  readonly #users = new Map<string, Set<LayoutDescriptor>>();
  /** The keys of each context that some holder may be without. */
  readonly #sometimes = new Map<LayoutDescriptor, Set<string>>();

  constructor({ layouts }: Specification, reserved: Iterable<string>) {
    this.names = new Namespace(reserved);
    this.#numbers = new Map(layouts.map(({ descriptor }, index) => [descriptor, index]));
    for (const { descriptor } of layouts.toReversed()) this.#survey(descriptor);
    // Layouts choose first, so that one is never renamed for the sake of a field.
    const exportedFirst = layouts.toSorted((a, b) => Number(b.isExported) - Number(a.isExported));
    const named = new Map(exportedFirst.map((layout) => [layout, this.#structNames(layout.descriptor)]));
    for (const layout of layouts) this.#addLayout(layout, named.get(layout) as string[]);
  }

  structsOf = (layout: LayoutDescriptor): readonly Struct[] => this.#structs.get(layout) as Struct[];
  struct = ({ layout, variant }: NestedField): Struct => this.structsOf(layout)[variant] as Struct;
  list = (field: FieldDescriptor): List => this.#byField.get(field) as List;
  union = (field: OneOfField): Union => this.#byField.get(field) as Union;
  constants = (field: ChoiceField): Constants => this.#byField.get(field) as Constants;

  /** For an array, that of its items. */
  readonly typeOf: (field: FieldDescriptor) => string = byKind<[], string>({
    uint: (field) => heldOf(field).type,
    int: (field) => heldOf(field).type,
    flag: (field) => heldOf(field).type,
    choice: (field) => heldOf(field).type,
    reserved: (field) => heldOf(field).type,
    tail: (field) => heldOf(field).type,
    length: (field) => heldOf(field).type,
    count: (field) => heldOf(field).type,
    varint: () => "dw_varint",
    octets: () => "dw_octets",
    extension: () => "dw_octets",
    padding: () => "dw_padding",
    crc: () => "void",
    checksum: () => "void",
    layout: (field) => this.struct(field).name,
    repeat: (field) => (arraySize(field) ? this.typeOf(field.item) : this.list(field).name),
    list: (field) => this.list(field).name,
    optional: ({ item }) => this.typeOf(item),
    trailing: ({ item }) => this.typeOf(item),
    sized: ({ item }) => this.typeOf(item),
    oneOf: (field) => this.union(field).name,
  });

  declaration(field: FieldDescriptor, id: string): string {
    const size = arraySize(whenPresent(field));
    return `${this.typeOf(field)} ${id}${size ? `[${size}]` : ""};`;
  }

  #survey(layout: LayoutDescriptor): void {
    for (const members of layout.variants.map((variant) => [...layout.context, ...variant.members])) {
      const own = members.filter(({ field }) => isSometimes(field)).map(({ key }) => key);
      const absent = [...own, ...(this.#sometimes.get(layout) ?? [])];
      for (const field of members.flatMap((member) => fieldsIn(member.field))) {
        if (field.kind === "list" || field.kind === "repeat" || field.kind === "oneOf")
          memoize(this.#users, this.#shape(field), () => new Set()).add(layout);
        if (field.kind !== "layout") continue;
        const keys = memoize(this.#sometimes, field.layout, () => new Set());
        for (const { key } of field.layout.context) if (absent.includes(key)) keys.add(key);
      }
    }
  }

  #shape = (field: FieldDescriptor): string => shapeOf("item" in field ? [field.item] : field, this.#numbers);

  #structNames({ id, variants }: LayoutDescriptor): string[] {
    return variants.map(({ setting }) => {
      const words = ["dw", id, ...(variants.length > 1 ? Object.values(setting).map(String) : [])];
      return this.names.claim(words.map((word) => snakeCase(word) || "layout").join("_"), { suffixes: STRUCT_NAMES });
    });
  }

  #addLayout(layout: GeneratedLayout, names: readonly string[]): void {
    const { descriptor } = layout;
    const context = descriptor.context.length > 0 ? this.#context(layout) : undefined;
    const structs = descriptor.variants.map(({ members }, variant): Struct => {
      const slots = this.#slots(descriptor, members, context?.slots ?? [], new Set());
      const name = names[variant] as string;
      return this.#declare({ kind: "struct", name, layout, order: descriptor.order, variant, slots, context });
    });
    this.#structs.set(descriptor, structs);
  }

  #context(layout: GeneratedLayout): Struct {
    const { descriptor } = layout;
    const members = descriptor.context.map((member) => ({ ...member, leaves: 0 }));
    const slots = this.#slots(descriptor, members, [], this.#sometimes.get(descriptor) ?? new Set());
    const name = this.names.claim(`dw_${snakeCase(`${descriptor.id} context`)}`, { suffixes: STRUCT_NAMES });
    return this.#declare({ kind: "struct", name, layout, order: descriptor.order, slots });
  }

  #slots(
    layout: LayoutDescriptor,
    members: readonly PlacedMember[],
    context: readonly Slot[],
    flagged: ReadonlySet<string>,
  ): Slot[] {
    const ids = new Namespace(KEYWORDS);
    const slots = members
      .map((member) => ({ ...member, id: ids.claim(memberName(member.key)), isStored: takesValue(member.field) }))
      .map((slot): Slot => {
        const hasFlag = needsFlag(slot.field) || (flagged.has(slot.key) && !isSometimes(slot.field));
        return hasFlag ? { ...slot, flag: ids.claim(`has_${slot.id.replace(/_$/, "")}`) } : slot;
      });
    for (const { key, field } of slots) this.#add(field, key, { layout, slots: [...context, ...slots] });
    return slots;
  }

  #declare<One extends Declared>(one: One): One {
    this.declared.push(one);
    return one;
  }

  #add(field: FieldDescriptor, key: string, holder: Holder): void {
    const inner: readonly Pick<Member, "key" | "field">[] =
      field.kind === "oneOf" ? field.alternatives : innerFields(field).map((one) => ({ key, field: one }));
    for (const one of inner) this.#add(one.field, one.key, holder);
    const intern = (shape: unknown, make: () => Declared): Declared =>
      memoize(this.#byShape, shapeOf(shape, this.#numbers), () => this.#declare(make()));
    const octets = isScalar(field) && heldOf(field).octets;
    if (octets) intern(octets, () => ({ kind: "wide", name: `dw_wide${8 * octets}`, octets }));
    if (this.#byField.has(field)) return;

    const own = snakeCase(`dw ${holder.layout.id} ${key}`);
    const stem = (): string => (this.#users.get(this.#shape(field))?.size === 1 ? own : snakeCase(`dw ${key}`));
    if (field.kind === "choice") {
      this.#byField.set(
        field,
        intern([own, field.choices], () => this.#newConstants(field, own)),
      );
    } else if (field.kind === "oneOf") {
      const types = field.alternatives.map((one) => [one.key, this.declaration(one.field, "")]);
      this.#byField.set(
        field,
        intern(types, () => this.#newUnion(field, stem())),
      );
    } else if (field.kind === "list" || (field.kind === "repeat" && !arraySize(field))) {
      const list = this.#listOf(field.item, holder);
      // A layout has its own bit order.
      const shape = { ...list, order: field.item.kind === "layout" || list.order };
      const name = (): string => this.names.claim(`${stem()}_list`, { suffixes: LIST_NAMES });
      this.#byField.set(
        field,
        intern(shape, () => ({ ...list, name: name() })),
      );
    }
  }

  #newConstants(field: ChoiceField, stem: string): Constants {
    const names = field.choices.map(({ value }) =>
      this.names.claim(`${stem.toUpperCase()}_${upperSnakeCase(String(value)) || "CODE"}`),
    );
    return { kind: "constants", name: this.names.claim(`${stem}_choices`), field, names };
  }

  #newUnion(field: OneOfField, stem: string): Union {
    const [name, ids] = [this.names.claim(stem, { suffixes: ["_kind"] }), new Namespace(KEYWORDS)];
    const members = field.alternatives.map(({ key }) => ({
      id: ids.claim(memberName(key)),
      tag: this.names.claim(upperSnakeCase(`${name} is ${key}`)),
    }));
    return { kind: "union", name, field, members };
  }

  #listOf(item: FieldDescriptor, { layout, slots }: Holder): Omit<List, "name"> {
    const [keys, ids] = [keysRead(item), new Namespace(KEYWORDS)];
    const captured = slots
      .filter(({ key }) => keys.has(key))
      .map(({ key, field, flag }) => ({
        key,
        field: whenPresent(field),
        id: ids.claim(memberName(key)),
        flag: flag || isSometimes(field) ? ids.claim(`has_${memberName(key)}`) : undefined,
      }));
    return { kind: "list", order: layout.order, item, captured };
  }
}
