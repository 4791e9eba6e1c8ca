// The statements that print one field's value as JSON.
import { isWholeLine, MAX_NUMBER_BITS } from "../../define/descriptor/number-line.ts";
import { fillCode } from "../../define/descriptor/scalars.ts";
import type { FieldDescriptor, ListField, RepeatField, ScalarField } from "../../define/descriptor/types.ts";
import type { Lines } from "../lines.ts";
import type { Body } from "./body.ts";
import { among, heldOf } from "./numbers.ts";
import { formName } from "./parse.ts";
import { alternativesAt, type Emitter, eachElement, eachItem, emitter, type Place, switchOn } from "./place.ts";
import { arraySize } from "./shapes.ts";
import { addressOf, memberOf, not, realLiteral, stringLiteral, wholeLiteral } from "./syntax.ts";

export const printKey = (key: string): string => `json_print_key(${stringLiteral(key)});`;

export const printObject = (members: Lines): Lines => ['json_print("{");', members, "json_print_close('}');"];

/** Whether a field that is there has a key among the values. */
export function isUnusual(field: FieldDescriptor, value: string): string {
  if (field.kind === "reserved") return not(among(value, heldOf(field), [fillCode(field)]));
  if (field.kind === "extension") return `${memberOf(value, "length")} > 0`;
  if (field.kind === "padding") return memberOf(value, "data");
  return "number" in field ? `${value} > 0` : "true";
}

function printScalar(field: ScalarField, { value }: Place, { types }: Body): Lines {
  const { octets } = heldOf(field);
  if (field.kind === "flag") return `json_print(${value} ? "true" : "false");`;
  if (field.kind === "choice")
    return `json_print_chosen(${octets ? `json_narrowed(${memberOf(value, "octets")})` : value}, ${types.constants(field).name});`;
  if ("low" in field && !isWholeLine(field)) {
    const { scale = 1, offset } = field;
    const isExact = Number.isInteger(Math.log2(scale)) && Number.isInteger(offset);
    return `json_print_scaled((int64_t)${value}, ${realLiteral(scale)}, ${realLiteral(offset)}, ${isExact});`;
  }
  if (field.width <= MAX_NUMBER_BITS) return `json_print_number((double)${value});`;
  const line = `${field.kind === "int"}, ${wholeLiteral("low" in field ? field.offset : 0)}`;
  return octets
    ? `json_print_wide(${memberOf(value, "octets")}, ${octets}, ${line});`
    : `json_print_long((uint64_t)${value}, ${line});`;
}

function printEntries(field: RepeatField | ListField, at: Place, body: Body): Lines {
  const [size, list] = [arraySize(field), body.types.list(field)];
  return [
    'json_print("[");',
    size
      ? eachElement(size, at, body, (element) => print(field.item, element, body))
      : eachItem(list, at, body, (item) => `${list.name}_print_item(${item});`),
    "json_print_close(']');",
  ];
}

const printItem = ({ item }: { item: FieldDescriptor }, at: Place, body: Body): Lines => print(item, at, body);

export const print: Emitter<Place> = emitter<Place>(printScalar, {
  varint: (_, { value }) => `json_print_varint(${value});`,
  length: (_, { value }) => `json_print_varint_size(${value});`,
  count: (_, { value }) => `json_print_varint_size(${value});`,
  octets: ({ form }, { value }) => `json_print_octets(${addressOf(value)}, ${formName(form)});`,
  extension: (_, { value }) => `json_print_octets(${addressOf(value)}, JSON_HEX);`,
  padding: (_, { value }) => `json_print_bits(${value});`,
  crc: () => [],
  checksum: () => [],
  layout: (field, { value }, { types }) => printObject(`${types.struct(field).name}_print(${addressOf(value)});`),
  repeat: printEntries,
  list: printEntries,
  optional: printItem,
  trailing: printItem,
  sized: printItem,
  oneOf(field, at, body) {
    const cases = alternativesAt(field, at, body).map(
      ({ key, tag, place, field: inner }) => [tag, [printKey(key), print(inner, place, body)]] as const,
    );
    return printObject(switchOn(memberOf(at.value, "kind"), cases, undefined));
  },
});
