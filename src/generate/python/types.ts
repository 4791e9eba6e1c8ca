// The Python type and the default of each field, and the enums, aliases and constants that they name.
import { hexOf } from "../../bits/octets.ts";
import { byKind, fieldsIn, isScalar, takesValue, variantOf, whenPresent } from "../../define/descriptor/kinds.ts";
import { isWholeLine } from "../../define/descriptor/number-line.ts";
import { OCTET_FORMS, octetsIn } from "../../define/descriptor/octet-forms.ts";
import { fillCode, fromCode, toCode } from "../../define/descriptor/scalars.ts";
import type { ChoiceField, FieldDescriptor, Member, OctetsField, ScalarField } from "../../define/descriptor/types.ts";
import { fieldCitation } from "../citations.ts";
import { Namespace, pascalCase, upperSnakeCase } from "../identifiers.ts";
import { type Lines, oneLine, paragraphs } from "../lines.ts";
import type { Module, Shape } from "./module.ts";
import { block, bracketed, comment, docstring, hexLiteral, literal } from "./syntax.ts";

export const OCTET_TYPES: Readonly<Record<OctetsField["form"], string>> = {
  hex: "bytes",
  mac: "bytes",
  text: "str | bytes",
  ipv4: "IPv4Address",
  ipv6: "IPv6Address",
};

export const isScaled = (field: FieldDescriptor): boolean => "low" in field && !isWholeLine(field);

export const orNone = (type: string): string => (type.endsWith(" | None") ? type : `${type} | None`);

const int = (): string => "int";
const number = (field: FieldDescriptor): string => (isScaled(field) ? "float" : "int");
const list = ({ item }: { item: FieldDescriptor }, module: Module): string => `list[${typeOf(item, module)}]`;
const maybe = ({ item }: { item: FieldDescriptor }, module: Module): string => orNone(typeOf(item, module));

/** Of what a decoder reads. That of a length or a count is its amount. */
export const typeOf: (field: FieldDescriptor, module: Module) => string = byKind<[Module], string>({
  uint: number,
  int: number,
  flag: () => "bool",
  choice: (field, module) => module.nameOf(field) + (field.keep ? " | int" : ""),
  reserved: int,
  tail: int,
  varint: int,
  octets: ({ form }) => OCTET_TYPES[form],
  extension: () => "bytes",
  length: int,
  count: int,
  padding: () => "str | None",
  crc: int,
  checksum: int,
  layout: (field, module) => module.shapeOf(field).name,
  repeat: list,
  list,
  optional: maybe,
  trailing: maybe,
  sized: ({ item }, module) => typeOf(item, module),
  oneOf: (field, module) => module.nameOf(field),
});

export const isComputed = (field: FieldDescriptor): boolean => "number" in whenPresent(field);

/** A varint that the encoder computes has only its number of octets among the values. */
export const attributeName = (name: string, field: FieldDescriptor): string =>
  isComputed(field) ? `${name}_octets` : name;

/** By code. */
export function enumMembers({ choices }: ChoiceField): Map<number, string> {
  const names = new Namespace();
  return new Map(choices.map(({ value, code }) => [code, names.claim(upperSnakeCase(String(value)), { stem: "N" })]));
}

export function scalarLiteral(field: ScalarField, code: bigint, module: Module): string {
  if (field.kind === "flag") return code === 1n ? "True" : "False";
  if (field.kind !== "choice") return String(fromCode(field, code, true).value);
  const member = enumMembers(field).get(Number(code));
  return member ? `${module.nameOf(field)}.${member}` : String(code);
}

function octetsDefault({ form, default: given }: OctetsField): string | undefined {
  const octets = octetsIn(form, given);
  if (typeof octets === "string") return undefined;
  const shown = OCTET_FORMS[form].show(octets, 0, octets.length);
  if (form === "ipv4" || form === "ipv6") return `${OCTET_TYPES[form]}("${shown}")`;
  if (form === "text" && typeof shown === "string") return literal(shown);
  return octets.length === 0 ? 'b""' : `bytes.fromhex("${hexOf(octets)}")`;
}

/** What the encoder takes if it is given nothing. */
export function defaultOf(field: FieldDescriptor, module: Module): string | undefined {
  if (field.kind === "reserved") return String(fillCode(field));
  if (isScalar(field)) {
    const coded = field.default === undefined ? undefined : toCode(field, field.default, true);
    return coded && "code" in coded ? scalarLiteral(field, coded.code, module) : undefined;
  }
  if (field.kind === "octets") return octetsDefault(field);
  if (field.kind === "extension") return 'b""';
  if (field.kind === "sized") return defaultOf(field.item, module);
  if (field.kind !== "layout")
    return ["optional", "trailing", "padding", "length", "count"].includes(field.kind) ? "None" : undefined;
  const needsNothing = variantOf(field).members.every(
    (member) => !takesValue(member.field) || defaultOf(member.field, module),
  );
  return needsNothing ? `${module.shapeOf(field).name}()` : undefined;
}

/** `Rate. 9.4.2, Table 9-3 (#145)` */
export function citedName({ key, name }: Member, { layout }: Shape, { specification }: Module): string {
  return [specification.plain(name), fieldCitation(layout.citation, key)].filter(Boolean).join(". ");
}

function enumSource(name: string, field: ChoiceField, about: string, { specification }: Module): Lines {
  const members = [...enumMembers(field)].map(([code, member]) => {
    const label = oneLine(specification.plain(field.choices.find((choice) => choice.code === code)?.label ?? ""));
    return `${member} = ${code}${label && upperSnakeCase(label) !== member ? `  # ${label}` : ""}`;
  });
  return block(`class ${name}(IntEnum)`, paragraphs([docstring([about]), members]));
}

function declarationOf(field: FieldDescriptor, member: Member, shape: Shape, module: Module): string | undefined {
  const [type, about] = [shape.name.replace(/^_/, "") + pascalCase(member.key), citedName(member, shape, module)];
  const constant = (value: string): string =>
    module.declare(value, `_${upperSnakeCase(type)}`, (name) => `${name} = ${value}`);
  if (field.kind === "choice")
    return module.declare([member.key, field.choices], type, (name) => enumSource(name, field, about, module));
  if (field.kind === "oneOf") {
    const cases = field.alternatives.map((one) => `tuple[Literal[${literal(one.key)}], ${typeOf(one.field, module)}]`);
    return module.declare(cases, type, (name) => [comment(about, "#:"), bracketed(`${name} = Union[`, cases, "]")]);
  }
  if (field.kind === "crc") {
    const { width, poly, init, xorOut, reflected } = field.model;
    const words = `poly=${hexLiteral(poly)}, init=${hexLiteral(init)}, xor_out=${hexLiteral(xorOut)}`;
    return constant(`rt.Crc(${width}, sent=${field.width}, ${words}, reflected=${reflected ? "True" : "False"})`);
  }
  if (!("low" in field) || !isScaled(field)) return undefined;
  return constant(`rt.Scale(${field.scale ?? 1}, offset=${field.offset}${field.round ? ", rounds=True" : ""})`);
}

export function declareTypes(shape: Shape, module: Module): void {
  for (const member of [...shape.context, ...shape.variant.members]) {
    // An alias names the types inside it, so those come first.
    for (const field of fieldsIn(member.field).reverse()) {
      const name = module.fieldNames.get(field) ?? declarationOf(field, member, shape, module);
      if (name) module.fieldNames.set(field, name);
    }
  }
}
