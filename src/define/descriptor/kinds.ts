// Each reader of descriptors has one handler for each kind of field, so the compiler finds the one that a new kind lacks.
import type { Reference } from "./expression.ts";
import type { FieldDescriptor, LayoutDescriptor, Member, NestedField, ScalarField, Variant } from "./types.ts";

export type FieldKind = FieldDescriptor["kind"];

export type FieldOfKind<Kind, Field = FieldDescriptor> = Field extends { readonly kind: infer Kinds }
  ? Kind extends Kinds
    ? Field
    : never
  : never;

export type Handlers<More extends unknown[], Result, Field extends FieldDescriptor = FieldDescriptor> = {
  readonly [Kind in Field["kind"]]: (field: FieldOfKind<Kind>, ...more: More) => Result;
};

export function byKind<More extends unknown[], Result, Field extends FieldDescriptor = FieldDescriptor>(
  handlers: Handlers<More, Result, Field>,
): (field: Field, ...more: More) => Result {
  return (field, ...more) => handlers[field.kind as Field["kind"]](field as never, ...more);
}

const SCALAR_KINDS: readonly FieldKind[] = ["uint", "int", "flag", "choice", "reserved", "tail"];

export const isScalar = (field: FieldDescriptor): field is ScalarField => SCALAR_KINDS.includes(field.kind);

export const variantOf = ({ layout, variant }: NestedField): Variant => layout.variants[variant] as Variant;

/** The field itself, where it is only sometimes there. */
export function whenPresent(field: FieldDescriptor): FieldDescriptor {
  return field.kind === "optional" || field.kind === "trailing" ? field.item : field;
}

/** The fields directly inside this one, short of entering a nested layout. */
export function innerFields(field: FieldDescriptor): FieldDescriptor[] {
  if ("item" in field) return [field.item];
  if ("number" in field) return [field.number];
  return field.kind === "oneOf" ? field.alternatives.map((alternative) => alternative.field) : [];
}

/** A field and all inside it, short of entering a nested layout. */
export const fieldsIn = (field: FieldDescriptor): FieldDescriptor[] => [field, ...innerFields(field).flatMap(fieldsIn)];

const always = (): boolean => true;
const never = (): boolean => false;
const ofItem = ({ item }: { item: FieldDescriptor }): boolean => takesValue(item);

/** Whether its key can stand among the values. */
export const takesValue: (field: FieldDescriptor) => boolean = byKind<[], boolean>({
  uint: ({ fixed }) => !fixed,
  int: ({ fixed }) => !fixed,
  flag: always,
  choice: always,
  reserved: ({ keep }) => keep === true,
  tail: never,
  varint: always,
  octets: always,
  extension: always,
  length: ({ number }) => number.kind === "varint",
  count: ({ number }) => number.kind === "varint",
  padding: ({ keep }) => keep === true,
  crc: never,
  checksum: never,
  layout: always,
  repeat: always,
  list: always,
  optional: ofItem,
  trailing: ofItem,
  sized: always,
  oneOf: always,
});

/** The member that a reference names, among these and the layouts that they hold. */
export function memberAt([key, ...rest]: Reference, members: readonly Member[]): Member | undefined {
  const member = members.find((one) => one.key === key);
  if (!member || rest.length === 0) return member;
  const field = whenPresent(member.field);
  return field.kind === "layout" ? memberAt(rest, variantOf(field).members) : undefined;
}

export const indexOfKey = (members: readonly Member[], key: string): number =>
  members.findIndex((member) => member.key === key);

/** The fields of a layout that are layouts, each with the key of the member that holds it. */
export function nestedIn({ variants }: LayoutDescriptor): { key: string; field: NestedField }[] {
  return variants.flatMap(({ members }) =>
    members.flatMap(({ key, field }) =>
      fieldsIn(field).flatMap((inner) => (inner.kind === "layout" ? { key, field: inner } : [])),
    ),
  );
}

/** Whether its fields print only in its own table. A frame's table, which counts octets, has no place for subfields. */
export const hidesFields = ({ boxed }: NestedField, holder: LayoutDescriptor): boolean =>
  boxed === "alone" || (boxed !== undefined && holder.isFrame);
