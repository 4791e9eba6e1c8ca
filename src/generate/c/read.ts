// The statements that decode one field.
import { amountText } from "../../define/descriptor/expression-text.ts";
import { isWholeLine } from "../../define/descriptor/number-line.ts";
import type {
  CountField,
  LengthField,
  ListField,
  OctetsField,
  OneOfField,
  RepeatField,
  ScalarField,
  SizedField,
  VarintField,
} from "../../define/descriptor/types.ts";
import type { Lines } from "../lines.ts";
import type { Body } from "./body.ts";
import { amountIn, arbitraryIn, conditionIn } from "./expressions.ts";
import { heldOf, isLegal } from "./numbers.ts";
import {
  alternativesAt,
  boundsText,
  countWithin,
  type Emitter,
  eachElement,
  emitter,
  type Place,
  recognised,
  varintForm,
} from "./place.ts";
import { arraySize } from "./shapes.ts";
import { addressOf, and, block, branches, memberOf, plus, stringLiteral } from "./syntax.ts";

/** `end` is the end of its room. */
export interface Room extends Place {
  readonly end: string;
  /** Of a number that was taken together with its neighbours. */
  readonly code?: string;
}

const need = (width: number, { end, path }: Room): string => `DW_NEED(in, ${end}, ${width}, ${stringLiteral(path)});`;

function taken(field: ScalarField, at: Room, { order }: Body): string {
  const [{ width, kind, byteOrder }, { type, offset, octets }, target] = [field, heldOf(field), at.value];
  if (octets)
    return `dw_take_wide(in, ${width}, ${order}, ${byteOrder !== undefined}, ${kind === "int"}, ${memberOf(target, "octets")});`;
  const sent = at.code ?? `dw_take(in, ${width}, ${order})`;
  const code = byteOrder ? `dw_swapped(${sent}, ${width})` : sent;
  if (kind === "flag") return `${target} = ${code} != 0;`;
  const steps = kind === "int" ? `dw_signed(${code}, ${width})` : code;
  if (offset === 0n) return `${target} = (${type})${steps};`;
  return `${target} = (${type})(${plus(kind === "int" ? steps : `(int64_t)${steps}`, offset)});`;
}

function faultText(field: ScalarField): string {
  if ("fill" in field) return `must be ${field.width > 1 ? `all ${field.fill}s` : field.fill}`;
  return "low" in field && field.fixed && isWholeLine(field) ? `must be ${field.low}` : "has a reserved value";
}

function readScalar(field: ScalarField, at: Room, body: Body): Lines {
  const legal = isLegal(at.value, field, arbitraryIn(field, body), heldOf(field).codes);
  return [!at.code && need(field.width, at), taken(field, at, body), body.check(legal, at.path, faultText(field))];
}

function readVarint(field: VarintField, at: Room, body: Body): Lines {
  return body.attempt(
    `dw_take_varint(in, ${at.end}, ${varintForm(field)}, ${body.order}, ${addressOf(at.value)})`,
    at.path,
  );
}

function readComputed({ number }: CountField | LengthField, at: Room, body: Body): Lines {
  if (number.kind !== "varint") return readScalar(number, at, body);
  const varint = body.variable(`${at.path} varint`);
  return [
    `dw_varint ${varint};`,
    readVarint(number, { ...at, value: varint }, body),
    `${at.value} = dw_clamped(${varint}.value);`,
    `${at.member?.stored} = ${varint}.octets;`,
  ];
}

function readOctets(field: Pick<OctetsField, "length" | "min" | "max">, at: Room, body: Body): Lines {
  const count = field.length ? amountIn(field.length, body).text : `dw_left(in, ${at.end}) / 8`;
  const bounds = field.length?.op === "constant" ? "true" : countWithin(memberOf(at.value, "length"), field);
  return [
    body.check(
      `dw_take_octets(in, ${at.end}, ${count}, ${body.order}, ${addressOf(at.value)})`,
      at.path,
      "is cut short",
    ),
    body.check(bounds, at.path, boundsText(field, "octets")),
  ];
}

/** Each item is checked now, and read again by the list's iterator. */
function readEntries(field: RepeatField | ListField, at: Room, body: Body): Lines {
  const size = arraySize(field);
  if (size) return eachElement(size, at, body, (element) => read(field.item, { ...element, end: at.end }, body));
  const [list, item] = [body.types.list(field), body.variable("item")];
  const [count, received, context] = [
    memberOf(at.value, "count"),
    memberOf(at.value, "received"),
    memberOf(at.value, "context"),
  ];
  const amount = field.kind === "repeat" ? amountIn(field.count, body) : undefined;
  const goesOn =
    field.kind === "list" ? `dw_left(in, ${at.end}) >= ${field.needs}` : `dw_clamped(${count}) < ${amount?.text}`;
  const call = `${list.name}_read_item(in, ${at.end}, ${list.captured.length > 0 ? `&${context}, ` : ""}&${item})`;
  return [
    field.kind === "repeat" &&
      amount?.mayBeNegative &&
      body.check(`${amount.text} >= 0`, at.path, "cannot have this number of entries"),
    body.types.declaration(list.item, item),
    `${memberOf(at.value, "items")} = NULL;`,
    `${received} = dw_room(in, ${at.end});`,
    body.passed(context, list.captured),
    block(`for (${count} = 0; ${amount?.text === "0" ? "false" : goesOn}; ${count}++)`, [
      `if (!${call}) return dw_within_item(in->error, ${stringLiteral(at.path)}, ${count});`,
    ]),
    field.kind === "list" && body.check(countWithin(count, field), at.path, boundsText(field, "entries")),
  ];
}

function readSized({ item, octets }: SizedField, at: Room, body: Body): Lines {
  const [size, end] = [body.variable(`${at.path} size`), body.variable(`${at.path} end`)];
  return [
    `const int64_t ${size} = ${amountIn(octets, body).text};`,
    body.check(and(`${size} >= 0`, `${size} <= dw_left(in, ${at.end}) / 8`), at.path, "is cut short"),
    `const int64_t ${end} = in->position + 8 * ${size};`,
    read(item, { ...at, end }, body),
    body.check(`in->position == ${end}`, at.path, `must fill its octets: ${amountText(octets)}`),
  ];
}

function readOneOf(field: OneOfField, at: Room, body: Body): Lines {
  const alternatives = alternativesAt(field, at, body);
  return recognised(field, "in", at.end, body, (key) => {
    const chosen = alternatives.find((one) => one.key === key);
    if (!chosen) return body.check("false", at.path, "has no alternative for these bits");
    return [
      `${memberOf(at.value, "kind")} = ${chosen.tag};`,
      read(chosen.field, { ...chosen.place, end: at.end }, body),
    ];
  });
}

const sometimes = (condition: string, item: Lines, at: Room): Lines =>
  branches([[condition, [`${at.member?.has} = true;`, item]]]);

const skipped = (width: number, at: Room): Lines => [need(width, at), `in->position += ${width};`];

export const read: Emitter<Room> = emitter<Room>(readScalar, {
  varint: readVarint,
  length: readComputed,
  count: readComputed,
  octets: readOctets,
  extension: (_, at, body) => readOctets({ min: 0 }, at, body),
  padding: ({ boundary, fill, keep }, at, body) =>
    body.attempt(
      `dw_take_padding(in, ${at.end}, begin, ${boundary}, ${fill}, ${keep ? addressOf(at.value) : "NULL"})`,
      at.path,
    ),
  crc: ({ width }, at) => skipped(width, at),
  checksum: (_, at) => skipped(16, at),
  layout(field, at, body) {
    const { name, context } = body.types.struct(field);
    const [setUp, given] = body.context(context?.name, context?.slots);
    return [setUp, body.attempt(`${name}_read(in, ${at.end}, ${given}${addressOf(at.value)})`, at.path)];
  },
  repeat: readEntries,
  list: readEntries,
  optional: ({ item, when }, at, body) => sometimes(conditionIn(when, body), read(item, at, body), at),
  trailing: ({ item }, at, body) => sometimes(`dw_left(in, ${at.end}) > 0`, read(item, at, body), at),
  sized: readSized,
  oneOf: readOneOf,
});
