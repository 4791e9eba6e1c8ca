// The statements that encode one field.

import type { Amount } from "../../define/descriptor/expression.ts";
import { amountText, testText } from "../../define/descriptor/expression-text.ts";
import { extentOf } from "../../define/descriptor/extent.ts";
import { fillCode } from "../../define/descriptor/scalars.ts";
import type {
  CountField,
  FieldDescriptor,
  ListField,
  OctetsField,
  OneOfField,
  OptionalField,
  RepeatField,
  ScalarField,
  TrailingField,
} from "../../define/descriptor/types.ts";
import type { Lines } from "../lines.ts";
import { type Body, bindingIn } from "./body.ts";
import { amountIn, arbitraryIn, conditionIn } from "./expressions.ts";
import type { Slot } from "./model.ts";
import { assigned, heldOf, isLegal } from "./numbers.ts";
import {
  alternativesAt,
  boundsText,
  countWithin,
  type Emitter,
  eachElement,
  eachItem,
  emitter,
  type Place,
  recognised,
  switchOn,
  varintForm,
} from "./place.ts";
import { arraySize, needsFlag } from "./shapes.ts";
import { addressOf, branches, memberOf, not, plus, stringLiteral } from "./syntax.ts";

/** `slots` are those of its layout, among which a count finds its list. */
export interface Sending extends Place {
  readonly slots?: readonly Slot[];
}

/** Of a number of up to 64 bits. Bits above its width do no harm. */
export function codeOf(field: ScalarField, value: string): string {
  const { type, offset } = heldOf(field);
  const steps = offset === 0n ? value : `(${plus(`(int64_t)${value}`, -offset)})`;
  const code = offset === 0n && !type.startsWith("int") ? steps : `(uint64_t)${steps}`;
  return field.byteOrder ? `dw_swapped(${code}, ${field.width})` : code;
}

/** Gives a field that has no value of its own the one that is sent. */
export function settled(field: ScalarField, value: string): Lines {
  const held = heldOf(field);
  if ("fill" in field) return !field.keep && assigned(value, held, fillCode(field));
  return "low" in field && field.fixed && assigned(value, held, BigInt(field.low) + held.offset);
}

function put(field: ScalarField, { value, path }: Place, body: Body): string {
  const { width, byteOrder } = field;
  const call = heldOf(field).octets
    ? `dw_put_wide(out, ${width}, ${body.order}, ${byteOrder !== undefined}, ${memberOf(value, "octets")})`
    : `dw_put(out, ${codeOf(field, value)}, ${width}, ${body.order})`;
  return body.attempt(call, path);
}

function writeScalar(field: ScalarField, at: Place, body: Body): Lines {
  const legal = isLegal(at.value, field, arbitraryIn(field, body), heldOf(field).range);
  const fault = field.kind === "choice" ? "is none of its choices" : "is out of range";
  return [settled(field, at.value) || body.check(legal, at.path, fault), put(field, at, body)];
}

function listOf({ of }: CountField, { slots }: Sending) {
  return bindingIn("*value", slots?.find(({ key }) => key === of) as Slot);
}

function writeCount(field: CountField, at: Sending, body: Body): Lines {
  const { number } = field;
  const counting = `${at.value} = dw_clamped(${memberOf(listOf(field, at).value, "count")});`;
  if (number.kind === "varint")
    return [
      counting,
      body.attempt(
        `dw_put_varint(out, ${varintForm(number)}, ${body.order}, (uint64_t)${at.value}, ${at.member?.stored})`,
        at.path,
      ),
    ];
  const fits = isLegal(at.value, number, "false", [0n, 2n ** 62n]);
  return [counting, body.check(fits, at.path, `cannot count the entries of ${field.of}`), put(number, at, body)];
}

function hasAmount(count: string, amount: Amount, things: string, { path }: Place, body: Body): Lines {
  const wanted =
    amount.op === "constant" ? `${amount.value} ${things}` : `as many ${things} as ${amountText(amount)} says`;
  return body.check(`${count} == ${amountIn(amount, body).text}`, path, `must have ${wanted}`);
}

function writeOctets(field: Pick<OctetsField, "length" | "min" | "max">, at: Place, body: Body): Lines {
  const length = memberOf(at.value, "length");
  return [
    field.length && hasAmount(`dw_clamped(${length})`, field.length, "octets", at, body),
    field.length?.op !== "constant" && body.check(countWithin(length, field), at.path, boundsText(field, "octets")),
    body.attempt(`dw_put_octets(out, ${addressOf(at.value)}, ${body.order})`, at.path),
  ];
}

function writeEntries(field: RepeatField | ListField, at: Place, body: Body): Lines {
  const size = arraySize(field);
  if (size) return eachElement(size, at, body, (element) => write(field.item, element, body));
  const [list, count] = [body.types.list(field), memberOf(at.value, "count")];
  const [setUp, given] = body.context(`${list.name}_context`, list.captured);
  return [
    field.kind === "repeat"
      ? hasAmount(`dw_clamped(${count})`, field.count, "entries", at, body)
      : body.check(countWithin(count, field), at.path, boundsText(field, "entries")),
    body.check(
      `${count} == 0 || ${memberOf(at.value, "items")} || ${memberOf(at.value, "received.data")}`,
      at.path,
      "has a count, but no items",
    ),
    setUp,
    eachItem(
      list,
      at,
      body,
      (item, index) =>
        `if (!${list.name}_write_item(out, ${given}${item})) return dw_within_item(out->error, ${stringLiteral(at.path)}, ${index});`,
    ),
  ];
}

function writeOptional(field: OptionalField, at: Sending, body: Body): Lines {
  const [{ item, when }, has] = [field, at.member?.has as string];
  const condition = conditionIn(when, body);
  if (!needsFlag(field)) return branches([[condition, [`${has} = true;`, write(item, at, body)]]]);
  return branches([
    [condition, [body.check(has, at.path, "is missing"), write(item, at, body)]],
    ["true", body.check(not(has), at.path, `is sent only if ${testText(when)}`)],
  ]);
}

function writeTrailing({ item }: TrailingField, at: Sending, body: Body): Lines {
  const has = at.member?.has as string;
  return [item.kind === "count" && `${has} = ${listOf(item, at).has};`, branches([[has, write(item, at, body)]])];
}

function writeOneOf(field: OneOfField, at: Place, body: Body): Lines {
  const [alternatives, kind] = [alternativesAt(field, at, body), memberOf(at.value, "kind")];
  const [start, sent] = [body.variable(`${at.path} from`), body.variable("sent")];
  const cases = alternatives.map(({ tag, when, place, field: inner }) => {
    const isAllowed = when && body.check(conditionIn(when, body), place.path, `is sent only if ${testText(when)}`);
    return [tag, [isAllowed, write(inner, place, body)]] as const;
  });
  return [
    `const int64_t ${start} = out->position;`,
    switchOn(kind, cases, body.check("false", at.path, "is none of its alternatives")),
    `const dw_reader ${sent} = dw_written(out, ${start});`,
    recognised(field, `&${sent}`, `${sent}.size`, body, (key) => {
      const read = alternatives.find((one) => one.key === key);
      return read && body.check(`${kind} == ${read.tag}`, at.path, `would be read as ${key}`);
    }),
  ];
}

/** Its bits are stored once all that it covers is written. */
const holdPlace = (field: FieldDescriptor, { path }: Place, body: Body): Lines =>
  body.attempt(`dw_put_zeros(out, ${extentOf(field).least})`, path);

export const write: Emitter<Sending> = emitter<Sending>(writeScalar, {
  varint: (field, { value, path }, body) =>
    body.attempt(
      `dw_put_varint(out, ${varintForm(field)}, ${body.order}, ${memberOf(value, "value")}, ${memberOf(value, "octets")})`,
      path,
    ),
  length: holdPlace,
  crc: holdPlace,
  checksum: holdPlace,
  count: writeCount,
  octets: writeOctets,
  extension: (_, at, body) => writeOctets({ min: 0 }, at, body),
  padding: ({ boundary, fill, keep }, at, body) =>
    body.attempt(`dw_put_padding(out, begin, ${boundary}, ${fill}, ${keep ? addressOf(at.value) : "NULL"})`, at.path),
  layout(field, at, body) {
    const { name, context } = body.types.struct(field);
    const [setUp, given] = body.context(context?.name, context?.slots);
    return [setUp, body.attempt(`${name}_write(out, ${given}${addressOf(at.value)})`, at.path)];
  },
  repeat: writeEntries,
  list: writeEntries,
  optional: writeOptional,
  trailing: writeTrailing,
  sized({ item, octets }, at, body) {
    const start = body.variable(`${at.path} from`);
    return [
      `const int64_t ${start} = out->position;`,
      write(item, at, body),
      body.check(`(out->position - ${start}) % 8 == 0`, at.path, "must have whole octets"),
      hasAmount(`(out->position - ${start}) / 8`, octets, "octets", at, body),
    ];
  },
  oneOf: writeOneOf,
});
