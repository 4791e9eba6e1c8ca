// The tables by which `main.py` turns JSON into dataclasses and back.
import { byKind, takesValue } from "../../define/descriptor/kinds.ts";
import { MAX_NUMBER_BITS } from "../../define/descriptor/number-line.ts";
import { fillCode } from "../../define/descriptor/scalars.ts";
import type { FieldDescriptor, NumberField } from "../../define/descriptor/types.ts";
import { indented, type Lines } from "../lines.ts";
import { type Module, nameIn, type Shape } from "./module.ts";
import { bracketed, literal } from "./syntax.ts";
import { attributeName, isScaled } from "./types.ts";

const wide = (width: number): string => (width > MAX_NUMBER_BITS ? "wide=True" : "");
const number = (field: NumberField, module: Module): string =>
  isScaled(field) ? `j.Scaled(d.${module.nameOf(field)})` : `j.Whole(${wide(field.width)})`;
const ofItem = ({ item }: { item: FieldDescriptor }, module: Module): string => formOf(item, module);
const entries = (field: { item: FieldDescriptor }, module: Module): string => `j.Entries(${ofItem(field, module)})`;
const recordOf = ({ name }: Shape): string => `RECORDS[d.${name}]`;

function valueless({ kind }: FieldDescriptor): never {
  throw new Error(`A ${kind} field has no value.`);
}

const formOf: (field: FieldDescriptor, module: Module) => string = byKind<[Module], string>({
  uint: number,
  int: number,
  flag: () => "j.Flag()",
  choice(field, module) {
    const names = field.choices.map(({ value, code }) => `${literal(value)}: ${code}`);
    return `j.Choice(d.${module.nameOf(field)}, {${names.join(", ")}}${field.keep ? ", keep=True" : ""})`;
  },
  reserved: (field) => `j.Whole(${[`omitted=${fillCode(field)}`, wide(field.width)].filter(Boolean).join(", ")})`,
  tail: valueless,
  varint: () => "j.Variable()",
  octets: ({ form }) => `j.Octets("${form}")`,
  extension: () => 'j.Octets("extension")',
  length: () => "j.StatedOctets()",
  count: () => "j.StatedOctets()",
  padding: () => "j.Padding()",
  crc: valueless,
  checksum: valueless,
  layout: (field, module) => recordOf(module.shapeOf(field)),
  repeat: entries,
  list: entries,
  optional: ofItem,
  trailing: ofItem,
  sized: ofItem,
  oneOf: ({ alternatives }, module) =>
    `j.OneOf({${alternatives.map(({ key, field }) => `${literal(key)}: ${formOf(field, module)}`).join(", ")}})`,
});

export function recordForm(shape: Shape, module: Module): Lines {
  const members = shape.variant.members
    .filter(({ field }) => takesValue(field))
    .map(
      ({ key, field }) => `(${literal(key)}, "${attributeName(nameIn(shape, key), field)}", ${formOf(field, module)})`,
    );
  return bracketed(`${recordOf(shape)} = j.Record(`, [`d.${shape.name}`, ...members], ")");
}

export interface ExportedLayout {
  readonly variants: readonly Shape[];
  readonly context: Shape | undefined;
}

export function layoutTable(layouts: readonly ExportedLayout[]): Lines {
  const rows = layouts.map(({ variants, context }) => {
    const { id, order } = (variants[0] as Shape).layout.descriptor;
    const settings = variants.map((shape) => {
      const setting = Object.entries(shape.variant.setting).map(([key, value]) => `${literal(key)}: ${literal(value)}`);
      return `({${setting.join(", ")}}, ${recordOf(shape)})`;
    });
    const options = [
      ...(order === "msb-first" ? ["msb_first=True"] : []),
      ...(context ? [`context=${recordOf(context)}`] : []),
    ];
    return bracketed(`${literal(id)}: Layout(`, [...settings, ...options], "),");
  });
  return ["LAYOUTS: dict[str, Layout] = {", indented(rows), "}"];
}
